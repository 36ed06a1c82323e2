// The outcome of searching a sorted sequence.
package scala.collection

object Searching:
  sealed abstract class SearchResult:
    /** Where the element is, or would go to keep the order. */
    def insertionPoint: Int

  case class Found(foundIndex: Int) extends SearchResult:
    def insertionPoint: Int = foundIndex

  case class InsertionPoint(insertionPoint: Int) extends SearchResult
