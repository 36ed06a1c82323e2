// Checks a long match on an enum's values, which is decided by their ordinals, against the same choice by a table.
enum Token:
  case A, B, C, D, E, F, G, H, I, J
  case Number(value: Int)

enum Other:
  case A, B, C

import Token.*

def weight(token: Any): Int = token match
  case J => 1
  case A => 2
  case H | C => 3
  case D => 4
  case B => 5
  case G => 6
  case E => 7
  case Number(value) => value
  case F => 8
  case _ => 9

@main def run =
  val usual = List(J -> 1, A -> 2, H -> 3, C -> 3, D -> 4, B -> 5, G -> 6, E -> 7, F -> 8, Number(70) -> 70)
  val late = List[(Any, Int)](I -> 9, Other.A -> 9, Other.C -> 9, (null, 9), 0 -> 9, "A" -> 9)
  for cases <- List(usual, usual ++ late) do
    println(Iterator.continually(cases).take(5000).flatten.count((token, wanted) => weight(token) == wanted))
