include "units.mzn";
include "parts/weights.mzn";
int: total = cap + spare; %: kg
%? unit spare kg
%? unit deepest kg
%? rejects cap + spare => cap * cap + spare
