// Checks how numbers are parsed and written, and the bit operations of the boxes.
object Main {
  def show(label: String)(values: => Any): Unit =
    println(label + ": " + (try values catch { case e: Exception => e }))
  def main(args: Array[String]): Unit = {
    for (s <- List("+12", "-2147483648", "2147483648", "", "-", " 1", "1_0", "\u0663\u0664", null)) show("int " + s)(Integer.parseInt(s))
    for ((s, r) <- List(("-ff", 16), ("Zz", 36), ("2", 2), ("1", 1), ("1", 37))) show(s"radix $r")(Integer.parseInt(s, r))
    for (s <- List("-9223372036854775808", "9223372036854775808", "9" * 60)) show("long")(java.lang.Long.parseLong(s))
    for (s <- List("4294967295", "4294967296", "-1")) show("unsigned")(Integer.parseUnsignedInt(s))
    for (s <- List("0x1F", "-#10", "017", "0", "0x-1")) show("decode")(Integer.decode(s))
    show("byte")(java.lang.Byte.parseByte("128"))
    for (s <- List(".5", "5.", "-1E-2f", "+Infinity", "-NaN", "0x1.8p1", "0x1p-1074d", "1e400", "1.2.3", "1e", "inf", "nan", ".", " x "))
      show("double " + s)(java.lang.Double.parseDouble(s))
    show("float")(java.lang.Float.parseFloat("1.00000017881393421514957253748434595763683319091796875001"))
    show("doubles")(List(1e-3, 9.999e-4, 123456.789, 1234567.0, 5e-324 * 2, 1e22, 5.0e-310, Math.pow(2, -44), -1e100))
    show("floats")(List(1.00390625f, 3e-45f, 1e10f, 8.589973e9f, 0.3f, -1e-3f))
    show("hex")(List(1.0, -0.1, 0.0, 5e-324, Double.NaN).map(d => java.lang.Double.toHexString(d)) ++ List(1.5f, 1e-40f).map(f => java.lang.Float.toHexString(f)))
    show("radix")(List(Integer.toString(-255, 16), Integer.toString(9, 99), java.lang.Long.toString(Long.MinValue, 2), (-1).toOctalString, (-1L).toHexString))
    show("int bits")(List(Integer.reverse(6), Integer.reverseBytes(0x010203ff), Integer.highestOneBit(-5), Integer.lowestOneBit(12), Integer.rotateRight(3, 1)))
    show("long bits")(List(java.lang.Long.reverse(6), java.lang.Long.highestOneBit(100), java.lang.Long.rotateLeft(-2L, 65), java.lang.Long.remainderUnsigned(-1L, 10L)))
    show("unsigned")(List(Integer.compareUnsigned(-1, 1), Integer.divideUnsigned(-1, 2), java.lang.Byte.toUnsignedInt(-1), java.lang.Short.compare(1, 9)))
    show("boxes")(List[Any](Integer.valueOf(300).byteValue, java.lang.Double.valueOf(2.7).intValue, java.lang.Boolean.valueOf("TRUE"), Character.valueOf('a').compareTo('c')))
    show("rich")(List[Any](300.isValidByte, 65.isValidChar, 3.0.isWhole, 2.5.isValidInt, -3.sign, (-0.0).sign, 7L.max(9L), 'a'.min('B'), 2.5f.round, 1.compare(2)))
  }
}
