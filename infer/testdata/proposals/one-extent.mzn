% Of two numbers whose sum bounds a coordinate, just one is an extent.

unit type time;
array[1..3] of var 0..99@coord(time): start; array[1..3] of int@time: duration;
constraint forall(i in 1..2)(start[i] + duration[i] <= start[i + 1]);
int@extent(time): a; int@time: b; constraint a + b <= start[1];
