package java.nio.file

import java.io.*
import java.nio.charset.{CharacterCodingException, Charset, StandardCharsets, UnmappableCharacterException}
import java.nio.file.attribute.FileTime
import java.util.stream.Stream
import riser.natives.Disk
import scala.util.Using

trait OpenOption
trait CopyOption

enum StandardOpenOption extends OpenOption:
  case READ, WRITE, APPEND, TRUNCATE_EXISTING, CREATE, CREATE_NEW

enum StandardCopyOption extends CopyOption:
  case REPLACE_EXISTING, COPY_ATTRIBUTES, ATOMIC_MOVE

enum LinkOption extends OpenOption, CopyOption:
  case NOFOLLOW_LINKS

enum FileVisitOption:
  case FOLLOW_LINKS

/** Operations on files, which throw an `IOException` when they fail. */
object Files:
  /** The empty path means the working directory. */
  private def named(path: Path): String = if path.toString().isEmpty() then "." else path.toString()

  private def kind(path: Path, options: Seq[LinkOption]): Int =
    if options.nonEmpty && isSymbolicLink(path) then Disk.Other else Disk.kind(named(path))

  def exists(path: Path, options: LinkOption*): Boolean = kind(path, options) != Disk.Missing
  def notExists(path: Path, options: LinkOption*): Boolean = kind(path, options) == Disk.Missing
  def isRegularFile(path: Path, options: LinkOption*): Boolean = kind(path, options) == Disk.RegularFile
  def isDirectory(path: Path, options: LinkOption*): Boolean = kind(path, options) == Disk.Directory
  def isSymbolicLink(path: Path): Boolean = Disk.isLink(named(path))
  def isHidden(path: Path): Boolean = path.toFile().isHidden()
  def isReadable(path: Path): Boolean = Disk.allows(named(path), Disk.Reading)
  def isWritable(path: Path): Boolean = Disk.allows(named(path), Disk.Writing)
  def isExecutable(path: Path): Boolean = Disk.allows(named(path), Disk.Executing)
  def isSameFile(a: Path, b: Path): Boolean = a == b || a.toRealPath() == b.toRealPath()
  def size(path: Path): Long = Disk.size(named(path))
  def mismatch(a: Path, b: Path): Long = java.util.Arrays.mismatch[Byte, Byte](readAllBytes(a), readAllBytes(b)).toLong
  def getLastModifiedTime(path: Path): FileTime = FileTime.fromMillis(Disk.modifiedMillis(named(path)))

  def setLastModifiedTime(path: Path, time: FileTime): Path =
    Disk.setModifiedMillis(named(path), time.toMillis())
    path

  def newInputStream(path: Path, options: OpenOption*): InputStream =
    for option <- options if option == StandardOpenOption.WRITE || option == StandardOpenOption.APPEND do
      throw new UnsupportedOperationException("'" + option + "' not allowed")
    if isDirectory(path) then throw new IOException("Is a directory")
    new OpenInput(Disk.open(named(path), 0))

  def newOutputStream(path: Path, options: OpenOption*): OutputStream =
    val mode = if options.isEmpty then Disk.Create | Disk.Truncate else options.map[Int](modeOf).reduce[Int](_ | _)
    if (mode & Disk.Append) != 0 && (mode & Disk.Truncate) != 0 then
      throw new IllegalArgumentException("APPEND + TRUNCATE_EXISTING not allowed")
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
    new BufferedReader(new InputStreamReader(newInputStream(path), charset.newDecoder()))

  def newBufferedWriter(path: Path, options: OpenOption*): BufferedWriter =
    newBufferedWriter(path, StandardCharsets.UTF_8, options*)

  def newBufferedWriter(path: Path, charset: Charset, options: OpenOption*): BufferedWriter =
    new BufferedWriter(new OutputStreamWriter(newOutputStream(path, options*), charset.newEncoder()))

  def readAllBytes(path: Path): Array[Byte] =
    Using.resource[InputStream, Array[Byte]](newInputStream(path))(_.readAllBytes())

  def readString(path: Path): String = readString(path, StandardCharsets.UTF_8)
  def readString(path: Path, charset: Charset): String = charset.newDecoder().decodeAll(readAllBytes(path))
  def readAllLines(path: Path): java.util.List[String] = readAllLines(path, StandardCharsets.UTF_8)

  def readAllLines(path: Path, charset: Charset): java.util.List[String] =
    readString(path, charset).lines().toList()

  def lines(path: Path): Stream[String] = lines(path, StandardCharsets.UTF_8)

  def lines(path: Path, charset: Charset): Stream[String] =
    val reader = newBufferedReader(path, charset)
    reader.lines().onClose(() => reader.close())

  def list(directory: Path): Stream[Path] = new Stream[Path](children(directory))
  def newDirectoryStream(directory: Path): DirectoryStream[Path] = new DirectoryStream[Path](children(directory))

  def newDirectoryStream(directory: Path, glob: String): DirectoryStream[Path] =
    val pattern = Glob.compile(glob)
    def matches(child: Path): Boolean = pattern.matcher(child.getFileName().toString()).matches()
    new DirectoryStream[Path](children(directory).filter(child => matches(child)))

  def walk(start: Path, options: FileVisitOption*): Stream[Path] = walk(start, Int.MaxValue, options*)

  def walk(start: Path, maxDepth: Int, options: FileVisitOption*): Stream[Path] =
    if maxDepth < 0 then throw new IllegalArgumentException("'maxDepth' is negative")
    if notExists(start, LinkOption.NOFOLLOW_LINKS) then throw new NoSuchFileException(start.toString())
    new Stream[Path](descendants(start, maxDepth, options.nonEmpty, Nil))

  private def children(directory: Path): Iterator[Path] =
    if exists(directory) && !isDirectory(directory) then throw new NotDirectoryException(directory.toString())
    Disk.list(named(directory)).iterator.map[Path](name => directory.resolve(name))

  /** A directory comes before what is in it. `around` are the directories that lead to it. */
  private def descendants(path: Path, depth: Int, followsLinks: Boolean, around: List[Path]): Iterator[Path] =
    if depth == 0 || !isDirectory(path) || (!followsLinks && isSymbolicLink(path)) then Iterator.single[Path](path)
    else if followsLinks && around.exists(outer => isSameFile(outer, path)) then
      throw new UncheckedIOException(new FileSystemLoopException(path.toString()))
    else
      Iterator.single[Path](path) ++
        children(path).flatMap[Path](child => descendants(child, depth - 1, followsLinks, path :: around))

  def write(path: Path, bytes: Array[Byte], options: OpenOption*): Path =
    Using.resource[OutputStream, Unit](newOutputStream(path, options*))(_.write(bytes))
    path

  def write(path: Path, lines: java.util.List[? <: CharSequence], options: OpenOption*): Path =
    write(path, lines, StandardCharsets.UTF_8, options*)

  def write(path: Path, lines: java.util.List[? <: CharSequence], charset: Charset, options: OpenOption*): Path =
    writeString(path, lines.asScala.map[String](_.toString() + "\n").mkString, charset, options*)

  def writeString(path: Path, text: CharSequence, options: OpenOption*): Path =
    writeString(path, text, StandardCharsets.UTF_8, options*)

  /** Text that cannot be encoded leaves the file as it was. */
  def writeString(path: Path, text: CharSequence, charset: Charset, options: OpenOption*): Path =
    val bytes = new ByteArrayOutputStream()
    try charset.newEncoder().encodeTo(bytes, text.toString())
    catch
      case _: CharacterCodingException if charset.name().matches("UTF-8|US-ASCII|ISO-8859-1") =>
        throw new UnmappableCharacterException(1)
    write(path, bytes.toByteArray(), options*)

  def readSymbolicLink(link: Path): Path =
    if exists(link) && !isSymbolicLink(link) then throw new NotLinkException(link.toString())
    Path.of(Disk.readLink(named(link)))

  def createSymbolicLink(link: Path, target: Path): Path =
    Disk.link(named(link), target.toString(), true)
    link

  def createLink(link: Path, existing: Path): Path =
    Disk.link(named(link), named(existing), false)
    link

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
    val replaces = options.exists(Set(StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.ATOMIC_MOVE))
    if !replaces && exists(target) then throw new FileAlreadyExistsException(target.toString())

  def copy(source: Path, target: Path, options: CopyOption*): Path =
    if exists(target) && isSameFile(source, target) then target
    else
      checkTarget(target, options)
      if isDirectory(source) then createDirectories(target)
      else
        Using.resources[InputStream, OutputStream, Long](newInputStream(source), newOutputStream(target)):
          (in, out) => in.transferTo(out)
        if options.contains(StandardCopyOption.COPY_ATTRIBUTES) then
          setLastModifiedTime(target, getLastModifiedTime(source))
        target

  def copy(source: Path, out: OutputStream): Long =
    Using.resource[InputStream, Long](newInputStream(source))(_.transferTo(out))

  def copy(in: InputStream, target: Path, options: CopyOption*): Long =
    checkTarget(target, options)
    Using.resource[OutputStream, Long](newOutputStream(target))(out => in.transferTo(out))

  def move(source: Path, target: Path, options: CopyOption*): Path =
    if source != target then checkTarget(target, options)
    try Disk.rename(named(source), named(target))
    catch
      case failure: FileSystemException
          if failure.explanation == OtherDevice && !options.contains(StandardCopyOption.ATOMIC_MOVE) =>
        moveByCopying(source, target)
    target

  private final val OtherDevice = "Invalid cross-device link"

  private def moveByCopying(source: Path, target: Path): Unit =
    val isLink = isSymbolicLink(source)
    if !isLink && isDirectory(source) && children(source).hasNext then
      throw new DirectoryNotEmptyException(source.toString())
    deleteIfExists(target)
    if isLink then createSymbolicLink(target, readSymbolicLink(source))
    else copy(source, target, StandardCopyOption.COPY_ATTRIBUTES)
    if !isLink && isExecutable(source) then target.toFile().setExecutable(true)
    delete(source)
