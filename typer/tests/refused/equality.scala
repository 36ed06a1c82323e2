val same = List(1) == "a"
-----
case class Id(n: Int)
val same = Id(1) == 1
-----
val same = 1 == null
-----
def isNone(text: String) = text match
  case None => true
  case _    => false
-----
enum Suit derives CanEqual:
  case Hearts
enum Rank:
  case Ace
val same = Suit.Hearts == Rank.Ace
-----
val evidence = summon[CanEqual[Int, String]]
