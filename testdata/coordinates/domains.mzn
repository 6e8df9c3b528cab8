include "units.mzn";
int@s: horizon; int@coord(s): last;
set of int@coord(s): TIME = 0..horizon;
set of int@s: SPAN = 0..last;
var TIME: p; var TIME@s: d; var SPAN: e; var (0..horizon)@coord(s): q; var 0..last: open;
array[TIME] of bool: busy;
constraint p + d = q /\ p + e = q /\ busy[p] /\ busy[d];
constraint p + open = q /\ open = q;
constraint p + p > 0; %! coordinate
constraint forall(t in TIME)(t + p > 0); %! coordinate
constraint forall(t in 0..last)(t + p > 0);
%? coord p q
%? delta d e
