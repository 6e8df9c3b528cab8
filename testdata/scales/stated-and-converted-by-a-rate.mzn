% 15 converts minutes to slots, and gets that rate.
int: open_minutes; int: slots = open_minutes div 15; var 0..slots: used;
int: load_kg; %: kg
var int: carried; %: kg
constraint carried <= load_kg /\ used > 2;
%? accepts used > 2 => used > 2 /\ used <= slots
%? unit open_minutes minute
