package scala.annotation.unchecked

final class uncheckedVariance extends scala.annotation.StaticAnnotation
final class uncheckedStable extends scala.annotation.StaticAnnotation
