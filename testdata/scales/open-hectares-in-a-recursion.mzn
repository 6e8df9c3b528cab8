include "units.mzn";
float@hectare: first;
float: added; %: hectare
function float: cleared(int: n) = if n = 0 then first else cleared(n - 1) + added endif;
float@hectare: total = cleared(2);
