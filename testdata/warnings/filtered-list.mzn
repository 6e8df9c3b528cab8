set of int: DAY = 1..5;
array[DAY] of var 0..3: trucks; array[DAY] of int: need; var set of DAY: open;
array[int] of var opt DAY: busy = [d | d in DAY where trucks[d] > 0];

constraint length([d | d in DAY where trucks[d] > 0]) <= 2; %! filtered-list "also counts"
constraint length([need[d] | d in open]) <= 2; %! filtered-list
constraint length(busy ++ [1]) <= 3; %! filtered-list
constraint busy[1] >= 2; %! filtered-list "the places in busy"
constraint [need[d] | d in DAY where trucks[d] > 1][2] >= 2; %! filtered-list
constraint forall(i in 1..length(busy) - 1)(busy[i] < busy[i+1]); %! filtered-list

% Data may filter, a set has no places, and the output sees only values.
constraint length([d | d in DAY where need[d] > 0]) <= 2 /\ card({d | d in DAY where trucks[d] > 0}) <= 2;
output ["\(length([d | d in DAY where trucks[d] > 0]))"];

% A list with an index set, and a loop over all of one, keep to its places. Its length is still fixed.
array[DAY] of var opt int: load = [need[d] | d in DAY where trucks[d] > 0];
constraint length(load) = 2; %! filtered-list
function array[int] of var opt DAY: idle() = [d | d in DAY where trucks[d] = 0];
constraint length(idle()) = 1; %! filtered-list
constraint load[1] <= 5 /\ forall(i in index_set(busy))(busy[i] != 3);
constraint occurs(busy[2]) -> busy[2] > 1;
