% A duration in the place of a start is still no coordinate.

include "globals.mzn";
int: horizon; int: room;
array[1..3] of int: duration;
array[1..3] of var 0..9: start;
constraint max(start) <= horizon /\ sum(duration) <= room /\ horizon - min(start) = room;
constraint disjunctive(duration, start);
% Open: horizon@extent(time) room@time duration@time start@coord(time)
