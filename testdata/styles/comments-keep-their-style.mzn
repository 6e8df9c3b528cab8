/*@: include "units.mzn"; */
int/*@kg*/: cap = 4;
var 0..9: x; %: kg %= 4
constraint x = cap;
