package scala.annotation

abstract class Annotation
trait StaticAnnotation extends Annotation
trait ConstantAnnotation extends StaticAnnotation
trait RefiningAnnotation extends StaticAnnotation
trait TypeConstraint extends Annotation

final class tailrec extends StaticAnnotation
final class switch extends StaticAnnotation
final class targetName(name: String) extends StaticAnnotation
final class implicitNotFound(msg: String) extends StaticAnnotation
final class implicitAmbiguous(msg: String) extends StaticAnnotation
final class static extends StaticAnnotation
final class threadUnsafe extends StaticAnnotation
final class varargs extends StaticAnnotation
final class strictfp extends StaticAnnotation
final class constructorOnly extends StaticAnnotation
final class publicInBinary extends StaticAnnotation
final class unspecialized extends StaticAnnotation
final class showAsInfix(enabled: Boolean = true) extends StaticAnnotation
final class experimental(message: String = "") extends StaticAnnotation
class nowarn(value: String = "") extends StaticAnnotation
class unused(message: String = "") extends StaticAnnotation
final class alpha(externalName: String) extends StaticAnnotation
final class stableNull extends StaticAnnotation
final class compileTimeOnly(message: String) extends StaticAnnotation
final class elidable(val level: Int) extends StaticAnnotation

object elidable:
  final val ALL = -2147483648
  final val FINEST = 300
  final val FINER = 400
  final val FINE = 500
  final val CONFIG = 700
  final val INFO = 800
  final val WARNING = 900
  final val SEVERE = 1000
  final val ASSERTION = 2000
  final val OFF = 2147483647
  final val MINIMUM = -2147483648
  final val MAXIMUM = 2147483647
