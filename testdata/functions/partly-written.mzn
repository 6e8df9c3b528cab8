% Completing these signatures decides whether the written $u takes a coordinate.
include "units.mzn";
function var int: latest(var int@$u: a, var int: b) = max(a, b);
predicate ahead(var int: first, int@$u: gap, var int: second) = first + gap <= second;
var int@coord(minute): noon;
int: pause;
constraint latest(noon, noon) = noon /\ ahead(noon, pause, noon);
%? unit pause minute
