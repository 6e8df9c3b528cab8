include "units.mzn";
int@kg: w; int@s: t;
constraint w + ; %! syntax
constraint w = t; %! unit-mismatch
int@: nothing; %! syntax
constraint t = w; %! unit-mismatch
