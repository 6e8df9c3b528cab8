% With one scale to each family there is nothing to guess, but for a slip between two families.
include "units.mzn";
int@(euro/hour): wage; float@kg: load; int@euro: budget; int@cent: stamp; float@sterling: duty;
var 0..9: worked; float: limit; float: fill; float: exchange;
constraint wage * worked <= budget /\ load <= limit * fill /\ duty * exchange <= budget;
var 0..20: letters; %! assumed-scale "euro/cent" "cent (of the dollar)"
constraint letters * stamp <= budget;
