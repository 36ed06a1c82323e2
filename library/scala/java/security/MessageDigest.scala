package java.security

import java.util.{Arrays, Objects}
import riser.natives.Digests

/** Gathers bytes, and hashes them all when it is asked for the digest. */
final class MessageDigest private (name: String, algorithm: Int) extends Cloneable:
  private var pending: Array[Byte] = new Array[Byte](32)
  private var count: Int = 0

  private def makeRoom(extra: Int): Unit =
    if extra > pending.length - count then
      if extra > Int.MaxValue - count then throw new OutOfMemoryError("Requested array size exceeds VM limit")
      pending = Arrays.copyOf(pending, Math.max(count + extra, pending.length << 1))

  def update(input: Byte): Unit =
    makeRoom(1)
    pending(count) = input
    count += 1

  def update(input: Array[Byte]): Unit = update(input, 0, input.length)

  def update(input: Array[Byte], offset: Int, len: Int): Unit =
    if input == null then throw new IllegalArgumentException("No input buffer given")
    if input.length - offset < len then throw new IllegalArgumentException("Input buffer too short")
    if len != 0 then
      if offset < 0 || len < 0 then
        throw new ArrayIndexOutOfBoundsException(
          s"Range [$offset, $offset + $len) out of bounds for length ${input.length}"
        )
      makeRoom(len)
      System.arraycopy(input, offset, pending, count, len)
      count += len

  def digest(): Array[Byte] =
    val hash = Digests.of(algorithm, pending, count)
    reset()
    hash

  def digest(input: Array[Byte]): Array[Byte] =
    if count == 0 then Digests.of(algorithm, input, input.length)
    else
      update(input)
      digest()

  def digest(buf: Array[Byte], offset: Int, len: Int): Int =
    if buf == null then throw new IllegalArgumentException("No output buffer given")
    if buf.length - offset < len then
      throw new IllegalArgumentException("Output buffer too small for specified offset and length")
    val size = getDigestLength()
    if len < size then
      throw new DigestException(s"Length must be at least $size for ${MessageDigest.Algorithms(algorithm)._1}digests")
    if offset < 0 then throw new DigestException("Buffer too short to store digest")
    System.arraycopy(digest(), 0, buf, offset, size)
    size

  def reset(): Unit = count = 0
  def getAlgorithm(): String = name
  def getDigestLength(): Int = MessageDigest.Algorithms(algorithm)._2

  override def clone(): AnyRef =
    val copy = new MessageDigest(name, algorithm)
    copy.update(pending, 0, count)
    copy

  override def toString(): String =
    name + " Message Digest from SUN, <" + (if count == 0 then "initialized" else "in progress") + ">\n"

object MessageDigest:
  /** Each name, with the length of its digests. */
  private val Algorithms: Array[(String, Int)] =
    Array[(String, Int)](("MD5", 16), ("SHA-1", 20), ("SHA-224", 28), ("SHA-256", 32), ("SHA-384", 48), ("SHA-512", 64))

  def getInstance(algorithm: String): MessageDigest =
    val index = Objects.requireNonNull[String](algorithm, "null algorithm name").toUpperCase() match
      case "MD5" => 0
      case "SHA" | "SHA1" | "SHA-1" => 1
      case "SHA224" | "SHA-224" => 2
      case "SHA256" | "SHA-256" => 3
      case "SHA384" | "SHA-384" => 4
      case "SHA512" | "SHA-512" => 5
      case _ => throw new NoSuchAlgorithmException(algorithm + " MessageDigest not available")
    new MessageDigest(algorithm, index)

  /** Takes a time that does not depend on where the two differ. */
  def isEqual(a: Array[Byte], b: Array[Byte]): Boolean =
    if a == null || b == null then a eq b
    else a.length == b.length && a.indices.foldLeft[Int](0)((bits, i) => bits | a(i) ^ b(i)) == 0

class GeneralSecurityException(message: String) extends Exception(message):
  def this() = this(null)

class NoSuchAlgorithmException(message: String) extends GeneralSecurityException(message):
  def this() = this(null)

class DigestException(message: String) extends GeneralSecurityException(message):
  def this() = this(null)
