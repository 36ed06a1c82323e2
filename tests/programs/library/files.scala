// Checks files, paths, readers, writers and Source, in a temporary directory.
import java.io._
import java.nio.file._
import scala.io.{Source, StdIn}
import scala.jdk.CollectionConverters._
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    val directory = Files.createTempDirectory("riser")
    def local(label: String)(body: => Any): Unit =
      show(label)((try body catch { case e: IOException => e }).toString.replace(directory.toString, "DIR"))
    val path = directory.resolve("a/b/notes.txt")
    local("missing")(Source.fromFile(path.toFile))
    local("missing")(Files.readString(path))
    local("directory")(new FileReader(directory.toFile))
    Files.createDirectories(path.getParent)
    val writer = new PrintWriter(path.toString)
    writer.println("one \u20ac")
    writer.printf("%s\r\n", "two")
    writer.print(3.5)
    local("before close")(Files.size(path))
    writer.close()
    writer.print("late")
    local("after close")(List(Files.size(path), writer.checkError()))
    Files.writeString(path, "\r\rend", StandardOpenOption.APPEND)
    local("lines")(Source.fromFile(path.toString).getLines().toList)
    local("all lines")(Files.readAllLines(path).asScala.toList)
    val source = Source.fromFile(path.toString, "ISO-8859-1")
    local("mixed reading")(List(source.next(), source.hasNext, source.getLines().next().length))
    val long = "\u20ac" * 9000 + "\r\n" + "x" * 7381 + "\r\nlast"
    val copy = Files.writeString(path.resolveSibling("copy"), long)
    local("across buffers")(Source.fromFile(copy.toFile).getLines().map(_.length).toList)
    local("exists")(Files.copy(path, copy))
    local("replaced")(Files.size(Files.copy(path, copy, StandardCopyOption.REPLACE_EXISTING)))
    local("moved")(Files.move(copy, directory.resolve("moved")))
    local("listing")(directory.toFile.listFiles().map(f => (f.getName, f.isDirectory)).sorted.toList)
    local("walk")(List(Files.walk(directory), Files.walk(directory, 1), Files.list(path.getParent)).map(_.sorted().toList))
    local("streams")(List[Any](Files.lines(path).filter(_.nonEmpty).skip(1).count(), "a\nb".lines().iterator().asScala.toList))
    local("not empty")(Files.delete(path.getParent))
    local("file")(List(path.toFile.createNewFile(), path.toFile.mkdir(), new File(directory.toFile, "x/y").mkdirs(), path.toFile.list(), path.toFile.getParent))
    def remove(file: File): Boolean = Option(file.listFiles()).forall(_.forall(remove)) && file.delete()
    local("removed")(List(remove(directory.toFile), Files.exists(directory), Files.deleteIfExists(directory)))
    for (name <- List("/", "", "a//b/", "/a/./b/../../..", "../a/..")) {
      val p = Paths.get(name)
      show("path " + name)(List[Any](p, p.getParent, p.getFileName, p.getNameCount, p.normalize, p.resolve("z"), p.startsWith("a"), new File(name).getName))
    }
    show("relative")(Paths.get("/a/b").relativize(Paths.get("/a", "c", "d")))
    show("input")(scala.Console.withIn(new StringReader("12\nyes\n"))(List[Any](StdIn.readInt(), StdIn.readBoolean(), StdIn.readLine())))
    show("end of input")(scala.Console.withIn(new StringReader(""))(StdIn.readInt()))
    val captured = new ByteArrayOutputStream
    scala.Console.withOut(captured)(printf("%d%s", 1, "st"))
    show("captured")(captured)
    show("string")(Source.fromString("a\n\nb\n").getLines().toList)
    show("resource")(Source.fromResource("no-such-resource"))
    show("environment")(List(sys.env.get("NO_SUCH_VARIABLE_HERE"), sys.env.contains("PATH"), sys.props("file.separator"), System.getProperty("none", "default")))
  }
}
