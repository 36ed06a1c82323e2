given A = b
given a: B[C] = d
given a: B
given (A => B) = c
given A[(B, c.D), E[F], G => H] = i
-----
given a[B: C](using d: D): E[B] with F with
  def g = 1
given [A](using B): C[A] = d
given A with {}
-----
given A[B]:
  def c = 1
given A()
given a: [B: C] => (d: D) => E => F[B]:
  def g = 1
given () => A = b
-----
given a(using B):
    C = d
