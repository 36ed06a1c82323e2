// The process in which a program runs.
package scala.sys

import riser.natives.Host
import scala.collection.mutable

def error(message: String): Nothing = throw new RuntimeException(message)
def exit(): Nothing = exit(0)
def runtime: Runtime = Runtime.getRuntime()
def env: Map[String, String] = Map.from[String, String](SystemProperties.pairs(Host.variables()))
def props: mutable.Map[String, String] = SystemProperties.values

def exit(status: Int): Nothing =
  System.exit(status)
  throw new IllegalStateException("the process did not exit")

private object SystemProperties:
  lazy val values: mutable.Map[String, String] =
    mutable.HashMap.from[String, String](pairs(Host.properties())).withDefaultValue(null)

  def pairs(alternating: Array[String]): Iterator[(String, String)] =
    Iterator.tabulate[(String, String)](alternating.length / 2)(i => (alternating(2 * i), alternating(2 * i + 1)))
