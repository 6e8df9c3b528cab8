% A mix over two lines is silenced on the line of either side.
array[1..3] of int: weight; array[1..3] of int: price; int: max_weight;
array[1..3] of var bool: take;
constraint sum(c in 1..3)(take[c] * price[c])
  <= max_weight; % mzu: ignore suspicious-mix
