// The ways in which an operation on a file can fail.
package java.nio.file

/** Its message is the file's name, and for this class alone a colon and the reason. */
class FileSystemException(message: String) extends java.io.IOException(message):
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
