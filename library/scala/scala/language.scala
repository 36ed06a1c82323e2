package scala

/** Importing one of these switches a feature on. The values mean nothing. */
object language:
  object implicitConversions
  object postfixOps
  object higherKinds
  object existentials
  object reflectiveCalls
  object dynamics
  object adhocExtensions
  object strictEquality
  object unsafeNulls
  object noAutoTupling
  object future
  object `future-migration`
  object `3.0-migration`
  object `3.0`
  object `3.1`
  object `3.2`
  object `3.3`
  object `3.4`
  object `3.5`
  object `3.6`
  object `3.7`
