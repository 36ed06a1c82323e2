package scala

/** A missing member of one of these is a call of `selectDynamic`, `updateDynamic`, `applyDynamic` or `applyDynamicNamed`. */
trait Dynamic extends Any
