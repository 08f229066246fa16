\ Three bakeries make bread and buns, from one store of flour.
Maximize
 profit: 5 x1 + 8 x2 + 4 x3 + 2 x4 + 8 x5 + 5 x6
Subject To
\ @common
 flour: x1 + 2 x2 + x3 + x4 + 2 x5 + x6 <= 24
\ @block Hill
 a1: x1 + x2 <= 9
 a2: x1 <= 3
\ @block Quay
 b1: x3 + x4 <= 8
 b2: x3 <= 3
\ @block Park
 c1: x5 + x6 <= 9
 c2: x6 <= 2
End
