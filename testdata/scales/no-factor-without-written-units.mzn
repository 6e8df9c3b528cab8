include "units.mzn";
int@hour: shift = 2;
int: minutes = shift * 60; %: hour %= 120
var 0..500: seconds; %: hour %= 120
constraint seconds = minutes; %! stated-scale
