unit type time; unit type worth; unit type number;
var 0..99@time: delay; var 0..99@worth: cost; var 0..99@worth: spare;
var 0..99@number: u; var 0..99@number: v;
int@time: horizon; int@worth: budget;
constraint delay <= horizon /\ cost <= budget /\ spare + cost <= budget;
constraint u > 1 /\ u != 3 /\ u < v /\ v != 7 /\ v != 9;
solve minimize cost + delay@!worth + 2@(worth/number) * u;
