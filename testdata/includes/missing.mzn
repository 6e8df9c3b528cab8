include "units.mzn";
include "globals.mzn";
include "cumulative.mzn";
include "nowhere.mzn"; %! missing-include "nowhere.mzn"
include "quietly.mzn"; % mzu: ignore
int@kg: w; int@s: t;
constraint from_nowhere(w, t);
