package riser.text

/** A number that is not negative, as decimal digits and the power of ten of the first. Zero has no digits.
  *
  * Java formats a double by rounding its shortest digits half up, not by rounding its exact value.
  */
private[text] final class Digits(digits: String, val exponent: Int):
  private def digit(index: Int): Char = if index >= 0 && index < digits.length() then digits.charAt(index) else '0'

  /** Rounded half up to the first `count` digits. */
  def rounded(count: Int): Digits =
    if count >= digits.length() then this
    else if digit(count) < '5' then new Digits(digits.substring(0, Math.max(count, 0)), exponent)
    else
      var last = count - 1
      while last >= 0 && digit(last) == '9' do last -= 1
      if last < 0 then new Digits("1", exponent + 1)
      else new Digits(digits.substring(0, last) + (digit(last) + 1).toChar, exponent)

  /** The digits from `first` on, with a point after `whole` of them and `places` more. */
  private def write(first: Int, whole: Long, places: Int, keepPoint: Boolean): String =
    if whole + places > Int.MaxValue then throw new OutOfMemoryError("Required length exceeds implementation limit")
    val out = new java.lang.StringBuilder()
    var i = 0
    while i < whole + places do
      out.append(digit(first + i))
      i += 1
      if i == whole && (places > 0 || keepPoint) then out.append('.')
    out.toString()

  def fixed(places: Int, keepPoint: Boolean): String =
    val near = rounded(Math.min(exponent + 1L + places, Int.MaxValue.toLong).toInt)
    near.write(Math.min(near.exponent, 0), Math.max(near.exponent, 0) + 1L, places, keepPoint)

  def scientific(places: Int, keepPoint: Boolean): String =
    val near = rounded(Math.min(places, digits.length()) + 1)
    val size = Math.abs(near.exponent)
    val mark = if near.exponent < 0 then "e-" else "e+"
    near.write(0, 1, places, keepPoint) + mark + (if size < 10 then "0" else "") + size

private[text] object Digits:
  /** Reads unsigned text such as `12.5` or `1.25E-7`. */
  def of(text: String): Digits =
    val mark = text.indexOf('E')
    val mantissa = if mark < 0 then text else text.substring(0, mark)
    val shift = if mark < 0 then 0 else Integer.parseInt(text.substring(mark + 1))
    val dot = mantissa.indexOf('.')
    val point = if dot < 0 then mantissa.length() else dot
    val all = if dot < 0 then mantissa else mantissa.substring(0, dot) + mantissa.substring(dot + 1)
    var zeros = 0
    while zeros < all.length() && all.charAt(zeros) == '0' do zeros += 1
    if zeros == all.length() then new Digits("", 0) else new Digits(all.substring(zeros), point - 1 - zeros + shift)
