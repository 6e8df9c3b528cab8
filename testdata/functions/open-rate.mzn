include "units.mzn";
function int: left(int: route, int: pace, int: spent) = route - pace * spent;
int@km: route;
int@s: spent;
int@minute: later;
int: pace; %! ambiguous-scale "pace"
any: a = left(route, pace, spent);
any: b = left(route, pace, later);
int: steady; %: km minute^-1 %! assumed-scale "km/s"
any: c = left(route, steady, later); %: km
