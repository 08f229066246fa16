\ Two print shops share paper. A night shift of y hours runs at both.
Maximize
 profit: 6 x1 + 2 x2 + 4 x3 + 5 x4 - 4 y
Subject To
\ @common
 paper: x1 + 2 x2 + x3 + x4 <= 20
\ @block City
 a1: x1 + x2 <= 10
 a2: x1 - y <= 1
\ @block Port
 b1: x3 + 2 x4 <= 5
 b2: x3 + x4 - y <= 2
End
