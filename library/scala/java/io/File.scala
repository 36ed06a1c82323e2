package java.io

import java.nio.file.{FileAlreadyExistsException, FileSystemException, Files, Path}
import riser.natives.Disk

/** The name of a file or directory. Unlike `Files`, its operations answer false or null when they fail. */
class File(name: String) extends Comparable[File], Serializable:
  private val path: Path = Path.of(name)

  def this(parent: String, child: String) = this(if parent == null then child else parent + "/" + child)
  def this(parent: File, child: String) = this(if parent == null then null else parent.getPath(), child)
  def this(uri: java.net.URI) = this(uri.getPath())

  def toPath(): Path = path
  def toURI(): java.net.URI = java.net.URI.ofFile("file:", this)
  def getPath(): String = path.toString()
  def getName(): String = if path.getFileName() == null then "" else path.getFileName().toString()
  def getParent(): String = if path.getParent() == null then null else path.getParent().toString()
  def getParentFile(): File = if path.getParent() == null then null else path.getParent().toFile()
  def isAbsolute(): Boolean = path.isAbsolute()
  def getAbsolutePath(): String = path.toAbsolutePath().toString()
  def getAbsoluteFile(): File = new File(getAbsolutePath())

  def getCanonicalPath(): String =
    (if exists() then path.toRealPath() else path.toAbsolutePath().normalize()).toString()

  def getCanonicalFile(): File = new File(getCanonicalPath())

  private def orElse[T](failed: T)(action: => T): T =
    try action
    catch case _: IOException => failed

  private def succeeds(action: => Any): Boolean = orElse[Boolean](false):
    action
    true

  def exists(): Boolean = Files.exists(path)
  def isFile(): Boolean = Files.isRegularFile(path)
  def isDirectory(): Boolean = Files.isDirectory(path)
  def isHidden(): Boolean = getName().startsWith(".")
  def canRead(): Boolean = Files.isReadable(path)
  def canWrite(): Boolean = Files.isWritable(path)
  def canExecute(): Boolean = Files.isExecutable(path)
  def length(): Long = orElse[Long](0L)(Files.size(path))
  def lastModified(): Long = orElse[Long](0L)(Disk.modifiedMillis(getPath()))
  def list(): Array[String] = orElse[Array[String]](null)(Disk.list(getPath()))
  def list(filter: FilenameFilter): Array[String] =
    val names = list()
    if names == null || filter == null then names else names.filter(child => filter.accept(this, child))

  def listFiles(): Array[File] = listFiles((_: File) => true)
  def listFiles(filter: FilenameFilter): Array[File] = listFiles((file: File) => filter.accept(this, file.getName()))

  def listFiles(filter: FileFilter): Array[File] =
    val names = list()
    if names == null then null else names.map[File](child => new File(this, child)).filter(file => filter.accept(file))

  def delete(): Boolean = succeeds(Files.delete(path))
  def mkdir(): Boolean = succeeds(Files.createDirectory(path))
  def mkdirs(): Boolean = !exists() && succeeds(Files.createDirectories(path))
  def renameTo(target: File): Boolean = succeeds(Disk.rename(getPath(), target.getPath()))
  def deleteOnExit(): Unit = Disk.deleteAtExit(getAbsolutePath())

  def setLastModified(time: Long): Boolean =
    if time < 0L then throw new IllegalArgumentException("Negative time")
    succeeds(Disk.setModifiedMillis(getPath(), time))

  /** A Unix mode has three bits each for the owner, the group and the others. */
  private def permit(usage: Int, on: Boolean, ownerOnly: Boolean): Boolean =
    succeeds(Disk.setPermissions(getPath(), if ownerOnly then usage << 6 else usage << 6 | usage << 3 | usage, on))

  def setReadOnly(): Boolean = setWritable(false, false)
  def setReadable(on: Boolean): Boolean = setReadable(on, true)
  def setReadable(on: Boolean, ownerOnly: Boolean): Boolean = permit(Disk.Reading, on, ownerOnly)
  def setWritable(on: Boolean): Boolean = setWritable(on, true)
  def setWritable(on: Boolean, ownerOnly: Boolean): Boolean = permit(Disk.Writing, on, ownerOnly)
  def setExecutable(on: Boolean): Boolean = setExecutable(on, true)
  def setExecutable(on: Boolean, ownerOnly: Boolean): Boolean = permit(Disk.Executing, on, ownerOnly)

  def createNewFile(): Boolean =
    try Files.createFile(path) != null
    catch
      case _: FileAlreadyExistsException => false
      case failure: FileSystemException => throw new IOException(failure.explanation)

  def compareTo(that: File): Int = getPath().compareTo(that.getPath())
  override def hashCode(): Int = getPath().hashCode() ^ File.HashMask
  override def toString(): String = getPath()

  override def equals(that: Any): Boolean = that match
    case that: File => path == that.path
    case _ => false

object File:
  final val separator = "/"
  final val separatorChar = '/'
  final val pathSeparator = ":"
  final val pathSeparatorChar = ':'
  private final val HashMask = 1234321

  def listRoots(): Array[File] = Array[File](new File(separator))
  def createTempFile(prefix: String, suffix: String): File = Files.createTempFile(prefix, suffix).toFile()

  def createTempFile(prefix: String, suffix: String, directory: File): File =
    if directory == null then createTempFile(prefix, suffix)
    else Files.createTempFile(directory.toPath(), prefix, suffix).toFile()

trait FileFilter:
  def accept(file: File): Boolean

trait FilenameFilter:
  def accept(directory: File, name: String): Boolean
