include "units.mzn";
float@percent: efficiency = 80.0; float@MWh: stored = 8.0;
float@MWh: lost = stored * (1 / efficiency - 1); %= 2.0
float@MWh: dry = stored * (1 - 250.0@(gram/kg)); %= 6.0
float@kW: most = 2500.0;
var (0.0..most)@MW: output_; %= 2.5
constraint output_ = ub(output_);
int@coord(minute): clock = 500;
int@1: hours = (clock div 60 mod 24)@!1; %= 8
int@1: quarters = clock div 15@minute; %= 33
opt set of int@kg: sizes = {1, 3};
opt set of int@gram: fine = sizes;
constraint 3000 in deopt(fine);
var (1.0..most)@MW: least; %= 1.0
constraint least = lb(least);
float@(percent/hour): leak = 4.0;
float@MWh: kept = 100.0@MWh * (1 - leak * 750.0@minute); %= 50.0
