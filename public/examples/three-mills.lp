\ Three sawmills cut boards and beams, from the timber of one forest.
Maximize
 profit: 3 x1 + 5 x2 + 5 x3 + 7 x4 + 8 x5 + 3 x6
Subject To
\ @common
 timber: 2 x1 + x2 + x3 + 2 x4 + 2 x5 + x6 <= 15
\ @block Lake
 a1: x1 + x2 <= 6
 a2: x1 <= 3
\ @block Ford
 b1: x3 + x4 <= 4
 b2: x3 <= 5
\ @block Glen
 c1: x5 + x6 <= 8
 c2: x6 <= 5
End
