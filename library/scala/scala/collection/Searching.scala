// The outcome of searching a sorted sequence.
package scala.collection

object Searching:
  sealed abstract class SearchResult:
    /** Where the element is, or would go to keep the order. */
    def insertionPoint: Int

  case class Found(foundIndex: Int) extends SearchResult:
    def insertionPoint: Int = foundIndex

  case class InsertionPoint(insertionPoint: Int) extends SearchResult

  /** Sequences have `search` themselves. This remains for programs that import it. */
  implicit def search[Repr, A](coll: Repr)(implicit isSeq: generic.IsSeq[Repr]): SearchImpl[Repr, isSeq.A] =
    new SearchImpl[Repr, isSeq.A](isSeq(coll))

  class SearchImpl[Repr, A](coll: SeqOps[A, AnyConstr, Any])
