include "units.mzn";
float@MW: power; int@minute: step; int@hour: drive; int@km: north; int@mile: east; int@(euro/hour): wage;
float: energy = power * step;
function string: clock(int@minute: t) = "\(t div 60) hours";
output ["\(energy)"]; %! assumed-scale "shown in MW*minute" "never writes"
output [show(north + east)]; %! assumed-scale "shown in mm"
output [show(wage * step)]; %! assumed-scale "shown in euro*minute/hour"
output ["\(drive + step) hours"]; %! stated-scale "shown in minute" "says hour"
output ["time (hours): " ++ show(2 * step)]; %! stated-scale
output ["\(north) miles"]; %! stated-scale
output ["\(power * step) MWh"]; %! stated-scale "says MWh"
output ["\(step / drive) percent"]; %! stated-scale
output ["\(100 * step / drive) percent"];
output ["\(drive + step) minutes, \(step div 60) hours, \(float(hour, step)) hours"];
float@(euro/litre): price; int@euro: budget; int@gallon: tank;
output [show(budget / price), show(north / step), show(power * drive), show(north * north)];
