package scala.util

import scala.util.control.{ControlThrowable, NonFatal}

/** Runs a block with a resource, and releases the resource however the block ends. */
object Using:
  trait Releasable[-R]:
    def release(resource: R): Unit

  object Releasable:
    implicit object AutoCloseableIsReleasable extends Releasable[AutoCloseable]:
      def release(resource: AutoCloseable): Unit = resource.close()

  def apply[R: Releasable, A](resource: => R)(f: R => A): Try[A] = Try[A](Using.resource[R, A](resource)(f))

  def resource[R, A](resource: R)(body: R => A)(implicit releasable: Releasable[R]): A =
    Manager.run[A](use => body(use[R](resource)))

  def resources[R1: Releasable, R2: Releasable, A](resource1: R1, resource2: => R2)(body: (R1, R2) => A): A =
    Manager.run[A](use => body(use[R1](resource1), use[R2](resource2)))

  def resources[R1: Releasable, R2: Releasable, R3: Releasable, A](resource1: R1, resource2: => R2, resource3: => R3)(
      body: (R1, R2, R3) => A
  ): A =
    Manager.run[A](use => body(use[R1](resource1), use[R2](resource2), use[R3](resource3)))

  def resources[R1: Releasable, R2: Releasable, R3: Releasable, R4: Releasable, A](
      resource1: R1,
      resource2: => R2,
      resource3: => R3,
      resource4: => R4
  )(body: (R1, R2, R3, R4) => A): A =
    Manager.run[A](use => body(use[R1](resource1), use[R2](resource2), use[R3](resource3), use[R4](resource4)))

  /** Holds any number of resources, and releases the newest first. */
  final class Manager private ():
    private var releases: List[() => Unit] = Nil
    private var isOpen: Boolean = true

    def apply[R: Releasable](resource: R): resource.type =
      acquire[R](resource)
      resource

    def acquire[R](resource: R)(implicit releasable: Releasable[R]): Unit =
      if resource == null then throw new NullPointerException("null resource")
      if !isOpen then throw new IllegalStateException("Manager has already been closed")
      releases = (() => releasable.release(resource)) :: releases

    /** Releases everything, and returns the gravest of `failure` and what the releases throw, or null. */
    private def close(failure: Throwable): Throwable =
      isOpen = false
      releases.foldLeft[Throwable](failure): (gravest, release) =>
        try
          release()
          gravest
        catch case thrown: Throwable => if gravest == null then thrown else merge(gravest, thrown)

  object Manager:
    def apply[A](op: Manager => A): Try[A] = Try[A](run[A](op))

    private[Using] def run[A](op: Manager => A): A =
      val manager = new Manager()
      val result =
        try op(manager)
        catch case thrown: Throwable => throw manager.close(thrown)
      val failure = manager.close(null)
      if failure != null then throw failure
      result

  /** The graver exception, or else the earlier, with the other suppressed. */
  private def merge(earlier: Throwable, later: Throwable): Throwable =
    val (kept, other) = if gravity(later) > gravity(earlier) then (later, earlier) else (earlier, later)
    kept.addSuppressed(other)
    kept

  private def gravity(thrown: Throwable): Int = thrown match
    case _: ControlThrowable => 0
    case NonFatal(_) => 1
    case _: VirtualMachineError => 4
    case _: LinkageError => 3
    case _ => 2
