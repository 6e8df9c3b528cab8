unit type n_index; unit type time;
int@n_index: n;
array[1..n] of var int@coord(time): start;
array[1..n] of int@time: p; % setup
array[1..n] of int@time: q; % wait
constraint forall(i in 1..n)(start[i] + p[i] + q[i] <= 99);
