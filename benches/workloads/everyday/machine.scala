// Stresses a loop that dispatches on strings and case classes: an assembler and a register machine with exceptions.
import scala.collection.mutable
import scala.util.{Failure, Success, Try}

sealed trait Operand
final case class Register(name: String) extends Operand
final case class Literal(value: Long) extends Operand
final case class Instruction(op: String, target: String, source: Operand)

object Main {
  private val Line = """(\w+) (\w+) (-?\w+)""".r
  private val listing = """set n 6000;set a 1;set b 0;mul a 31;add a n;mod a 65521;set t a;and t 7;jnz t 2;xor b a;shl t 2;
    |add b t;max b a;sub n 1;jnz n -11""".stripMargin.replace("\n", "")

  private def assemble(text: String): Vector[Instruction] = text.split(';').toVector.map {
    case Line(op, target, source) => Instruction(op, target, source.toLongOption.fold[Operand](Register(source))(Literal(_)))
    case other => throw new IllegalArgumentException(other)
  }

  private def run(program: Vector[Instruction]): Long = {
    val registers = mutable.Map.empty[String, Long].withDefaultValue(0L)
    var counter = 0
    while (program.isDefinedAt(counter)) {
      val Instruction(op, target, source) = program(counter)
      val value = source match {
        case Register(name) => registers(name)
        case Literal(n) => n
      }
      op match {
        case "set" => registers(target) = value
        case "add" => registers(target) += value
        case "sub" => registers(target) -= value
        case "mul" => registers(target) *= value
        case "mod" => registers(target) %= value
        case "and" => registers(target) &= value
        case "xor" => registers(target) ^= value
        case "shl" => registers(target) <<= value.toInt
        case "max" => registers(target) = registers(target).max(value)
        case "jnz" => if (registers(target) != 0) counter += value.toInt - 1
      }
      counter += 1
    }
    registers("b")
  }

  private def round(): Long = run(assemble(listing)) + (1 to 300).map { n =>
    Try(assemble(if (n % 3 == 0) "bad" else s"set b $n;mul b b")) match {
      case Success(program) => run(program)
      case Failure(error) => error.getMessage.length.toLong
    }
  }.sum

  def main(args: Array[String]): Unit = Harness.run(args, "main" -> (() => round()))
}
