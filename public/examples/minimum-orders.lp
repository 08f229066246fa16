\ Two plants must each fill a minimum order, and together a contract, at the least cost.
Minimize
 cost: 8 x1 + 5 x2 + 5 x3 + 3 x4
Subject To
\ @common
 contract: x1 + x2 + 3 x3 + 2 x4 >= 23
 steel: x1 + 2 x2 + x3 + x4 <= 19
\ @block North
 a1: x1 + x2 >= 6
 a2: 2 x1 + x2 <= 11
\ @block South
 b1: x3 + 2 x4 >= 8
 b2: 2 x3 + 2 x4 <= 12
End
