int: max_weight; int: budget; int: deadline;
var int: total_cost; var int: x;
constraint total_cost <= max_weight; %! suspicious-mix "max_weight" "total_cost"
constraint total_cost <= deadline; % mzu: ignore
constraint total_cost <= deadline; /* mzu: ignore */
constraint total_cost <= deadline /\ "mzu: ignore" != ""; %! suspicious-mix
constraint total_cost <= budget /\ x <= deadline;
solve minimize total_cost + deadline;
