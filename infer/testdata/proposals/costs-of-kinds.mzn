% A single number that bounds coordinates is an extent.
% A signature outweighs a name.

include "disjunctive.mzn";
unit type time;
array[1..3] of var 0..99@coord(time): start; array[1..3] of int@time: duration;
constraint forall(i in 1..2)(start[i] + duration[i] <= start[i + 1]);
var int@extent(time): z;
constraint start[3] + duration[3] <= z;
array[1..3] of var 0..99@coord(time): lag;
constraint disjunctive(lag, duration);
