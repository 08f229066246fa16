\ Three jobs are each split between two machines, whose hours are limited.
Minimize
 cost: 2 x1 + 9 x2 + 6 x3 + 9 x4 + 3 x5 + 7 x6
Subject To
\ @common
 lathe: x1 + x3 + x5 <= 6
 mill: x2 + x4 + 2 x6 <= 14
\ @block Axles
 a: x1 + x2 = 6
\ @block Bolts
 b: x3 + x4 = 6
\ @block Cogs
 c: x5 + x6 = 5
End
