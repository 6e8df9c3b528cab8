% The one written coordinate makes an axis of what calls pass for it.
predicate before(var int@coord($u): s, int: d, var int: t) = s + d <= t;
var int: p; int: d;
constraint before(p, d, p) /\ before(d, p, p);
