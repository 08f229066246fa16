\ Two potteries make bowls and jugs. They share a clay pit and a kiln.
Maximize
 profit: 5 x1 + 4 x2 + 3 x3 + 4 x4
Subject To
\ @common
 clay: x1 + 2 x2 + x3 + x4 <= 11
 kiln: x1 + x2 + x3 + 2 x4 <= 20
\ @block Hill
 a1: x1 + x2 <= 6
 a2: 2 x1 + x2 <= 10
\ @block Vale
 b1: x3 + 2 x4 <= 13
 b2: 2 x3 + x4 <= 14
End
