unit type dish; unit type worth;
int@dish: n_dishes; int: min_energy; int@worth: budget;
int: ENERGY = 1; int: PRICE = 2;
array[1..n_dishes, 1..2] of var int: menu;
constraint forall(d in 1..n_dishes)(menu[d, ENERGY] >= min_energy /\ menu[d, PRICE] <= budget);
constraint min_energy > 0 /\ budget > 0;
% Open: min_energy@energy ENERGY@field PRICE@field menu@menu
