unit type colour; unit type car;
set of int@colour: COLOUR = 1..3;
int@colour: red = 1; int@colour: green = 2; int@colour: blue = 3;
int@car: n_cars;
array[1..n_cars] of var COLOUR: paint;
constraint forall(c in 2..n_cars)(paint[c] != paint[c - 1] /\ paint[c] > 1);
