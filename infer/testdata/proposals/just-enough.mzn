% A known word and an input make up for few uses.

unit type crate; unit type stock; unit type taken;
int@crate: n_crates;
array[1..n_crates] of var int@stock: stock; array[1..n_crates] of var int@stock: kept;
array[1..n_crates] of int@taken: allowed; array[1..n_crates] of var int@taken: taken;
constraint forall(c in 1..n_crates)(kept[c] <= stock[c] /\ taken[c] <= allowed[c]);
