package java.lang

import riser.natives.{Classes, Objects}

/** The root of every reference type, which Scala calls `AnyRef`. */
class Object:
  def equals(that: Any): scala.Boolean = this eq that.asInstanceOf[AnyRef]
  def hashCode(): Int = Objects.identityHash(this)
  def toString(): String = getClass().getName().concat("@").concat(Integer.toHexString(hashCode()))
  final def getClass(): Class[?] = Classes.classObject(Classes.idOf(this)).shownFor(this)

  protected def clone(): Object =
    if this.isInstanceOf[Cloneable] then Objects.copy(this)
    else throw new CloneNotSupportedException(getClass().getName())

  /** Never called: the collector runs no finalizers. */
  protected def finalize(): Unit = ()
