include "units.mzn";
function int: in_minutes(int: hours) = hours * 60;
int@hour: shift;
int@minute: span = in_minutes(shift); %! converted-twice
