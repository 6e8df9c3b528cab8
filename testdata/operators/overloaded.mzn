include "units.mzn";
type Parcel = record(int@kg: weight);
function int@kg: '+'(Parcel: a, Parcel: b) = a.weight + b.weight;
Parcel: box;
int@minute: drive;
any: both = box + box; %: kg
constraint box + box <= drive; %! unit-mismatch
