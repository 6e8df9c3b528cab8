include "units.mzn";
unit time: period = 15@minute;
int@period: n; int@period: rest; int@hour: run;
array[1..n] of var bool: on; var set of 1..n: idle; array[1..24] of var bool: lit;
constraint sum(on) >= run; %! assumed-scale "this count" "could be in period"
constraint sum(t in 1..n where on[t])(1) + 1 >= run; %! assumed-scale
constraint card(idle) <= run; %! assumed-scale
var int@hour: busy = count(t in 1..n)(on[t]); %! assumed-scale
constraint sum(lit) <= run; %! assumed-scale
predicate long(array[int] of var bool: b, int: least) = sum(b) >= least; %! assumed-scale
constraint long(on, run);
constraint sum(on) >= rest /\ sum(on)@period >= run /\ sum(on) * 1@period >= run;
