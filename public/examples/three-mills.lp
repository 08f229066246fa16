\ Three sawmills cut boards and beams, from the timber of one forest.
Maximize
 profit: 6 x1 + 5 x2 + 9 x3 + 5 x4 + 6 x5 + 9 x6
Subject To
\ @common
 timber: x1 + x2 + 2 x3 + 2 x4 + 2 x5 + x6 <= 18
\ @block Lake
 a1: x1 + x2 <= 8
 a2: x1 <= 2
\ @block Ford
 b1: 2 x3 + x4 <= 7
 b2: x3 <= 1
\ @block Glen
 c1: x5 + x6 <= 6
 c2: x6 <= 2
End
