include "units.mzn";
int@tonne: stock = 5000; int@tonne: small = 2;
array[1..2] of int@km: legs = [20, 4000];
var int@gram: load; var int@mm: reach; var 0..3000@km: far; var float@gram: exact;
constraint load <= stock; %! large-factor "5e+09"
constraint load <= small /\ exact <= stock;
constraint reach <= legs[1]; %! large-factor "4e+09"
var int@mm: fine = far; %! large-factor "3e+09"
int@gram: weighed = stock; %! large-factor
constraint load != weighed;
int@gram: printed = stock;
constraint far + 1@mile <= 2000@km;
output [show(printed), show(far + 1@mm)];
constraint load <= (stock + 1@gram) div 2; %! large-factor "2.5e+09"
constraint load <= (stock + 1@gram) div 4;
