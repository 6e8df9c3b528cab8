% A unit counts as written even where it cancels.
include "units.mzn";
float@(kg/kg): moisture; float@gram: most;
float: batch; %! assumed-scale "could be in kg"
constraint moisture * batch <= most;
