include "units.mzn";
int@hour: h; int@minute: mins; int@km: route; int@(m/hour): pace;
function int@$u: add(int@$u: a, int@$u: b, int@$u: c) = a + b + c;
var int: x; %! ambiguous-scale "hour" "minute"
var int: y; %! assumed-scale "y"
constraint x = y /\ x <= h /\ y <= mins;
var int: v; %! ambiguous-scale "km"
constraint v * h = route /\ v <= pace;
any: passed = add(h, mins, 5); %! ambiguous-scale
any: zero = add(h, mins, 0);
int: rate = 60; %! assumed-scale "minute/hour"
int@minute: by_name = h * rate; %! converted-twice
int@minute: by_local = let { int: t = h * 60 } in t; %! converted-twice
