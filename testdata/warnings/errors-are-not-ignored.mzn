include "units.mzn";
constraint 1@kg = 1@s; % mzu: ignore %! unit-mismatch
