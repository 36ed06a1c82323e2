// An inferred type that mentions a parameter has 2^40 parts, and a graph of 40.
def doubled[T](p0: T): Boolean =
  val p1 = (p0, p0); val p2 = (p1, p1); val p3 = (p2, p2); val p4 = (p3, p3)
  val p5 = (p4, p4); val p6 = (p5, p5); val p7 = (p6, p6); val p8 = (p7, p7)
  val p9 = (p8, p8); val p10 = (p9, p9); val p11 = (p10, p10); val p12 = (p11, p11)
  val p13 = (p12, p12); val p14 = (p13, p13); val p15 = (p14, p14); val p16 = (p15, p15)
  val p17 = (p16, p16); val p18 = (p17, p17); val p19 = (p18, p18); val p20 = (p19, p19)
  val p21 = (p20, p20); val p22 = (p21, p21); val p23 = (p22, p22); val p24 = (p23, p23)
  val p25 = (p24, p24); val p26 = (p25, p25); val p27 = (p26, p26); val p28 = (p27, p27)
  val p29 = (p28, p28); val p30 = (p29, p29); val p31 = (p30, p30); val p32 = (p31, p31)
  val p33 = (p32, p32); val p34 = (p33, p33); val p35 = (p34, p34); val p36 = (p35, p35)
  val p37 = (p36, p36); val p38 = (p37, p37); val p39 = (p38, p38); val p40 = (p39, p39)
  p40._1 eq p40._2

@main def run(): Unit = println(doubled(1))
