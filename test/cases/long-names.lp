\ Long names, and data whose fractions grow long.
maximize
 weekly_contribution_margin: 37.5 oak_dining_tables_north + 21.3 pine_bookcases_north + 13.7 garden_benches_north
   + 41.9 oak_dining_tables_coast + 19.1 pine_bookcases_coast + 17.3 WINDOW_FRAMES_COAST
   + 29.9 x_wardrobes_made_in_the_valley + 23.3 x_cabinets_made_in_the_valley
subject to
 seasoned_timber_from_the_yard: 7.3 oak_dining_tables_north + 3.1 pine_bookcases_north + 2.9 garden_benches_north
   + 6.7 oak_dining_tables_coast + 3.7 pine_bookcases_coast + 1.9 WINDOW_FRAMES_COAST
   + 5.3 x_wardrobes_made_in_the_valley + 4.1 x_cabinets_made_in_the_valley <= 1013
 delivery_van_hours: 1.7 oak_dining_tables_north + 1.3 garden_benches_north + 2.3 oak_dining_tables_coast
   + 1.1 WINDOW_FRAMES_COAST + 1.9 x_wardrobes_made_in_the_valley + 0.7 x_cabinets_made_in_the_valley <= 251
\ @block Northumberland_works
 sawing_hours_north: 11 oak_dining_tables_north + 7 pine_bookcases_north + 5 garden_benches_north <= 997
 finishing_hours_north: 13 oak_dining_tables_north + 3 pine_bookcases_north + 7 garden_benches_north <= 883
 minimum_order_north: pine_bookcases_north + garden_benches_north >= 17
\ @block Coastal_joinery
 sawing_hours_coast: 17 oak_dining_tables_coast + 5 pine_bookcases_coast + 7 WINDOW_FRAMES_COAST <= 1117
 finishing_hours_coast: 7 oak_dining_tables_coast + 11 pine_bookcases_coast + 3 WINDOW_FRAMES_COAST <= 769
 glazing_hours_coast: 2.3 pine_bookcases_coast + 19 WINDOW_FRAMES_COAST <= 601
\ @block Valley_cabinet_makers
 sawing_hours_valley: 13 x_wardrobes_made_in_the_valley + 11 x_cabinets_made_in_the_valley <= 1201
 veneering_hours_valley: 19 x_wardrobes_made_in_the_valley + 7 x_cabinets_made_in_the_valley <= 1307
end
