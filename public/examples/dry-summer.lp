\ Two orchards planned for plenty of water. As t falls, it shrinks to what there is.
Maximize
 profit: 6 x1 + 2 x2 + 6 x3 + 5 x4
Subject To
\ @common
 water: 3 x1 + 3 x2 + 3 x3 + 2 x4 <= 14
\ @block Upper
 a1: x1 + 2 x2 <= 6
 a2: x1 <= 4
\ @block Lower
 b1: x3 + x4 <= 5
 b2: 2 x3 + x4 <= 6
End
