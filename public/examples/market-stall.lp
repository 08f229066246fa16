\ Two stages. A van is loaded with ices y1 and soup y2 before the weather is known, and then the stall sells what it can.
Maximize
 profit: 6 x1 + 2 x2 + x3 + 7 x4 - 2 y1 - 3 y2
Subject To
\ @common
 van: y1 + y2 <= 7
\ @block Sun
 a1: x1 - y1 <= 1
 a2: x2 - y2 <= 2
 a3: x1 + x2 <= 9
\ @block Rain
 b1: x3 - y1 <= 1
 b2: x4 - y2 <= 2
 b3: x3 + x4 <= 6
End
