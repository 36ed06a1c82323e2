// A class parameter needs a field even if only the type of a lambda names it.
object Main {
  class Scale(factor: Int) {
    trait Source {
      def next(): Int
      def scaled: Int = next() * factor
    }
  }

  class User(scale: Scale) {
    def result: Int = {
      val source: scale.Source = () => 4
      source.scaled
    }
  }

  def main(args: Array[String]): Unit = println(new User(new Scale(10)).result)
}
