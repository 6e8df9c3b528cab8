include "units.mzn"; include "table.mzn";
int@hour: shift; int@minute: pause; int@kg: crate; int@tonne: payload;
float: wage; %! assumed-scale "hour or minute"
float: worked;
float@euro: pay = wage * worked;
var 0..5000@kg: load;
int: most; %! assumed-scale "kg or tonne"
constraint int_lin_le([1], [load], most);
var 0..5000: picked; %! assumed-scale "kg or tonne"
array[1..2, 1..1] of int@kg: allowed;
constraint table([picked], allowed);
var 0..40: crates;
constraint crates * crate <= payload;
