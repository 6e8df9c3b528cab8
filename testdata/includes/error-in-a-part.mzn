include "units.mzn";
include "parts/faulty.mzn";
include "parts/../parts/faulty.mzn";
int@s: t;
