include "units.mzn";
int: position = floor(hour, 130@coord(minute)); %: hour
