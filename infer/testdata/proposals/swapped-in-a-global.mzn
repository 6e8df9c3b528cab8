% An argument that may be so much for each box is judged by its own name, so the swap ties nothing that is written.
include "globals.mzn";
unit type box;
int@box: n_boxes; int: max_weight; int: deadline;
array[1..n_boxes] of int: weight; array[1..n_boxes] of int: duration;
array[1..n_boxes] of var int: start;
constraint forall(b in 1..n_boxes)(start[b] <= deadline);
constraint cumulative(start, weight, duration, max_weight);
% Open: max_weight@mass deadline@coord(time) weight@time duration@time start@coord(time)
