\ North may make any amount of x2 if South recycles the scrap, as x4: a limit was forgotten.
Maximize
 profit: 9 x1 + 3 x2 + 2 x3 - 3 x4
Subject To
\ @common
 scrap: x1 + x2 + x3 - 2 x4 <= 12
\ @block North
 a1: x1 - x2 <= 2
 a2: x1 <= 3
\ @block South
 b1: x3 <= 6
 b2: x3 - x4 <= 4
End
