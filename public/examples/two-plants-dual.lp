\ The dual of Two plants. Each variable is the price of a row there, and steel and trucks now tie the blocks as columns.
Minimize
 worth: 25 steel + 13 trucks + 7 a1 + 10 a2 + 9 b1 + 5 b2
Subject To
\ @block North
 x1: 3 steel + 2 trucks + a1 + 2 a2 >= 5
 x2: 2 steel + trucks + a1 + a2 >= 4
\ @block South
 x3: 3 steel + trucks + b1 + b2 >= 8
 x4: steel + b1 >= 3
End
