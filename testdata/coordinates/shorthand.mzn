include "units.mzn";
unit type instant = coord(time);
unit instant: clock = coord(minute);
var int@clock: opens; var int@clock: closes; var int@minute: stay;
constraint opens + stay = closes;
constraint opens + closes > 0; %! coordinate
%? coord opens closes
