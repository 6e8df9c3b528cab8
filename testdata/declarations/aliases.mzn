include "units.mzn";
type Moment = var int@coord(s);
type Moments = array[1..2] of Moment;
type Loads = set of int@kg;
type Small = 1..3;
Moments: at; Loads: loads; var Moment@s: gap;
Small@kg: light; %: kg
Small@s: brief; %: s
constraint at[1] + gap = at[2] /\ light in loads;
constraint at[1] + at[2] > 0; %! coordinate
constraint gap in loads; %! unit-mismatch
constraint light = brief; %! unit-mismatch
