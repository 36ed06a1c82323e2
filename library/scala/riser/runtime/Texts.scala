package riser.runtime

/** How concatenation shows the values that need no native. */
object Texts:
  def ofBoolean(value: Boolean): String = if value then "true" else "false"

  def ofReference(value: AnyRef): String =
    val text: String = if value eq null then null else value.toString()
    if text eq null then "null" else text
