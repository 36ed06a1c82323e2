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
  object `3.8`
  object `3.1-migration`
  object `3.2-migration`
  object `3.3-migration`
  object `3.4-migration`
  object `3.5-migration`
  object `3.6-migration`
  object `3.7-migration`
  object `3.8-migration`

/** The types of the features that Scala 2 had. */
object languageFeature:
  sealed trait implicitConversions
  object implicitConversions extends implicitConversions
  sealed trait postfixOps
  object postfixOps extends postfixOps
  sealed trait higherKinds
  object higherKinds extends higherKinds
  sealed trait existentials
  object existentials extends existentials
  sealed trait reflectiveCalls
  object reflectiveCalls extends reflectiveCalls
  sealed trait dynamics
  object dynamics extends dynamics
