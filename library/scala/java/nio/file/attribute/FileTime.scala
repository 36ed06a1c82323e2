package java.nio.file.attribute

/** A moment, to the millisecond. */
final class FileTime private (millis: Long) extends Comparable[FileTime]:
  def toMillis(): Long = millis
  def compareTo(that: FileTime): Int = java.lang.Long.compare(millis, that.toMillis())
  override def hashCode(): Int = java.lang.Long.hashCode(millis)

  override def equals(that: Any): Boolean = that match
    case that: FileTime => millis == that.toMillis()
    case _ => false

  override def toString(): String =
    val utc = new riser.text.Moment(millis, 0)
    val fraction = if utc.field('L') == "000" then "" else "." + utc.field('L').replaceAll("0+$", "")
    utc.field('F') + "T" + utc.field('T') + fraction + "Z"

object FileTime:
  def fromMillis(millis: Long): FileTime = new FileTime(millis)
