include "units.mzn";
unit time: slot = 20@minute;
int@slot: first; int@hour: shift;
array[int] of bool: open;
constraint open[first + shift] /\ forall(k in first..first + shift)(open[k]);
