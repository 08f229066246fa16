\ Two dairies share milk, and must fill a joint order.
Maximize
 profit: 6 x1 + 3 x2 + 8 x3 + 7 x4
Subject To
\ @common
 milk: 3 x1 + x2 + 3 x3 + 3 x4 <= 27
 order: x1 + x3 + 2 x4 >= 11
\ @block Vale
 a1: x1 + x2 <= 6
 a2: 2 x1 + x2 <= 11
\ @block Moor
 b1: x3 + x4 <= 12
 b2: x3 <= 10
End
