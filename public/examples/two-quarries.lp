\ Two quarries cut two kinds of stone each. They share a crusher and a railway.
Maximize
 profit: 9 x1 + 3 x2 + 8 x3 + 6 x4
Subject To
\ @common
 crusher: x1 + x2 + 2 x3 + 2 x4 <= 28
 rail: 2 x1 + 2 x3 <= 8
\ @block East
 a1: x1 + x2 <= 12
 a2: x1 <= 6
\ @block West
 b1: x3 + x4 <= 10
 b2: x3 + 2 x4 <= 11
End
