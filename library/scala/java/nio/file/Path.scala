package java.nio.file

/** A path with `/` between its names. Only `toRealPath` looks at the file system. */
final class Path private (private val rooted: Boolean, private val names: Vector[String]) extends Comparable[Path]:
  private def relative(names: Vector[String]): Path = new Path(false, names)

  /** The empty path has one name, which is empty. */
  private def elements: Vector[String] = if names.isEmpty && !rooted then Vector("") else names

  def isAbsolute(): Boolean = rooted
  def getRoot(): Path = if rooted then new Path(true, Vector.empty[String]) else null
  def getNameCount(): Int = elements.length
  def getName(index: Int): Path = subpath(index, index + 1)
  def getFileName(): Path = if elements.isEmpty then null else relative(names.takeRight(1))
  def getParent(): Path = if names.length > (if rooted then 0 else 1) then new Path(rooted, names.init) else null

  def iterator(): java.util.Iterator[Path] =
    java.util.Iterator.of[Path](Iterator.tabulate[Path](getNameCount())(index => getName(index)))

  def subpath(start: Int, end: Int): Path =
    if start < 0 || start >= end || end > getNameCount() then throw new IllegalArgumentException()
    relative(names.slice(start, end))

  def startsWith(other: Path): Boolean = rooted == other.rooted && elements.startsWith(other.elements)
  def endsWith(other: Path): Boolean = if other.rooted then this == other else elements.endsWith(other.elements)
  def resolve(other: Path): Path = if other.rooted then other else new Path(rooted, names ++ other.names)
  def resolveSibling(other: Path): Path = if getParent() == null then other else getParent().resolve(other)
  def startsWith(other: String): Boolean = startsWith(Path.of(other))
  def endsWith(other: String): Boolean = endsWith(Path.of(other))
  def resolve(other: String): Path = resolve(Path.of(other))
  def resolve(first: String, more: String*): Path = more.foldLeft[Path](resolve(first))(_.resolve(_))
  def resolve(first: Path, more: Path*): Path = more.foldLeft[Path](resolve(first))(_.resolve(_))
  def forEach(action: Path => Any): Unit = iterator().asScala.foreach[Any](action)
  def resolveSibling(other: String): Path = resolveSibling(Path.of(other))

  def normalize(): Path =
    val kept = names.foldLeft[Vector[String]](Vector.empty[String]): (kept, name) =>
      if name == "." || (name == ".." && kept.isEmpty && rooted) then kept
      else if name == ".." && kept.nonEmpty && kept.last != ".." then kept.init
      else kept :+ name
    new Path(rooted, kept)

  def relativize(other: Path): Path =
    if rooted != other.rooted then throw new IllegalArgumentException("'other' is different type of Path")
    val from = normalize().names
    val to = other.normalize().names
    val shared = from.zip(to).segmentLength(pair => pair._1 == pair._2)
    relative(Vector.fill[String](from.length - shared)("..") ++ to.drop(shared))

  def toAbsolutePath(): Path = if rooted then this else Path.of(riser.natives.Disk.realPath(".")).resolve(this)
  def toRealPath(): Path = Path.of(riser.natives.Disk.realPath(toAbsolutePath().toString()))
  def toFile(): java.io.File = new java.io.File(toString())
  def toUri(): java.net.URI = java.net.URI.ofFile("file://", toFile())

  def compareTo(that: Path): Int = toString().compareTo(that.toString())
  override def hashCode(): Int = toString().hashCode()
  override def toString(): String = names.mkString(if rooted then "/" else "", "/", "")

  override def equals(that: Any): Boolean = that match
    case that: Path => rooted == that.rooted && names == that.names
    case _ => false

object Path:
  def of(uri: java.net.URI): Path = of(uri.getPath())

  def of(first: String, more: String*): Path =
    val joined = (first +: more).filterNot(_.isEmpty()).mkString("/")
    if joined.indexOf(0) >= 0 then throw new InvalidPathException(joined, "Nul character not allowed")
    new Path(joined.startsWith("/"), joined.split("/").filterNot(_.isEmpty()).toVector)

object Paths:
  def get(uri: java.net.URI): Path = Path.of(uri)
  def get(first: String, more: String*): Path = Path.of(first, more*)
