package riser.text

import riser.natives.Host

/** The date and time at a number of milliseconds since 1970, where clocks are `offset` seconds ahead of UTC. As in
  * Java's `Calendar`, days before 15 October 1582 are Julian, and years before 1 count backwards.
  */
final class Moment(millis: Long, offset: Int):
  private val seconds: Long = Math.floorDiv(millis, 1000L)
  private val days: Long = Math.floorDiv(seconds + offset, Moment.Day)
  private val secondOfDay: Int = Math.floorMod(seconds + offset, Moment.Day).toInt

  private val isJulian: Boolean = days < Moment.FirstGregorianDay

  /** Year 0 is 1 BC. */
  private val year: Int =
    var guess = (1970.0 + days / (if isJulian then 365.25 else 365.2425)).toInt + 1
    while daysBefore(guess) > days do guess -= 1
    guess

  /** From 0, as is `month`. */
  private val dayOfYear: Int = (days - daysBefore(year)).toInt
  private val month: Int = (0 until 12).findLast(month => startOf(month) <= dayOfYear).get

  private def yearOfEra: Int = if year > 0 then year else 1 - year

  private def daysBefore(year: Int): Long =
    val skippedLeapDays = if isJulian then 2 else Math.floorDiv(year - 1, 100) - Math.floorDiv(year - 1, 400)
    Moment.StartOfYearOne + 365L * (year - 1) + Math.floorDiv(year - 1, 4) - skippedLeapDays

  private def startOf(month: Int): Int =
    val february = (daysBefore(year + 1) - daysBefore(year)).toInt - 337
    List(31, february, 31, 30, 31, 30, 31, 31, 30, 31, 30).take(month).sum

  private def padded(value: Int, width: Int): String = "0" * (width - value.toString().length()) + value
  private def fields(separator: String, names: String): String = names.map[String](field(_)).mkString(separator)

  /** The text for a conversion that follows `%t`, or null if there is no such conversion. */
  def field(conversion: Char): String = conversion match
    case 'H' => padded(secondOfDay / 3600, 2)
    case 'I' => padded(field('l').toInt, 2)
    case 'k' => (secondOfDay / 3600).toString()
    case 'l' => ((secondOfDay / 3600 + 11) % 12 + 1).toString()
    case 'M' => padded(secondOfDay / 60 % 60, 2)
    case 'S' => padded(secondOfDay % 60, 2)
    case 'L' => padded(Math.floorMod(millis, 1000), 3)
    case 'N' => field('L') + "000000"
    case 'p' => if secondOfDay < Moment.Day / 2 then "am" else "pm"
    case 'z' => (if offset < 0 then "-" else "+") + padded(offset.abs / 3600 * 100 + offset.abs / 60 % 60, 4)
    case 'Z' => Host.zoneName(seconds)
    case 's' => (millis / 1000L).toString()
    case 'Q' => millis.toString()
    case 'B' => Moment.Months.split(' ')(month)
    case 'b' | 'h' => field('B').take(3)
    case 'A' => Moment.Weekdays.split(' ')(Math.floorMod(days, 7))
    case 'a' => field('A').take(3)
    case 'C' => padded(yearOfEra / 100, 2)
    case 'Y' => padded(yearOfEra, 4)
    case 'y' => padded(yearOfEra % 100, 2)
    case 'j' => padded(dayOfYear + 1 - (if year == 1582 && !isJulian then Moment.DaysLeftOut else 0), 3)
    case 'm' => padded(month + 1, 2)
    case 'd' => padded(dayOfYear - startOf(month) + 1, 2)
    case 'e' => (dayOfYear - startOf(month) + 1).toString()
    case 'R' => fields(":", "HM")
    case 'T' => fields(":", "HMS")
    case 'r' => fields(":", "IMS") + " " + field('p').toUpperCase()
    case 'D' => fields("/", "mdy")
    case 'F' => fields("-", "Ymd")
    case 'c' => fields(" ", "abdTZY")
    case _ => null

object Moment:
  private final val Day = 86400L
  private final val StartOfYearOne = -719162L
  private final val FirstGregorianDay = -141427L
  private final val DaysLeftOut = 10
  private final val Months = "January February March April May June July August September October November December"
  /** From the first day of 1970. */
  private final val Weekdays = "Thursday Friday Saturday Sunday Monday Tuesday Wednesday"

  def local(millis: Long): Moment = new Moment(millis, Host.zoneOffset(Math.floorDiv(millis, 1000L)))
