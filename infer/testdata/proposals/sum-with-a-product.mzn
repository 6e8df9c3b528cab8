unit type time; unit type worth; unit type bought;
int@(worth/bought): price; int@time: horizon; int@worth: budget;
var int@bought: bought; var int@time: delay;
var int@worth: cost = price * bought + delay@!worth;
constraint bought > 0;
constraint cost <= budget /\ delay <= horizon /\ delay > 0 /\ horizon > 0;
