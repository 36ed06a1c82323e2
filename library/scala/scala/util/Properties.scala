package scala.util

/** Shorthands for system properties and environment variables. */
object Properties:
  def propIsSet(name: String): Boolean = sys.props.contains(name)
  def propOrNone(name: String): Option[String] = sys.props.get(name)
  def propOrElse(name: String, alt: => String): String = propOrNone(name).getOrElse[String](alt)
  def propOrEmpty(name: String): String = propOrElse(name, "")
  def propOrNull(name: String): String = propOrElse(name, null)
  def setProp(name: String, value: String): String = System.setProperty(name, value)
  def clearProp(name: String): String = System.clearProperty(name)
  def envOrNone(name: String): Option[String] = Option[String](System.getenv(name))
  def envOrElse(name: String, alt: => String): String = envOrNone(name).getOrElse[String](alt)

  def lineSeparator: String = System.lineSeparator()
  def osName: String = propOrEmpty("os.name")
  def tmpDir: String = propOrEmpty("java.io.tmpdir")
  def userDir: String = propOrEmpty("user.dir")
  def userHome: String = propOrEmpty("user.home")
  def userName: String = propOrEmpty("user.name")
  def isLinux: Boolean = osName.startsWith("Linux")
  def isMac: Boolean = osName.startsWith("Mac OS X")
  def isWin: Boolean = osName.startsWith("Windows")
