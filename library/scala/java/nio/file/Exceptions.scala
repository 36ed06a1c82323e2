// The ways in which an operation on a file can fail.
package java.nio.file

/** Its message is the file's name, and for this class alone a colon and the reason. */
class FileSystemException(message: String) extends java.io.IOException(message):
  private def reasonAt: Int = if getClass() eq classOf[FileSystemException] then message.lastIndexOf(": ") else -1
  def getFile(): String = if reasonAt < 0 then message else message.substring(0, reasonAt)
  def getReason(): String = if reasonAt < 0 then null else explanation

  /** The system's words for the failure, which java.io puts in its messages. */
  private[java] def explanation: String = message.substring(message.lastIndexOf(": ") + 2)

class NoSuchFileException(file: String) extends FileSystemException(file):
  private[java] override def explanation: String = "No such file or directory"

class AccessDeniedException(file: String) extends FileSystemException(file):
  private[java] override def explanation: String = "Permission denied"

class FileAlreadyExistsException(file: String) extends FileSystemException(file):
  private[java] override def explanation: String = "File exists"

class DirectoryNotEmptyException(directory: String) extends FileSystemException(directory):
  private[java] override def explanation: String = "Directory not empty"

class NotDirectoryException(file: String) extends FileSystemException(file)
class NotLinkException(file: String) extends FileSystemException(file)
class FileSystemLoopException(file: String) extends FileSystemException(file)

class InvalidPathException(input: String, reason: String) extends IllegalArgumentException(reason + ": " + input):
  def getInput(): String = input
  def getReason(): String = reason
