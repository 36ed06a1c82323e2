package riser.runtime

/** What concatenation is made of. The natives show null as "null". */
object Texts:
  @native def join2(a: String, b: String): String
  @native def join3(a: String, b: String, c: String): String
  @native def join4(a: String, b: String, c: String, d: String): String
  @native def join5(a: String, b: String, c: String, d: String, e: String): String

  def ofBoolean(value: Boolean): String = if value then "true" else "false"

  def ofReference(value: AnyRef): String =
    val text: String = if value eq null then null else value.toString()
    if text eq null then "null" else text
