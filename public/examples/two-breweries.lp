\ Two breweries make two beers each. They share malt and hops.
Maximize
 profit: 2 x1 + 5 x2 + 5 x3 + 3 x4
Subject To
\ @common
 malt: x1 + x2 + x3 + x4 <= 20
 hops: x2 + x3 + x4 <= 13
\ @block Town
 a1: x1 + x2 <= 9
 a2: 2 x1 + x2 <= 10
\ @block Abbey
 b1: x3 + x4 <= 12
 b2: x3 <= 9
End
