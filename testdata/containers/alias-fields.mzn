include "units.mzn";
type Leg = record(int: length, int@minute: drive, bool: toll);
type Tour = record(array[int] of Leg: legs);
Leg: first;
array[1..2] of Tour: tours;
int@km: range;
constraint first.length <= range;
%? unit Leg.length km
%? unit first.length km
%? unit first.drive minute
%? unit tours.legs.length km
