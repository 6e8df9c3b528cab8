% Items $$I go into bins $$B. Weights, loads and capacities share a unit.
predicate bin_packing(int@per(delta($w), $$B): capacity, array[$$I] of var opt $$B: bin,
    array[$$I] of int@per(delta($w), $$I): weight);
predicate bin_packing_capa(array[$$B] of int@per(delta($w), $$B): capacity, array[$$I] of var opt $$B: bin,
    array[$$I] of int@per(delta($w), $$I): weight);
function array[$$B] of var int@delta($w): bin_packing_load(array[$$I] of var opt $$B: bin,
    array[$$I] of int@per(delta($w), $$I): weight);
predicate bin_packing_load(array[$$B] of var int@per(delta($w), $$B): load, array[$$I] of var opt $$B: bin,
    array[$$I] of int@per(delta($w), $$I): weight);

% xs is the amount taken of each item, and weight and profit are per amount. The unit i*$n/$$I is the fine
% count i where $n counts the items, and comes to $n for any other amount, such as a plain 0 or 1.
predicate knapsack(array[i of $$I] of int@($w*$$I/i): weight, array[i of $$I] of int@($p*$$I/i): profit,
    array[i of $$I] of var int@(i*$n/$$I): xs, var int@($w*$n): total_weight, var int@($p*$n): total_profit);

% Rectangles have a corner and a size on each of two axes, which need not share a unit.
predicate diffn(array[$$I] of var int@coord($x): x, array[$$I] of var int@coord($y): y,
    array[$$I] of var int@per(delta($x), $$I): dx, array[$$I] of var int@per(delta($y), $$I): dy);
predicate diffn_nonstrict(array[$$I] of var int@coord($x): x, array[$$I] of var int@coord($y): y,
    array[$$I] of var int@per(delta($x), $$I): dx, array[$$I] of var int@per(delta($y), $$I): dy);

% Boxes $$I on axes $$K. Each axis may have a unit of its own.
predicate diffn_k(array[$$I, k of $$K] of var int@coord($u[k]): box_posn,
    array[$$I, k of $$K] of var int@$u[k]: box_size);
predicate diffn_nonstrict_k(array[$$I, k of $$K] of var int@coord($u[k]): box_posn,
    array[$$I, k of $$K] of var int@$u[k]: box_size);

% Objects $$I sit at xs and take a shape $$S, a set of boxes $$R given by size and offset on axes $$K.
predicate geost(array[$$R, k of $$K] of int@$u[k]: rect_size, array[$$R, k of $$K] of int@$u[k]: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, k of $$K] of var int@coord($u[k]): xs, array[$$I] of var $$S: kind);
predicate geost(int: k, array[$$R, k of $$K] of int@$u[k]: rect_size, array[$$R, k of $$K] of int@$u[k]: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, k of $$K] of var int@coord($u[k]): xs, array[$$I] of var $$S: kind);
predicate geost_bb(array[$$R, k of $$K] of int@$u[k]: rect_size, array[$$R, k of $$K] of int@$u[k]: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, k of $$K] of var int@coord($u[k]): xs, array[$$I] of var $$S: kind,
    array[k of $$K] of var int@coord($u[k]): lower_bound, array[k of $$K] of var int@coord($u[k]): upper_bound);
predicate geost_bb(int: k, array[$$R, k of $$K] of int@$u[k]: rect_size, array[$$R, k of $$K] of int@$u[k]: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, k of $$K] of var int@coord($u[k]): xs, array[$$I] of var $$S: kind,
    array[k of $$K] of var int@coord($u[k]): lower_bound, array[k of $$K] of var int@coord($u[k]): upper_bound);
predicate geost_smallest_bb(array[$$R, k of $$K] of int@$u[k]: rect_size, array[$$R, k of $$K] of int@$u[k]: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, k of $$K] of var int@coord($u[k]): xs, array[$$I] of var $$S: kind,
    array[k of $$K] of var int@coord($u[k]): lower_bound, array[k of $$K] of var int@coord($u[k]): upper_bound);
predicate geost_smallest_bb(int: k, array[$$R, k of $$K] of int@$u[k]: rect_size,
    array[$$R, k of $$K] of int@$u[k]: rect_offset, array[$$S] of set of $$R: shape,
    array[$$I, k of $$K] of var int@coord($u[k]): xs, array[$$I] of var $$S: kind,
    array[k of $$K] of var int@coord($u[k]): lower_bound, array[k of $$K] of var int@coord($u[k]): upper_bound);
predicate geost_nonoverlap_k(array[k of $$K] of var int@coord($u[k]): x1, array[k of $$K] of int@$u[k]: w1,
    array[k of $$K] of var int@coord($u[k]): x2, array[k of $$K] of int@$u[k]: w2);
