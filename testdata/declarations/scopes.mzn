include "units.mzn";
int@kg: x; int@s: s; int@m: unit; int@m: coord;
constraint let { int@s: x = s } in x = s;
constraint let { int@s: x = s } in let { any: y = x } in y = unit; %! unit-mismatch
constraint forall(x in 1..s)(x <= s);
constraint forall(x in 1..s)(true) /\ x = s; %! unit-mismatch
constraint let { constraint x = coord } in true; %! unit-mismatch
constraint let { var 0..x: y = s } in true; %! unit-mismatch
predicate shadows(int@s: x) = x = s;
constraint later = s; %! unit-mismatch
int: later = x;
output ["\(x + s)"]; %! unit-mismatch
output [show(x - s)]; %! unit-mismatch
solve :: int_search([x + s], input_order, indomain_min) %! unit-mismatch
  minimize x + unit; %! unit-mismatch
