package scala.util

/** Shorthands for system properties and environment variables. */
object Properties:
  def propIsSet(name: String): Boolean = sys.props.contains(name)
  def propIsSetTo(name: String, value: String): Boolean = propOrNull(name) == value
  def propOrFalse(name: String): Boolean = propOrNone(name).exists(text => Set("yes", "on", "true")(text.toLowerCase()))
  def propOrNone(name: String): Option[String] = sys.props.get(name)
  def propOrElse(name: String, alt: => String): String = propOrNone(name).getOrElse[String](alt)
  def propOrEmpty(name: String): String = propOrElse(name, "")
  def propOrNull(name: String): String = propOrElse(name, null)
  def setProp(name: String, value: String): String = System.setProperty(name, value)
  def clearProp(name: String): String = System.clearProperty(name)
  def envOrNone(name: String): Option[String] = Option[String](System.getenv(name))
  def envOrElse(name: String, alt: => String): String = envOrNone(name).getOrElse[String](alt)
  def envOrSome(name: String, alt: => Option[String]): Option[String] = envOrNone(name).orElse[String](alt)

  def lineSeparator: String = System.lineSeparator()
  def osName: String = propOrEmpty("os.name")
  def tmpDir: String = propOrEmpty("java.io.tmpdir")
  def userDir: String = propOrEmpty("user.dir")
  def userHome: String = propOrEmpty("user.home")
  def userName: String = propOrEmpty("user.name")
  def isLinux: Boolean = osName.startsWith("Linux")
  def isMac: Boolean = osName.startsWith("Mac OS X")
  def isWin: Boolean = osName.startsWith("Windows")

  def scalaPropOrNone(name: String): Option[String] =
    Option.when[String](name == "version.number")(versionNumberString).orElse[String](propOrNone("scala." + name))

  def scalaPropOrElse(name: String, alt: => String): String = scalaPropOrNone(name).getOrElse[String](alt)
  def scalaPropOrEmpty(name: String): String = scalaPropOrElse(name, "")

  /** The version of the library whose behaviour Riser's has. */
  def versionNumberString: String = "2.13.18"
  def versionString: String = "version " + versionNumberString
  def releaseVersion: Option[String] = Some(versionNumberString)
  def developmentVersion: Option[String] = None
  def sourceEncoding: String = scalaPropOrElse("file.encoding", "UTF-8")
  def encodingString: String = propOrElse("file.encoding", "UTF-8")
  def scalaHome: String = propOrEmpty("scala.home")
  def javaHome: String = propOrEmpty("java.home")
  def javaClassPath: String = propOrEmpty("java.class.path")
  def javaVersion: String = propOrEmpty("java.version")
  def javaVendor: String = propOrEmpty("java.vendor")
  def javaVmName: String = propOrEmpty("java.vm.name")
  def javaVmVendor: String = propOrEmpty("java.vm.vendor")
  def javaVmVersion: String = propOrEmpty("java.vm.version")
  def javaVmInfo: String = propOrEmpty("java.vm.info")
  def javaSpecVersion: String = propOrEmpty("java.specification.version")
  def javaSpecVendor: String = propOrEmpty("java.specification.vendor")
  def javaSpecName: String = propOrEmpty("java.specification.name")
  def jdkHome: String = envOrElse("JDK_HOME", envOrElse("JAVA_HOME", javaHome))

  def isJavaAtLeast(version: Int): Boolean = javaSpecVersion.toInt >= version

  /** Takes "1.8" for 8, and "11.0.2" for 11. */
  def isJavaAtLeast(version: String): Boolean = isJavaAtLeast(version.stripPrefix("1.").takeWhile(_ != '.').toInt)
