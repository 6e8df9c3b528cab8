% Beside diffn, cumulative makes no time. The mirror image needs no cast.

include "globals.mzn";
unit type n_index; unit type width; unit type height;
int@n_index: n; int@extent(width): plate_width; int@extent(height): plate_height;
array[1..n] of int@width: widths; array[1..n] of int@height: heights;
array[1..n] of var 0..plate_width@coord(width): x; array[1..n] of var 0..plate_height@coord(height): y;
constraint diffn(x, y, widths, heights) /\ cumulative(x, widths, heights, plate_height);
constraint forall(i in 1..n)(x[i] + widths[i] <= plate_width);
constraint x[1] <= plate_width - x[1] - widths[1];
