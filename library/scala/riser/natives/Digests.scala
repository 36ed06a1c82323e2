package riser.natives

object Digests:
  /** The hash of the first `length` bytes. `algorithm` is an index into `MessageDigest.Algorithms`. */
  @native def of(algorithm: Int, bytes: Array[Byte], length: Int): Array[Byte]
