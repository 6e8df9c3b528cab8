include "units.mzn";
var int@coord(s): p; var int@s: d;
var int: x; var int: y = p; var int: z = d;
function var int: twice(var int: a) = a + a;
constraint x = p /\ x = d /\ 2 * x >= 0 /\ x + x >= 0;
constraint y + y >= 0 /\ z = p;
constraint twice(p) >= 0;
