include "units.mzn";
function var int@$u: doubled(var int@$u: a) = 2 * a;
function var int@$u: plus(var int@$u: a, var int@$u: b) = a + b;
function var int@$u: later(var int@$u: a, var int@$u: b) = max(a, b);
predicate before(var int@coord($u): s, int@$u: d, var int@coord($u): t) = s + d <= t;
var int@coord(s): p; int@s: d;
constraint later(p, p) = p /\ doubled(d) = plus(d, d) /\ before(p, d, p);
constraint doubled(p) > 0; %! coordinate
constraint plus(p, p) > 0; %! coordinate
constraint before(d, p, p); %! coordinate
