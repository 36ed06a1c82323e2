package scala.jdk

/** Converts to the one Java collection that Riser has. `asScala` is a member of Java's `List` and `Iterator`. */
object CollectionConverters:
  extension [A](elements: scala.collection.Seq[A]) def asJava: java.util.List[A] = java.util.List.of[A](elements.toSeq*)
