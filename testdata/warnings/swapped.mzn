include "globals.mzn";
int: n;
array[1..n] of var 0..9: start; array[1..n] of int: duration; array[1..n] of int: r;
constraint cumulative(start, duration, r, 2);
constraint cumulative(duration, start, r, 2); %! swapped-arguments
constraint disjunctive(duration, start); % mzu: ignore
