package reflecting

import riser.reflect.*

def number: Type = typeOf[Int]
