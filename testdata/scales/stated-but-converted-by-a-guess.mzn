% Nothing says what 15 converts to, so no time gets a scale. The masses do.
int: open_minutes; int: slots = open_minutes div 15; var 0..slots: used;
int: load_kg; %: kg
var int: carried; %: kg
constraint carried <= load_kg /\ used > 2;
%? accepts used > 2 => used > 2 /\ used <= slots
%? unit open_minutes time
