% A rate is a factor of the product that its sum is in, so the plain unit goes to that product.
unit type worth; unit type leg; unit type distance;
int@(worth/distance): toll; int@(worth/distance): cost_rate; int@leg: n_legs;
array[1..n_legs] of var 0..900@distance: distance;
solve minimize sum(i in 1..n_legs)((toll + cost_rate) * distance[i])@worth;
