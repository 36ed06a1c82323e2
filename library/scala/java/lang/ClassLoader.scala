package java.lang

import java.io.{File, FileInputStream, InputStream}

/** Finds resources. There is no class path, so they are files under a list of directories. */
final class ClassLoader private ():
  def getResourceAsStream(name: String): InputStream =
    val directories = System.getProperty("riser.resources", ClassLoader.DefaultDirectories).split(File.pathSeparator)
    val found = directories.iterator.map[File](directory => new File(directory, name)).find(_.isFile())
    if found.isDefined then new FileInputStream(found.get) else null

object ClassLoader:
  private final val DefaultDirectories = ".:resources:src/main/resources"
  private val system: ClassLoader = new ClassLoader()

  def getSystemClassLoader(): ClassLoader = system
  def getSystemResourceAsStream(name: String): InputStream = system.getResourceAsStream(name)
