package riser.natives

/** The file system. A failure throws the `java.nio.file.FileSystemException` that fits it. */
object Disk:
  // What `kind` answers.
  final val Missing = 0
  final val RegularFile = 1
  final val Directory = 2
  final val Other = 3

  // The bits of the `mode` of `open`, which reads when it has none.
  final val Write = 1
  final val Append = 2
  final val Create = 4
  final val CreateNew = 8
  final val Truncate = 16

  // The usages of `allows`.
  final val Reading = 4
  final val Writing = 2
  final val Executing = 1

  /** Returns a handle, which is never used again once it is closed. */
  @native def open(path: String, mode: Int): Int

  /** Returns how many bytes it read: 0 only at the end of the file. */
  @native def read(handle: Int, bytes: Array[Byte], start: Int, end: Int): Int
  @native def write(handle: Int, bytes: Array[Byte], start: Int, end: Int): Unit
  @native def close(handle: Int): Unit
  /** How many bytes are left to read, or 0 if that cannot be told. */
  @native def remaining(handle: Int): Long

  @native def kind(path: String): Int
  @native def size(path: String): Long
  @native def modifiedMillis(path: String): Long
  @native def isLink(path: String): Boolean
  @native def setModifiedMillis(path: String, millis: Long): Unit
  @native def allows(path: String, usage: Int): Boolean
  /** Sets or clears bits of the Unix mode. */
  @native def setPermissions(path: String, bits: Int, on: Boolean): Unit
  @native def link(link: String, target: String, symbolic: Boolean): Unit
  @native def readLink(path: String): String

  /** The absolute path with no links in it. */
  @native def realPath(path: String): String
  @native def list(path: String): Array[String]
  @native def createDirectory(path: String): Unit
  @native def delete(path: String): Unit
  @native def rename(from: String, to: String): Unit
  @native def deleteAtExit(path: String): Unit
