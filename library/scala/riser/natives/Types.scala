package riser.natives

/** Exact types. Each is passed as an object that has no fields and one type argument, which is the type. */
object Types:
  /** An object of the class of `model` for the type that `value` was made with. */
  @native def ofValue(model: AnyRef, value: AnyRef): AnyRef

  /** A tuple like this one, whose type arguments are the types that its elements were made with. */
  @native def narrowed(tuple: AnyRef): AnyRef

  @native def name(of: AnyRef): String
  @native def show(of: AnyRef): String
  @native def hash(of: AnyRef): Int
  @native def arity(of: AnyRef): Int
  @native def argument(of: AnyRef, index: Int): AnyRef
