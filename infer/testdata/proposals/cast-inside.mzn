unit type row; unit type column;
int@row: rows; int@column: cols;
array[1..rows, 1..cols] of var bool: lit;
var 1..rows: r; var 1..cols: c; var 1..cols: other;
predicate above(var int@$u: row, var int@$v: column) = row < column@!$u;
constraint lit[r, c] /\ lit[r, other] /\ above(r, c) /\ above(r, other);
