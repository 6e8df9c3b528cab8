include "units.mzn";
int@kph: v; int@hour: t; int@kWh: e; int@metre: d; int@sec: u;
constraint v = e; %! unit-mismatch "kph" "kWh"
constraint v / t = v; %! unit-mismatch "kph/hour"
constraint d = u; %! unit-mismatch "metre" "sec"
int@kph: declared = t; %! unit-mismatch "expected \"kph"
int@(euro/MWh): price; int@euro: bill; int@kW: draw; float@(kJ/(kg*kelvin)): capacity; int@kg: load;
constraint bill = price; %! unit-mismatch "expected \"euro\", but got \"euro/MWh\""
constraint bill = price * load; %! unit-mismatch "got \"euro*kg/MWh\""
constraint e = draw; %! unit-mismatch "expected \"kWh = kW*hour\", but got \"kW\""
constraint bill = capacity; %! unit-mismatch "got \"kJ/(kg*kelvin)\""
constraint bill = bill / load; %! unit-mismatch "got \"euro/kg\""
