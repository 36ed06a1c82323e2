// A number in a format that does not fit an Int is a fault of the format, of the kind that its place says.
object Main {
  def main(args: Array[String]): Unit =
    for (format <- List("%2147483648d", "%.99999999999999999999999f", "%99999999999$d", "%.2147483647s", "%99999999999"))
      println(try format.format(1) catch { case e: java.util.IllegalFormatException => e })
}
