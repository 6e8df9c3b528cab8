unit type mass; unit type time;
int@mass: big; int@mass: payload; int@time: horizon;
var int@mass: cargo; var int@time: delay; var bool: heavy; var bool: late;
constraint cargo <= payload + big * heavy /\ cargo >= payload - big * heavy;
constraint delay <= horizon + big@!time * late /\ delay >= horizon - big@!time * late;
constraint cargo >= 1 /\ cargo != 5 /\ delay >= 1 /\ delay != 5;
