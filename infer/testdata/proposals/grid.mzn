unit type row; unit type column;
int@extent(row): rows; int@extent(column): cols; int: reach;
array[1..rows, 1..cols] of var bool: lit;
var 1..rows@coord(row): r; var 1..cols@coord(column): c;
constraint forall(i in 1..rows, j in 1..cols)(lit[i, j] -> abs(r - i) + abs(c - j) <= reach);
constraint lit[r, c];
% Open: reach@reach
