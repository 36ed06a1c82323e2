package java.util

/** An identifier of 128 bits. */
final class UUID(high: Long, low: Long) extends Comparable[UUID], java.io.Serializable:
  def getMostSignificantBits(): Long = high
  def getLeastSignificantBits(): Long = low
  def version(): Int = (high >> 12).toInt & 0xf
  def variant(): Int = if low >= 0L then 0 else if (low >>> 62) == 2L then 2 else (low >>> 61).toInt

  def compareTo(that: UUID): Int =
    val order = java.lang.Long.compare(high, that.getMostSignificantBits())
    if order != 0 then order else java.lang.Long.compare(low, that.getLeastSignificantBits())

  override def hashCode(): Int = java.lang.Long.hashCode(high ^ low)

  override def equals(that: Any): Boolean = that match
    case that: UUID => compareTo(that) == 0
    case _ => false

  override def toString(): String =
    def hex(bits: Long): String = ("0".repeat(15) + java.lang.Long.toHexString(bits)).takeRight(16)
    val all = new java.lang.StringBuilder(hex(high) + hex(low))
    all.insert(20, '-').insert(16, '-').insert(12, '-').insert(8, '-').toString()

object UUID:
  /** Version 4, of variant 2. */
  def randomUUID(): UUID =
    new UUID(riser.natives.Host.entropy() & ~0xf000L | 0x4000L, riser.natives.Host.entropy() >>> 2 | Long.MinValue)

  def fromString(text: String): UUID =
    if text.length() > 36 then throw new IllegalArgumentException("UUID string too large")
    val parts = text.split("-", -1)
    if parts.length != 5 then throw new IllegalArgumentException("Invalid UUID string: " + text)
    def field(index: Int, bits: Int): Long = java.lang.Long.parseLong(parts(index), 16) & ((1L << bits) - 1L)
    new UUID(field(0, 32) << 32 | field(1, 16) << 16 | field(2, 16), field(3, 16) << 48 | field(4, 48))
