// The annotations of package scala.
package scala

import scala.annotation.{Annotation, StaticAnnotation}

final class main extends Annotation
final class native extends StaticAnnotation
final class inline extends StaticAnnotation
final class noinline extends StaticAnnotation
final class unchecked extends Annotation
final class transient extends StaticAnnotation
final class volatile extends StaticAnnotation
final class SerialVersionUID(value: Long) extends StaticAnnotation
final class throws[T <: Throwable](cause: Any = "") extends StaticAnnotation
class deprecated(message: String = "", since: String = "") extends StaticAnnotation
final class deprecatedName(name: String = "", since: String = "") extends StaticAnnotation
final class deprecatedInheritance(message: String = "", since: String = "") extends StaticAnnotation
final class deprecatedOverriding(message: String = "", since: String = "") extends StaticAnnotation

/** Has no effect, since Riser specializes all generic code. */
final class specialized(types: Any*) extends StaticAnnotation
