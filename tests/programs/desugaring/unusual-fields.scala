case class Task(name: String, body: Int ?=> Int)

class Column(val name: String):
  def ==(other: Column): String = s"$name = ${other.name}"

case class Query(column: Column)

trait Key:
  type Value

object Age extends Key:
  type Value = Int

case class Entry(key: Key, value: key.Value)

@main def run(): Unit =
  val task = Task("next", summon[Int] + 1)
  println(Set(task).contains(task))
  println(task == Task("next", 0))
  println(task.toString.take(10) + task.productIterator.size)
  println(task.copy(name = "other").body(using 1))
  val column = Column("id")
  println(column == column)
  println(List(Query(column) == Query(column), Query(column) == Query(Column("id"))))
  println(Entry(Age, 1).copy(Age, 2)._2)
  println(Entry(Age, 1) == Entry(Age, 1))
