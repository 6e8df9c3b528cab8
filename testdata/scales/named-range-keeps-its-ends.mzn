include "units.mzn";
unit time: slot = 20@minute;
int@slot: first = 2; int@hour: shift = 1;

% In minutes, a range of slots and hours still holds all that lies between its ends.
set of int: BUSY = first..first + shift;
set of int@minute: MINUTES = BUSY;
int@1: minutes = card(MINUTES); %= 61
constraint 45@minute in BUSY;
