include "deeper.mzn";
int@kg: cap;
int: spare;
