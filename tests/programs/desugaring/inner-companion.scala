class Modulus(m: Int) {
  case class Residue(n: Int)
  object Residue { val one: Residue = Residue(1 % m) }
}

object Main {
  def main(args: Array[String]): Unit = {
    println(new Modulus(7).Residue.one)
    case class Local(n: Int)
    object Local { val zero: Local = Local(0) }
    println(Local.zero)
  }
}
