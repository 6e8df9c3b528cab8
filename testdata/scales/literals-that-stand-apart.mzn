include "units.mzn";
var 2..2@kg: a; var 3..3@gram: b; var 4..4@minute: c;
solve :: int_search([a, b], input_order, indomain_min) satisfy;
output [show([a, b]), show([a, c])];
%? prints [2000, 3][2, 4]
