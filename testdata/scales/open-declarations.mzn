include "units.mzn";
int@hour: h; int@minute: mins;
int: copy = h; %: hour
int: follows; %: hour %! assumed-scale
constraint follows = copy /\ copy <= mins;
var int: source; %: hour %! assumed-scale
var int@hour: coarse = source;
var int@minute: fine = source;
var 0..h: bounded; %: hour
constraint bounded <= mins;
