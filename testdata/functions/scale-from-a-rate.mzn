include "units.mzn";
function int@$u: left(int@$u: route, int@($u/$v): pace, int@$v: spent) = route - pace * spent;
function int: remaining(int: route, int: pace, int: spent) = route - pace * spent;
int@km: route = 3;
int@(m/s): pace = 4;
int@s: spent = 500;
int@minute: later = 10;
any: a = left(route, pace, spent); %: m %= 1000
any: b = left(route, pace, later); %: m %= 600
any: c = remaining(route, pace, spent); %: m %= 1000
any: d = left(route, 1@(km/minute), 2@minute); %: km %= 1
any: e = left(route, 1@(km/s), 1@minute); %: km %= -57
