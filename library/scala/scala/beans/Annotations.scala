// The accessors that these ask for can be called only from Java, so they mean nothing here.
package scala.beans

final class BeanProperty extends scala.annotation.StaticAnnotation
final class BooleanBeanProperty extends scala.annotation.StaticAnnotation
