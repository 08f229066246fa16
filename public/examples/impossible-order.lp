\ Two plants are asked for more than their steel can make.
Maximize
 profit: 7 x1 + 5 x2 + 9 x3 + 5 x4
Subject To
\ @common
 steel: 2 x1 + 2 x2 + 3 x3 + x4 <= 16
 order: x1 + x2 + x3 + x4 >= 14
\ @block North
 a1: x1 + x2 <= 9
 a2: x1 <= 4
\ @block South
 b1: x3 + x4 <= 8
 b2: x3 <= 3
End
