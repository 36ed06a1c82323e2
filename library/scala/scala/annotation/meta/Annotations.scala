package scala.annotation.meta

final class field extends scala.annotation.StaticAnnotation
final class getter extends scala.annotation.StaticAnnotation
final class setter extends scala.annotation.StaticAnnotation
final class param extends scala.annotation.StaticAnnotation
final class beanGetter extends scala.annotation.StaticAnnotation
final class beanSetter extends scala.annotation.StaticAnnotation
final class companionClass extends scala.annotation.StaticAnnotation
final class companionMethod extends scala.annotation.StaticAnnotation
final class companionObject extends scala.annotation.StaticAnnotation
