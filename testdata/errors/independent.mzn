include "units.mzn";
int@kg: w; int@s: t; int@m: d;
int: broken = w + t; %! unit-mismatch
constraint broken = d;
constraint broken * 2 = w;
constraint (w + t) * d = w; %! unit-mismatch
constraint w = t %! unit-mismatch
  /\ t = d; %! unit-mismatch
int: x;
constraint x = w;
constraint x = t; %! unit-mismatch
constraint x + 1 >= w;
