include "weights.mzn";
int: deepest = spare;
