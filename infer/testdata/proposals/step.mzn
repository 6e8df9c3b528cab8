unit type n_index; unit type time;
int@n_index: n; int@time: gap;
array[1..n] of var int@coord(time): start;
constraint forall(i in 2..n)(start[i - 1] + gap <= start[i]);
