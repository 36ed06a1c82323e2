package scala.jdk

/** Converts to the Java collections that Riser has. `asScala` is a member of each of them. */
object CollectionConverters:
  extension [A](elements: scala.collection.Seq[A]) def asJava: java.util.List[A] = java.util.List.of[A](elements.toSeq*)

  extension [A](elements: Iterator[A])
    def asJava: java.util.Iterator[A] = new java.util.Iterator[A]:
      def hasNext(): Boolean = elements.hasNext
      def next(): A = elements.next()
