package java.util

/** Bytes as text of 64 characters, by RFC 4648. */
object Base64:
  private final val Shared = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789"

  def getEncoder(): Encoder = new Encoder(Shared + "+/", true)
  def getUrlEncoder(): Encoder = new Encoder(Shared + "-_", true)
  def getDecoder(): Decoder = new Decoder(Shared + "+/")
  def getUrlDecoder(): Decoder = new Decoder(Shared + "-_")

  final class Encoder private[Base64] (alphabet: String, pads: Boolean):
    def withoutPadding(): Encoder = new Encoder(alphabet, false)
    def encode(bytes: Array[Byte]): Array[Byte] = encodeToString(bytes).getBytes()

    def encodeToString(bytes: Array[Byte]): String =
      val out = new java.lang.StringBuilder()
      var bits = 0
      var held = 0
      var i = 0
      while i < bytes.length do
        bits = bits << 8 | bytes(i) & 0xff
        held += 8
        while held >= 6 do
          held -= 6
          out.append(alphabet.charAt(bits >> held & 63))
        i += 1
      if held > 0 then out.append(alphabet.charAt(bits << (6 - held) & 63))
      while pads && out.length() % 4 != 0 do out.append('=')
      out.toString()

  final class Decoder private[Base64] (alphabet: String):
    private val values: Array[Int] = Array.tabulate[Int](256)(byte => alphabet.indexOf(byte))
    private def refuse(message: String): Nothing = throw new IllegalArgumentException(message)

    def decode(text: String): Array[Byte] = decode(text.getBytes(java.nio.charset.StandardCharsets.ISO_8859_1))

    def decode(text: Array[Byte]): Array[Byte] =
      if text.length == 1 then refuse("Input byte[] should at least have 2 bytes for base64 bytes")
      val out = new java.io.ByteArrayOutputStream(text.length)
      var bits = 0
      var held = 0
      var i = 0
      while i < text.length && text(i) != '=' do
        val value = values(text(i) & 0xff)
        if value < 0 then refuse("Illegal base64 character " + Integer.toString(text(i).toInt, 16))
        bits = bits << 6 | value
        held += 6
        if held >= 8 then
          held -= 8
          out.write(bits >> held)
        i += 1
      checkEnding(text, i)
      out.toByteArray()

    /** After `count` characters there is nothing, or the padding that fills a unit of four. */
    private def checkEnding(text: Array[Byte], count: Int): Unit =
      val isPadded = count < text.length
      val lacksSecond = count % 4 == 2 && (count + 1 == text.length || (isPadded && text(count + 1) != '='))
      if isPadded && (count % 4 == 0 || lacksSecond) then refuse("Input byte array has wrong 4-byte ending unit")
      if count % 4 == 1 then refuse("Last unit does not have enough valid bits")
      val end = (count + 3) / 4 * 4
      if end < text.length then refuse("Input byte array has incorrect ending byte at " + end)
