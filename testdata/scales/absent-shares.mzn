include "units.mzn";
float@kW: rated = 80.0; opt float@percent: unset = <>; opt float@percent: half = 50.0; opt int@permille: tenth = 100;
float@kW: whole = rated * unset; %= 80.0
float@kW: halved = half * rated; %= 40.0
float@kW: doubled = rated / half; %= 160.0
float@kW: undivided = rated / unset; %= 80.0
float@kW: both = rated * tenth * unset; %= 8.0
int@kg: load = 50; opt int@percent: loss = <>;
constraint load * loss <= 60@kg; %! unchecked-scale "absent"
constraint load * (loss default 100@percent) <= 60@kg;
constraint load ~* loss <= 60@kg;
function float: derated(float: power, opt float: by) = power * by; %! unchecked-scale "absent"
float@kW: passed = derated(rated, half); %= 40.0
