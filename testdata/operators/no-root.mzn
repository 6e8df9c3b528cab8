include "units.mzn";
float@m: len; int@(m^3): room; var int: x;
float: root = sqrt(len); %! unit-mismatch
constraint x ^ 2 = room; %! unit-mismatch
