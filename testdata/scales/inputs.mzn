% An input without a unit is named if the model writes another scale that it could be in.
include "units.mzn";
float@(euro/MWh): hedged; float@MW: bought; int@minute: step; float@percent: losses; var float@euro: bill;
float: spot; %! assumed-scale "euro/MW/minute" "could be in euro/MWh"
constraint bill >= (hedged + 0.0) * bought * step + spot * bought * step;
float: margin = 0.1; %! assumed-scale "plain number" "percent"
constraint bill * (1 + margin) <= 900.0;
float: leak; %! assumed-scale "percent/minute"
var float@MW: kept = bought * (1 - leak * step);
float: most; %! assumed-scale "percent"
constraint kept / bought <= most;
float: fee;
constraint fee <= bill;
record(float: pause, int: crew): plan = (pause: 20.0, crew: 2); %! assumed-scale "plan.pause"
constraint plan.pause <= step;
int: sites; array[1..sites] of var 0..1: open;
constraint sum(open) * bill <= sites * fee;
float: weight; %! assumed-scale "euro/MWh"
solve minimize weight * kept * step;
%? open spot margin leak most weight
