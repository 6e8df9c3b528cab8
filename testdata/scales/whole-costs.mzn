include "units.mzn";
int@(euro/hour): wage; array[1..2] of var 0..200@minute: worked;
var 0..999: paid; %! assumed-scale "taken to be in euro"
constraint paid = wage * worked[1];
var 0..999: bounded = wage * worked[2]; %! assumed-scale "could be in euro"
int: budget;
constraint wage * sum(worked) <= budget;
