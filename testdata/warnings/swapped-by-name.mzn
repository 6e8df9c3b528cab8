% The units follow the names, so that they still fit once the call is corrected.
include "globals.mzn";
int: horizon; int: room;
array[1..3] of int: duration;
array[1..3] of var 0..9: start;
constraint max(start) <= horizon /\ sum(duration) <= room /\ horizon - min(start) = room;
constraint disjunctive(duration, start); %! swapped-arguments "their names"
%? coord start
%? delta duration
