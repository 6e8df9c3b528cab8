%? include lib
include "units.mzn";
include "tools.mzn";
int@kg: w;
var int: x; %: kg
var int: y;
constraint near(x, w) /\ y <= ceiling;
%? same y ceiling
