% What is left of a faulty unit states no scale.
include "units.mzn";
int@(coin/hour): wage; %! unknown-unit "coin"
var 0..200@minute: worked;
var 0..999: paid = wage * worked;
int: rest_minutes;
