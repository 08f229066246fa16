\ Seed y is bought before anyone knows whether the year will be wet or dry. No row is common.
Maximize
 profit: 5 x1 + 8 x2 + 2 x3 + 7 x4 - 4 y
Subject To
\ @block Wet
 a1: x1 + 2 x2 <= 6
 a2: x1 + x2 - y <= 2
\ @block Dry
 b1: x3 + x4 <= 8
 b2: 2 x3 + x4 - y <= 5
End
