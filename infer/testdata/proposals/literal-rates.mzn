unit type day; unit type worth; unit type time; unit type shelf;
int@day: n_days; int@worth: budget;
array[1..3] of int@time: duration;
array[1..3] of var 0@coord(time)..24@(time/day) * n_days: start;
var 0..9@shelf: shelves;
constraint forall(i in 1..2)(start[i] + duration[i] <= start[i + 1]);
constraint start[3] div 24@(time/day) < n_days /\ start[1] mod 24 >= duration[1];
constraint 35@(worth/shelf) * shelves <= budget /\ shelves > 1 /\ shelves != 4 /\ shelves != 6 /\ shelves != 7;
