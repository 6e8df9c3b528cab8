unit type product; unit type machine; unit type worth; unit type capacity;
unit type make;
int@product: n_products; int@machine: n_machines;
array[1..n_products] of int@(worth/make): profit;
array[1..n_machines] of int@capacity: capacity;
array[1..n_products, 1..n_machines] of int@(capacity/make): need;
array[1..n_products] of var 0..99@make: make;
constraint forall(m in 1..n_machines)(sum(p in 1..n_products)(need[p, m] * make[p]) <= capacity[m]);
solve maximize sum(p in 1..n_products)(profit[p] * make[p])@worth;
