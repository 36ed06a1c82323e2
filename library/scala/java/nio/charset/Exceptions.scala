// The ways in which a charset's name, or a text in it, can be wrong.
package java.nio.charset

class UnsupportedCharsetException(name: String) extends IllegalArgumentException(name):
  def getCharsetName(): String = name

class IllegalCharsetNameException(name: String) extends IllegalArgumentException(name):
  def getCharsetName(): String = name

class CharacterCodingException extends java.io.IOException()

class MalformedInputException(inputLength: Int) extends CharacterCodingException():
  def getInputLength(): Int = inputLength
  override def getMessage(): String = "Input length = " + inputLength

class UnmappableCharacterException(inputLength: Int) extends CharacterCodingException():
  def getInputLength(): Int = inputLength
  override def getMessage(): String = "Input length = " + inputLength
