package java.lang

import java.io.{File, FileInputStream, InputStream}

/** Finds resources. There is no class path, so they are files under a list of directories. */
final class ClassLoader private ():
  private def places(name: String): Iterator[File] =
    val directories = System.getProperty("riser.resources", ClassLoader.DefaultDirectories).split(File.pathSeparator)
    directories.iterator.map[File](directory => new File(directory, name))

  def getResourceAsStream(name: String): InputStream =
    val found = places(name).find(_.isFile())
    if found.isDefined then new FileInputStream(found.get) else null

  def getResource(name: String): java.net.URL =
    val found = places(name).find(_.exists())
    if found.isDefined then found.get.toPath().toAbsolutePath().normalize().toFile().toURI().toURL() else null

object ClassLoader:
  private final val DefaultDirectories = ".:resources:src/main/resources"
  private val system: ClassLoader = new ClassLoader()

  def getSystemClassLoader(): ClassLoader = system
  def getSystemResource(name: String): java.net.URL = system.getResource(name)
  def getSystemResourceAsStream(name: String): InputStream = system.getResourceAsStream(name)
