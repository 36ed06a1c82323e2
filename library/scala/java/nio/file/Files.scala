package java.nio.file

import java.io.*
import java.nio.charset.{Charset, StandardCharsets}
import java.util.stream.Stream
import riser.natives.Disk
import scala.util.Using

trait OpenOption
trait CopyOption

enum StandardOpenOption extends OpenOption:
  case READ, WRITE, APPEND, TRUNCATE_EXISTING, CREATE, CREATE_NEW

enum StandardCopyOption extends CopyOption:
  case REPLACE_EXISTING, ATOMIC_MOVE

/** Operations on files, which throw an `IOException` when they fail. */
object Files:
  /** The empty path means the working directory. */
  private def named(path: Path): String = if path.toString().isEmpty() then "." else path.toString()

  def exists(path: Path): Boolean = Disk.kind(named(path)) != Disk.Missing
  def notExists(path: Path): Boolean = !exists(path)
  def isRegularFile(path: Path): Boolean = Disk.kind(named(path)) == Disk.RegularFile
  def isDirectory(path: Path): Boolean = Disk.kind(named(path)) == Disk.Directory
  def isSymbolicLink(path: Path): Boolean = Disk.isLink(named(path))
  def isWritable(path: Path): Boolean = Disk.isWritable(named(path))
  def isSameFile(a: Path, b: Path): Boolean = a == b || a.toRealPath() == b.toRealPath()
  def size(path: Path): Long = Disk.size(named(path))

  def isReadable(path: Path): Boolean =
    scala.util.Try[Any](if isDirectory(path) then Disk.list(named(path)) else newInputStream(path).close()).isSuccess

  def newInputStream(path: Path): InputStream = new OpenInput(Disk.open(named(path), 0))

  def newOutputStream(path: Path, options: OpenOption*): OutputStream =
    val mode = if options.isEmpty then Disk.Create | Disk.Truncate else options.map[Int](modeOf).reduce[Int](_ | _)
    new OpenOutput(Disk.open(named(path), mode | Disk.Write))

  private def modeOf(option: OpenOption): Int = option match
    case StandardOpenOption.WRITE => Disk.Write
    case StandardOpenOption.APPEND => Disk.Append
    case StandardOpenOption.TRUNCATE_EXISTING => Disk.Truncate
    case StandardOpenOption.CREATE => Disk.Create
    case StandardOpenOption.CREATE_NEW => Disk.CreateNew
    case _ => throw new IllegalArgumentException(option.toString() + " not allowed")

  def newBufferedReader(path: Path): BufferedReader = newBufferedReader(path, StandardCharsets.UTF_8)

  def newBufferedReader(path: Path, charset: Charset): BufferedReader =
    new BufferedReader(new InputStreamReader(newInputStream(path), charset))

  def newBufferedWriter(path: Path, options: OpenOption*): BufferedWriter =
    newBufferedWriter(path, StandardCharsets.UTF_8, options*)

  def newBufferedWriter(path: Path, charset: Charset, options: OpenOption*): BufferedWriter =
    new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options*), charset))

  def readAllBytes(path: Path): Array[Byte] =
    Using.resource[InputStream, Array[Byte]](newInputStream(path))(_.readAllBytes())

  def readString(path: Path): String = readString(path, StandardCharsets.UTF_8)
  def readString(path: Path, charset: Charset): String = String(readAllBytes(path), charset)
  def readAllLines(path: Path): java.util.List[String] = readAllLines(path, StandardCharsets.UTF_8)

  def readAllLines(path: Path, charset: Charset): java.util.List[String] =
    java.util.List.of[String](readString(path, charset).linesIterator.toVector*)

  def lines(path: Path): Stream[String] = readAllLines(path).stream()
  def lines(path: Path, charset: Charset): Stream[String] = readAllLines(path, charset).stream()

  def list(directory: Path): Stream[Path] = new Stream[Path](children(directory))
  def walk(start: Path): Stream[Path] = walk(start, Int.MaxValue)

  def walk(start: Path, maxDepth: Int): Stream[Path] =
    if notExists(start) then throw new NoSuchFileException(start.toString())
    new Stream[Path](descendants(start, maxDepth))

  private def children(directory: Path): Iterator[Path] =
    Disk.list(named(directory)).iterator.map[Path](name => directory.resolve(name))

  /** A directory comes before what is in it, and links are not followed. */
  private def descendants(path: Path, depth: Int): Iterator[Path] =
    if depth == 0 || !isDirectory(path) || isSymbolicLink(path) then Iterator.single[Path](path)
    else Iterator.single[Path](path) ++ children(path).flatMap[Path](child => descendants(child, depth - 1))

  def write(path: Path, bytes: Array[Byte], options: OpenOption*): Path =
    Using.resource[OutputStream, Unit](newOutputStream(path, options*))(_.write(bytes))
    path

  def write(path: Path, lines: java.util.List[? <: CharSequence], options: OpenOption*): Path =
    writeString(path, lines.asScala.map[String](_.toString() + "\n").mkString, options*)

  def writeString(path: Path, text: CharSequence, options: OpenOption*): Path =
    write(path, text.toString().getBytes(), options*)

  def writeString(path: Path, text: CharSequence, charset: Charset, options: OpenOption*): Path =
    write(path, text.toString().getBytes(charset), options*)

  def createFile(path: Path): Path = write(path, new Array[Byte](0), StandardOpenOption.CREATE_NEW)

  def createDirectory(path: Path): Path =
    Disk.createDirectory(named(path))
    path

  def createDirectories(path: Path): Path =
    if path.getParent() != null && notExists(path.getParent()) then createDirectories(path.getParent())
    if isDirectory(path) then path else createDirectory(path)

  private def temporaryDirectory: Path = Path.of(System.getProperty("java.io.tmpdir"))

  private def unusedName(directory: Path, prefix: String, suffix: String): Path =
    val number = java.lang.Long.toUnsignedString(new java.util.Random().nextLong())
    directory.resolve(java.util.Objects.toString(prefix, "") + number + suffix)

  def createTempFile(prefix: String, suffix: String): Path = createTempFile(temporaryDirectory, prefix, suffix)
  def createTempDirectory(prefix: String): Path = createTempDirectory(temporaryDirectory, prefix)
  def createTempDirectory(directory: Path, prefix: String): Path = createDirectory(unusedName(directory, prefix, ""))

  def createTempFile(directory: Path, prefix: String, suffix: String): Path =
    createFile(unusedName(directory, prefix, if suffix == null then ".tmp" else suffix))

  def delete(path: Path): Unit = Disk.delete(named(path))

  def deleteIfExists(path: Path): Boolean =
    try
      delete(path)
      true
    catch case _: NoSuchFileException => false

  private def checkTarget(target: Path, options: Seq[CopyOption]): Unit =
    if options.isEmpty && exists(target) then throw new FileAlreadyExistsException(target.toString())

  def copy(source: Path, target: Path, options: CopyOption*): Path =
    if exists(target) && isSameFile(source, target) then target
    else
      checkTarget(target, options)
      if isDirectory(source) then createDirectories(target)
      else
        Using.resources[InputStream, OutputStream, Long](newInputStream(source), newOutputStream(target)):
          (in, out) => in.transferTo(out)
        target

  def move(source: Path, target: Path, options: CopyOption*): Path =
    if source != target then checkTarget(target, options)
    Disk.rename(named(source), named(target))
    target
