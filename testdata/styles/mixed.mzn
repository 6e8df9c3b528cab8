include "units.mzn";
int/*@hour*/: h = 2;
int@minute: mins = h; %= 120
