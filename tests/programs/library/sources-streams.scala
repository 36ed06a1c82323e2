// Source's positions and hooks, marks in streams, and links, permissions and times of files.
import java.io._
import java.nio.file._
import java.nio.file.attribute.FileTime
import scala.io.Source
import scala.jdk.CollectionConverters._

object Main {
  def show(value: => Any): Unit = println(try value catch { case e: Exception => e.getClass.getName })

  def main(args: Array[String]): Unit = {
    val source = Source.fromString("a\tb\nc\r\nd\re").withDescription("text")
    println(List.fill(5) { source.next(); (source.ch.toInt, source.pos) })
    source.reportWarning(source.pos, "odd ")
    println((source.nwarnings, source.reset().getLines().toList))
    val own = new Source { val iter = Iterator('x', '\r', '\n', '\n', 'y') }.withClose(() => println("closed"))
    println(own.getLines().toList)
    own.close()
    show(own.reset())
    println(Source.fromIterable(List('a', '\n')).reset().toList.size)
    println(Source.fromInputStream(new ByteArrayInputStream("x\ny".getBytes)).bufferedReader().lines().toList)

    val reader = new BufferedReader(new StringReader("one\ntwo\nthree\n"), 2)
    show(reader.reset())
    reader.skip(1)
    reader.mark(20)
    println((reader.readLine(), reader.readLine()))
    reader.reset()
    println(reader.readAllLines())
    val in = new BufferedInputStream(new ByteArrayInputStream(Array.tabulate(20)(_.toByte)), 4)
    in.skipNBytes(3)
    in.mark(10)
    println(in.readNBytes(9).toList)
    in.reset()
    println((in.read(), in.available()))
    show(in.skipNBytes(99))

    val root = Files.createTempDirectory("links")
    def names(paths: Iterator[Path]) = paths.map(root.relativize(_).toString).toList.sorted
    val file = Files.writeString(Files.createDirectory(root.resolve("dir")).resolve("a.txt"), "abc")
    val link = Files.createSymbolicLink(root.resolve("link"), Path.of("dir"))
    Files.createLink(root.resolve("b.csv"), file)
    println((Files.readSymbolicLink(link), Files.isDirectory(link), Files.isDirectory(link, LinkOption.NOFOLLOW_LINKS)))
    println((names(Files.walk(root).iterator.asScala), names(Files.walk(root, FileVisitOption.FOLLOW_LINKS).iterator.asScala)))
    for (glob <- List("*.{csv,txt}", "[!b]*", "?i?", "{a")) show(names(Files.newDirectoryStream(root, glob).iterator.asScala))
    show(Files.list(file))
    show(Files.readSymbolicLink(file))
    Files.setLastModifiedTime(file, FileTime.fromMillis(1700000000120L))
    println((Files.getLastModifiedTime(file), file.toFile.lastModified))
    println((file.toFile.canExecute, file.toFile.setExecutable(true), Files.isExecutable(file)))
    Files.copy(new ByteArrayInputStream("abd".getBytes), root.resolve("c"))
    println((Files.mismatch(file, root.resolve("c")), Files.copy(file, System.out), new FileInputStream(file.toFile).available))
    show(Files.copy(file, root.resolve("c"), StandardCopyOption.COPY_ATTRIBUTES))
    println(Files.lines(file).map[Int](_.length).findFirst())
    Files.walk(root).sorted(java.util.Comparator.reverseOrder[Path]()).forEach(Files.delete(_))
    println(Files.exists(root))
  }
}
