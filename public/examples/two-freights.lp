\ Grain (g) and coal (c) go from towns 1, 2 and 3 to the port, town 4, and share the capacity of two lines.
\ g12 is the grain sent from town 1 to town 2. Town 4's balance follows from the others.
Minimize
 cost: 3 g12 + 6 g13 + 2 g23 + 3 g24 + g34
   + 2 c12 + 4 c13 + 2 c23 + 5 c24 + 3 c34
Subject To
\ @common
 line12: g12 + c12 <= 4
 line34: g34 + c34 <= 11
\ @block Grain
 g1: g12 + g13 = 5
 g2: g23 + g24 - g12 = 1
 g3: g34 - g13 - g23 = 1
\ @block Coal
 c1: c12 + c13 = 5
 c2: c23 + c24 - c12 = 1
 c3: c34 - c13 - c23 = 1
End
