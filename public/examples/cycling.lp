\ Every limit of the Loop block but one is 0, and the largest-rate rule circles its corner in six pivots.
\ That block is a classic textbook example of cycling.
Maximize
 profit: 10 x1 - 57 x2 - 9 x3 - 24 x4 + 2 x5 + x6
Subject To
\ @common
 steel: x1 + x5 + x6 <= 5
\ @block Loop
 a1: 0.5 x1 - 5.5 x2 - 2.5 x3 + 9 x4 <= 0
 a2: 0.5 x1 - 1.5 x2 - 0.5 x3 + x4 <= 0
 a3: x1 <= 1
\ @block Plain
 b1: x5 + 2 x6 <= 4
End
