include "units.mzn";
int@kph: v; int@hour: t; int@kWh: e; int@metre: d; int@sec: u;
constraint v = e; %! unit-mismatch "kph" "kWh"
constraint v / t = v; %! unit-mismatch "kph/hour"
constraint d = u; %! unit-mismatch "metre" "sec"
int@kph: declared = t; %! unit-mismatch "expected \"kph"
