include "globals.mzn";
include "units.mzn";

enum FRUIT;
array[1..9] of var FRUIT: pick;
array[1..9] of var int@kg: mass;
array[FRUIT] of FRUIT: fruits;
array[f of FRUIT] of var int@f: fine;
array[f of FRUIT] of int@f: least;
array[FRUIT] of var int@FRUIT: coarse;
array[FRUIT] of var int@dollar: price;
array[1..3] of int@kg: sizes;
array[1..3] of int@s: waits;
array[1..3] of var int: times;
FRUIT: best;
set of FRUIT: ripe;
set of int@kg: heavy;
var int@FRUIT: n;
var int: k;
int@kg: one;
int@s: wait;

constraint count(pick, best) = n;
constraint count(pick, best, n);
constraint count(pick, best, one); % ERROR
constraint count(mass, one) = k;
constraint count(mass, wait) = k; % ERROR
constraint count_geq(mass, one, k);
constraint count_geq(mass, k, one) /\ count_leq(mass, wait, k); % ERROR
constraint count(i in 1..9)(mass[i] > one) = k;
constraint among(n, pick, ripe);
constraint among(mass, heavy) = k;
constraint among(k, waits, heavy); % ERROR
constraint among(wait, pick, ripe); % ERROR
constraint nvalue(n, pick);
constraint nvalue(mass) = k;
constraint nvalue(pick) = one; % ERROR
constraint global_cardinality(pick, fruits, fine);
constraint global_cardinality(pick, fruits, coarse);
constraint global_cardinality(pick, fruits, least, least);
constraint global_cardinality(mass, sizes, times);
constraint global_cardinality_closed(pick, fruits, fine);
constraint global_cardinality_low_up(mass, sizes, [0, 0, 0], [2, 2, 2]);
constraint coarse = global_cardinality(pick, fruits);
constraint global_cardinality(pick, fruits, price); % ERROR
constraint global_cardinality(mass, waits, times); % ERROR
constraint global_cardinality_closed(mass, waits, times); % ERROR
