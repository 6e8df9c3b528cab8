% The kg of kg/kg is a real unit too, so the names are not made units.
include "units.mzn";
float@(kg/kg): share;
int: drive_hours; %: time
var 0..900: shift_minutes; %: time
constraint shift_minutes >= 60 * drive_hours /\ share <= 1.0;
