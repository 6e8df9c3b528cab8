unit type mass;
int@mass: big; int@mass: payload; int: horizon;
var int@mass: cargo; var int: delay; var bool: heavy; var bool: late;
constraint cargo <= payload + big * heavy /\ cargo >= payload - big * heavy;
constraint delay <= horizon + big * late /\ delay >= horizon - big * late;
constraint cargo >= 1 /\ cargo != 5 /\ delay >= 1 /\ delay != 5;
% Open: horizon@time delay@time
