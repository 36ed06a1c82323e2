//! Natives that would take hours, or for ever.

use riser::Tier;

use super::support::Program;

const NATIVES: &str = r#"
def after[A](input: A)(work: A => Any): Unit = { ready(); try println(work(input)) finally println("finally") }
def ones(bits: Int) = (BigInt(1) << bits) - 1
def noise(bytes: Int) = { val data = new Array[Byte](bytes); scala.util.Random(1).nextBytes(data); BigInt(1, data) }

@main def sleep() = after(Long.MaxValue)(Thread.sleep(_))
@main def sorting() = after(Array.tabulate(1000000)(_ * 1103515245)) { xs => while true do xs.sorted }
@main def copying() = after(new Array[Long](1000000)) { xs => while true do System.arraycopy(xs, 0, xs, 1, 999999) }
@main def backtracking() = after("a" * 60)(_.matches("((a+)+)\\2b"))
@main def looking() = after("a" * 1100000)("(?=a*b)".r.findFirstIn(_))
@main def multiplying() = after(noise(20000000))(n => (n * (n + 1)).bitLength)
@main def dividing() = after(ones(160000000), noise(10000000))((a, b) => (a / b).bitLength)
@main def raising() = after(BigInt(3))(_.pow(400000000).bitLength)
@main def printing() = after(ones(160000000))(_.toString.length)
@main def parsing() = after("9" * 30000000)(BigInt(_).bitLength)
@main def reducing() = after(noise(2000000))(n => n.gcd(ones(16000001)).bitLength)
@main def inverting() = after(noise(2000000))(_.modInverse(ones(16000001)).bitLength)
@main def testing() = after(ones(216091))(_.isProbablePrime(100))
@main def alive() = println(("aab".matches("((a+)+)\\2b"), BigInt(7).pow(30) % 1000))

@main def searching() =
  val (whole, part) = ("λ" * 2000000, "λ" * 1000000 + "x")
  val (narrow, end) = ("a" * 2000000, "a" * 1000000 + "x")
  println((whole.indexOf(part), (whole + "xλ").indexOf(part), narrow.lastIndexOf(end), (end + narrow).lastIndexOf(end)))
  println(java.lang.Double.parseDouble("0x1." + "0" * 13 + "8" + "0" * 5000000 + "1p0"))
@main def steps() =
  val xs = Array.tabulate(700000)(_ * 1103515245).sorted
  val (a, b) = (BigInt(-3).pow(700001), BigInt(7).pow(150000))
  println((xs.indices.tail.forall(i => xs(i - 1) < xs(i)), (a * b - 5) / b == a, (a * b - 5) % b, BigInt(a.toString) == a))
  println(("a" * 22 + "c").matches("((a+)+)\\2b|a*c"))
"#;

#[test]
fn long_natives_are_interrupted() {
    let mut program = Program::in_tier(Tier::Auto, NATIVES);
    let big = ["multiplying", "dividing", "raising", "printing", "parsing", "reducing", "inverting", "testing"];
    for main in ["sleep", "sorting", "copying", "backtracking", "looking"].into_iter().chain(big) {
        assert_eq!(program.interrupt(main), "");
        assert_eq!(program.run("alive"), "(true,249)\n");
    }
}

#[test]
fn natives_that_cannot_be_interrupted_take_linear_time() {
    assert_eq!(Program::in_tier(Tier::Auto, NATIVES).run("searching"), "(-1,1000000,-1,0)\n1.0000000000000002\n");
}

#[test]
fn work_that_is_done_in_steps_comes_out_the_same() {
    let mut program = Program::in_tier(Tier::Auto, NATIVES);
    _ = program.engine.interrupter();
    assert_eq!(program.run("steps"), "(true,true,-5,true)\ntrue\n");
}
