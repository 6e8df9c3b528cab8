include "units.mzn";
var (1..3)@kg: w; var (1..3)@s: t;
constraint w@!s = t;
solve minimize w@s; %! unit-mismatch
