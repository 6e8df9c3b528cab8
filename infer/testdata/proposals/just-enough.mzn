% A known word and an input make up for few uses.

unit type crate; unit type stock;
int@crate: n_crates;
array[1..n_crates] of int@stock: stock; array[1..n_crates] of var int@stock: kept;
constraint forall(c in 1..n_crates)(kept[c] <= stock[c]);
