// Java's annotations, which are accepted and mean nothing.
package java.lang

final class Deprecated extends scala.annotation.StaticAnnotation
final class FunctionalInterface extends scala.annotation.StaticAnnotation
final class Override extends scala.annotation.StaticAnnotation
final class SafeVarargs extends scala.annotation.StaticAnnotation
final class SuppressWarnings(value: Array[String]) extends scala.annotation.StaticAnnotation
