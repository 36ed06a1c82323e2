// Checks message digests, hexadecimal text, and the addresses of files.
import java.io.File
import java.nio.file.{Files, Paths}
import java.security.MessageDigest
import java.util.HexFormat
import scala.io.Source
object Main {
  def attempt(value: => Any): String = try String.valueOf(value) catch { case e: Exception => e.toString }
  def show(label: String)(values: (() => Any)*): Unit = println(label + ": " + values.map(value => attempt(value())).mkString(" | ").trim)
  def hex(bytes: Array[Byte]): String = HexFormat.of().formatHex(bytes)

  def digests(): Unit = {
    for (name <- List("MD5", "md5", "SHA", "SHA1", "SHA-224", "SHA-256", "sha256", "SHA-384", "SHA-512")) {
      val hasher = MessageDigest.getInstance(name)
      show(hasher.getAlgorithm)(() => hasher.getDigestLength, () => hex(hasher.digest()), () => hex(hasher.digest("riser".getBytes)))
    }
    val md5 = MessageDigest.getInstance("MD5")
    val long = Array.tabulate[Byte](200)(i => (i * 7).toByte)
    md5.update(long(0))
    md5.update(long, 1, 99)
    val copy = md5.clone().asInstanceOf[MessageDigest]
    show("in parts")(() => hex(md5.digest(long.drop(100))), () => hex(md5.digest(long)), () => hex(copy.digest()), () => hex(md5.digest(long.take(100))))
    md5.update(long)
    show("reset")(() => md5.toString.trim, () => md5.reset(), () => md5.toString.trim, () => BigInt(1, md5.digest()).toString(16))
    val out = new Array[Byte](18)
    show("into")(() => md5.digest(out, 1, 17), () => hex(out), () => md5.digest(out, 0, 15), () => md5.digest(out, 3, 16), () => md5.digest(out, -1, 16))
    show("faults")(() => MessageDigest.getInstance("MD7"), () => md5.update(long, 199, 2), () => md5.update(long, -1, 2), () => md5.update(null, 0, 0))
    show("equal")(() => MessageDigest.isEqual(long, long.clone()), () => MessageDigest.isEqual(long, long.reverse), () => MessageDigest.isEqual(long, null))
  }

  def hexadecimals(): Unit = {
    val (plain, fancy) = (HexFormat.of(), HexFormat.ofDelimiter(", ").withPrefix("<").withSuffix(">").withUpperCase())
    val bytes = Array[Byte](0, 10, -1, 127)
    show("format")(() => fancy.formatHex(bytes), () => plain.formatHex(bytes, 1, 3), () => plain.formatHex(bytes, 3, 5), () => fancy.formatHex(bytes, 2, 2))
    show("digits")(() => plain.toHexDigits(-2.toByte), () => fancy.toHexDigits('z'), () => plain.toHexDigits(255), () => plain.toHexDigits(-16L), () => plain.toHexDigits(0xabcL, 2),
      () => plain.toHexDigits(1L, 17))
    for (text <- List("", "00fF7a", "abc", "0g")) show("parse")(() => plain.parseHex(text).toList, () => HexFormat.fromHexDigits(text))
    for (text <- List("", "<01>, <Fe>", "<01>,<02>", "<01>; <02>", "<01]")) show("parse")(() => fancy.parseHex(text).toList)
    show("numbers")(() => HexFormat.fromHexDigits("ffffffff"), () => HexFormat.fromHexDigitsToLong("ffffffff"), () => HexFormat.fromHexDigits("123456789"))
  }

  def addresses(): Unit = {
    val odd = new File("/no such/a#b%c;d=e.txt")
    show("uri")(() => odd.toURI, () => odd.toPath.toUri, () => odd.toURI.getPath, () => odd.toURI.toURL.getFile, () => odd.toPath.toUri.toURL,
      () => new File(odd.toURI) == odd, () => Paths.get(odd.toURI.toURL.toURI), () => odd.toURI == odd.toPath.toUri, () => new File("/").toURI)
    val file = Files.createTempFile("with space", ".txt")
    Files.writeString(file, "one\ntwo\n")
    show("read")(() => Source.fromURL(file.toUri.toURL).getLines().toList, () => Source.fromURI(file.toUri).mkString.length, () => Source.fromFile(file.toUri, "UTF-8").size,
      () => file.getParent.toUri.toString.endsWith("/"))
    Files.delete(file)
    show("missing")(() => getClass.getResource("/no-such-resource"), () => getClass.getClassLoader.getResource("no-such-resource"))
  }

  def main(args: Array[String]): Unit = { digests(); hexadecimals(); addresses() }
}
