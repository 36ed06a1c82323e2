package java.lang

/** The functions of `Math`, with results that are the same on every machine. */
object StrictMath:
  export Math.{sin as _, cos as _, tan as _, tanh as _, exp as _, log as _, log10 as _, pow as _, *}

  @native def sin(x: scala.Double): scala.Double
  @native def cos(x: scala.Double): scala.Double
  @native def tan(x: scala.Double): scala.Double
  @native def tanh(x: scala.Double): scala.Double
  @native def exp(x: scala.Double): scala.Double
  @native def log(x: scala.Double): scala.Double
  @native def log10(x: scala.Double): scala.Double
  @native def pow(base: scala.Double, exponent: scala.Double): scala.Double
