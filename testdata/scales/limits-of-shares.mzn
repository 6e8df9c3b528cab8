include "units.mzn";
array[1..2] of float@percent: protein; array[1..2] of var 0..100@kg: used; float@percent: water;
constraint sum(i in 1..2)(protein[i] * used[i]) / sum(used) >= 18; %! assumed-scale "could be in percent"
constraint sum(i in 1..2)(protein[i] * used[i]) >= 18 * sum(used); %! assumed-scale "could be in percent"
constraint sum(i in 1..2)(protein[i] * used[i]) >= 18@percent * sum(used);
constraint sum(i in 1..2)(protein[i] * used[i]) >= 0.18 * sum(used);
constraint used[1] * (1 - water) >= 2 * used[2] /\ used[1] * (1 - water) / used[2] <= 9;
float@euro: loan; int: years;
float: interest; %! assumed-scale "percent"
float@euro: owed = loan * pow(1 + interest, years);
float@m: depth; float@gram: dose;
float: rain; %: euro m^-1
constraint rain * depth * (1 / water - 1) <= owed;
float@degree: pitch; float: roll; %! assumed-scale "degree"
constraint sin(roll) <= sin(pitch);
