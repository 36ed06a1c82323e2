println(“hello”)
-----
val c = ‘a’
-----
val a = 1
-----
val a​ = 1
-----
val a = b – c
-----
val a = 1
-----
val a = 
-----
val a = §
-----
/* a /* b */
-----
val `a = 1
-----
val `` = 1
