unit type layer; unit type cell; unit type width; unit type height;
unit type stock; unit type move;
int@layer: n_layers; int@cell: n_cells; int@width: width; int@height: height;
array[1..n_layers] of var int: depth; array[1..n_cells] of int@stock: stock;
var int@(width*height): surface;
constraint depth[1] <= pow(2, n_layers@!1) /\ stock[1] > 0;
constraint surface = width * height /\ width > 1 /\ height > 1 /\ surface > 1 /\ surface != 7;
var 0..n_cells * max(stock)@!(stock/cell): held;
constraint held = sum(stock) /\ held > 0;
set of int: MOVE = 1..n_layers * n_layers@!(move/layer);
array[MOVE] of var MOVE: next;
constraint forall(m in MOVE)(next[m] != m /\ next[next[m]] != m);
% Open: depth@depth
