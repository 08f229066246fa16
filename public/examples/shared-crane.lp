\ Two shipyards share steel. A crane, hired for y days, serves both.
Maximize
 profit: 5 x1 + 4 x2 + 7 x3 + 9 x4 - 8 y
Subject To
\ @common
 steel: x1 + x2 + x3 + 2 x4 <= 16
\ @block Dock
 a1: x1 + x2 <= 11
 a2: 2 x1 - y <= 2
\ @block Slip
 b1: x3 + x4 <= 11
 b2: x3 - y <= 7
End
