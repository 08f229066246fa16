\ One reservoir, of size y, serves both summer and winter. No row is common.
Maximize
 profit: 7 x1 + 8 x2 + 8 x3 + 3 x4 - 3 y
Subject To
\ @block Summer
 a1: x1 + 2 x2 <= 12
 a2: x1 + x2 - y <= 2
\ @block Winter
 b1: x3 + 2 x4 <= 11
 b2: x3 + x4 - y <= 4
End
