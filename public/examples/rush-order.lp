\ North's rush order cannot be met without overtime y, and the joint order needs more of it still.
Maximize
 profit: 4 x1 + 5 x2 + 9 x3 + 2 x4 - 6 y
Subject To
\ @common
 order: x1 + x2 + x3 + x4 >= 16
\ @block North
 a1: x1 + x2 >= 4
 a2: x1 + 2 x2 - y <= 1
\ @block South
 b1: x3 <= 4
 b2: 2 x3 + x4 - y <= 3
Bounds
 y <= 9
End
