trait Store:
  type Key
  def key: Key
  def show(key: Key): String

object Numbered extends Store:
  opaque type Key = Int
  def key = 1
  def show(key: Int) = s"number $key"

  given Ordering[Key] with
    def compare(a: Int, b: Int) = 7

  class Plain:
    def describe(key: Key) = "plain"
  class Fancy extends Plain:
    override def describe(key: Int) = "fancy"

@main def run(): Unit =
  val store: Store = Numbered
  println(store.show(store.key))
  println(summon[Ordering[Numbered.Key]].compare(Numbered.key, Numbered.key))
  println((Numbered.Fancy(): Numbered.Plain).describe(Numbered.key))
