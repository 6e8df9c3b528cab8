array[1..3] of var 0..2: van; array[1..3] of var 0..9: load;
var bool: rain; var bool: sun; var bool: tent; var bool: hat;

constraint exists(p in 1..3)(van[p] = 1 -> load[p] > 4); %! exists-implication "van[p] = 1 fails"
constraint exists([load[p] > 5 <- van[p] = 2 | p in 1..3]); %! exists-implication
constraint exists(p in 1..3)(if van[p] = 0 then load[p] = 0 else true endif); %! exists-implication
constraint exists(p in 1..3)(rain -> load[p] > 4) /\ forall(p in 1..3)(van[p] = 1 -> load[p] > 4);
constraint exists(p in 1..3)(van[p] = 1 /\ (rain -> load[p] > 4));

constraint rain -> tent /\ sun -> hat; %! chained-implication "tent /\\ sun is one operand"
constraint rain <-> tent /\ sun <-> hat; %! chained-implication
constraint rain -> hat \/ sun <-> tent; %! chained-implication
constraint (rain -> tent) /\ (sun -> hat);
constraint rain /\ sun -> tent /\ hat;
constraint hat -> (tent /\ sun) -> rain;
