if a then
  if b then c
else d
-----
if (a)
  b
  c
else if (d) e; else f
-----
if (a) -b else c
if (a) || b then c
if (a).b then c
if (a) (b) else c
-----
if
  val a = b
  a
then c
else
  d
end if
-----
while (a) b
while a
do b
while
  a
  b
do ()
-----
for (a <- b; if c; d = e) yield f
for (a, b) <- c if d do e
for { case A(b) <- c
      D <- e } f
-----
for a <- b
    (c, d) <- e
yield
  f
  g
-----
for
  a = 1
  b <- c
  if d
do e
-----
try a catch case b: B => c finally d
try
  a
catch
case B =>
case C => d
finally e
-----
x match
case 1 =>
  a
  b
case _ if c
  && d => e
f
-----
x match {
  case 1 => y match
    case 2 =>
  case 3 => val a = 1; a
}
-----
def f =
  if a then return
  return
    b
-----
f(a)
  (b)
g(a)
(b)
-----
inline if a then b else c
inline x match { case _ => throw e }
