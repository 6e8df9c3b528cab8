% The masses are written as plain mass, and stay so. The times are still open.
unit type mass;
int@mass: load_kg; var int: carried_kg; %: mass
int: drive_hours; %: hour
var 0..900: shift_minutes; %: minute
constraint shift_minutes >= 60 * drive_hours /\ carried_kg <= load_kg;
%? unit carried_kg mass
%? casts 0
