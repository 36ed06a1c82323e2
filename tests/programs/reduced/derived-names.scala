// The members that a case class gets mean by a name what its header does, whatever the class or its companion defines.
object scala

class Headers { override def toString = "outer" }

case class Request(headers: Headers, path: String) {
  type String = Int
  class Request
}

object Request {
  class Headers
}

@main def run(): Unit =
  val request = Request(Headers(), "/a")
  println((request, request.copy(path = "/b"), request == request.copy()))
  println(request._2.length)
  request match
    case Request(headers, path) => println(s"$headers ${path.length}")
  println(java.math.RoundingMode.values().length)
