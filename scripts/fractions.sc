#!/usr/bin/env riser
// A calculator that never rounds. It knows + - * / ^ and parentheses, and takes each argument as one expression.
//
//   riser scripts/fractions.sc 0.1+0.2 1/3+1/4+1/5 '(2/3)^-5' 2^100

case class Fraction private (over: BigInt, under: BigInt):
  def +(that: Fraction) = Fraction.of(over * that.under + that.over * under, under * that.under)
  def *(that: Fraction) = Fraction.of(over * that.over, under * that.under)
  def unary_- = Fraction.of(-over, under)
  def inverse = Fraction.of(under, over)

  def pow(power: Fraction): Fraction =
    if power.under != 1 || !power.over.isValidInt then throw ArithmeticException(s"cannot raise to the power $power")
    if power.over < 0 then inverse.pow(-power) else Fraction.of(over.pow(power.over.toInt), under.pow(power.over.toInt))

  override def toString = if under == 1 then s"$over" else s"$over/$under"

object Fraction:
  def of(over: BigInt, under: BigInt): Fraction =
    if under == 0 then throw ArithmeticException("division by zero")
    val common = over.gcd(under) * under.signum
    Fraction(over / common, under / common)

def evaluate(text: String): Fraction =
  val tokens = """\d+(\.\d+)?|\S""".r.findAllIn(text).buffered
  def skips(token: String) = tokens.headOption.contains(token) && tokens.next().nonEmpty
  def fail(wanted: String) = throw IllegalArgumentException(s"expected $wanted before ${tokens.nextOption().getOrElse("the end")}")

  def sum(left: Fraction): Fraction =
    if skips("+") then sum(left + product(factor())) else if skips("-") then sum(left + -product(factor())) else left

  def product(left: Fraction): Fraction =
    if skips("*") then product(left * factor()) else if skips("/") then product(left * factor().inverse) else left

  def factor(): Fraction =
    if skips("-") then -factor()
    else
      val base = operand()
      if skips("^") then base.pow(factor()) else base

  def operand(): Fraction =
    if skips("(") then
      val inner = sum(product(factor()))
      if skips(")") then inner else fail("`)`")
    else if tokens.headOption.exists(_.head.isDigit) then
      val (whole, part) = tokens.next().span(_ != '.')
      Fraction.of(BigInt(whole + part.drop(1)), BigInt(10).pow(part.drop(1).length))
    else fail("a number")

  val result = sum(product(factor()))
  if tokens.hasNext then fail("an operator") else result

for expression <- args do
  try println(s"$expression = ${evaluate(expression)}")
  catch
    case mistake: (ArithmeticException | IllegalArgumentException) =>
      Console.err.println(s"$expression: ${mistake.getMessage}")
      sys.exit(1)
