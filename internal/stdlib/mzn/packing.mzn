% Items $$I go into bins $$B. Weights, loads and capacities share a unit.
predicate bin_packing(int@delta($w): capacity, array[$$I] of var opt $$B: bin,
    array[$$I] of int@delta($w): weight);
predicate bin_packing_capa(array[$$B] of int@delta($w): capacity, array[$$I] of var opt $$B: bin,
    array[$$I] of int@delta($w): weight);
function array[$$B] of var int@delta($w): bin_packing_load(array[$$I] of var opt $$B: bin,
    array[$$I] of int@delta($w): weight);
predicate bin_packing_load(array[$$B] of var int@delta($w): load, array[$$I] of var opt $$B: bin,
    array[$$I] of int@delta($w): weight);

% xs is the amount taken of each item, and weight and profit are per amount. The unit i*$n/$$I is the fine
% count i where $n counts the items, and comes to $n for any other amount, such as a plain 0 or 1.
predicate knapsack(array[i of $$I] of int@($w*$$I/i): weight, array[i of $$I] of int@($p*$$I/i): profit,
    array[i of $$I] of var int@(i*$n/$$I): xs, var int@($w*$n): total_weight, var int@($p*$n): total_profit);

% Rectangles have a corner and a size on each of two axes, which need not share a unit.
predicate diffn(array[$$I] of var int@coord($x): x, array[$$I] of var int@coord($y): y,
    array[$$I] of var int@$x: dx, array[$$I] of var int@$y: dy);
predicate diffn_nonstrict(array[$$I] of var int@coord($x): x, array[$$I] of var int@coord($y): y,
    array[$$I] of var int@$x: dx, array[$$I] of var int@$y: dy);

% Boxes $$I on axes $$K. One array holds all the axes, so they share its unit.
predicate diffn_k(array[$$I, $$K] of var int@coord($u): box_posn, array[$$I, $$K] of var int@$u: box_size);
predicate diffn_nonstrict_k(array[$$I, $$K] of var int@coord($u): box_posn,
    array[$$I, $$K] of var int@$u: box_size);

% Objects $$I sit at xs and take a shape $$S, a set of boxes $$R given by size and offset on axes $$K.
predicate geost(array[$$R, $$K] of int@$u: rect_size, array[$$R, $$K] of int@$u: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, $$K] of var int@coord($u): xs, array[$$I] of var $$S: kind);
predicate geost(int: k, array[$$R, $$K] of int@$u: rect_size, array[$$R, $$K] of int@$u: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, $$K] of var int@coord($u): xs, array[$$I] of var $$S: kind);
predicate geost_bb(array[$$R, $$K] of int@$u: rect_size, array[$$R, $$K] of int@$u: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, $$K] of var int@coord($u): xs, array[$$I] of var $$S: kind,
    array[$$K] of var int@coord($u): lower_bound, array[$$K] of var int@coord($u): upper_bound);
predicate geost_bb(int: k, array[$$R, $$K] of int@$u: rect_size, array[$$R, $$K] of int@$u: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, $$K] of var int@coord($u): xs, array[$$I] of var $$S: kind,
    array[$$K] of var int@coord($u): lower_bound, array[$$K] of var int@coord($u): upper_bound);
predicate geost_smallest_bb(array[$$R, $$K] of int@$u: rect_size, array[$$R, $$K] of int@$u: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, $$K] of var int@coord($u): xs, array[$$I] of var $$S: kind,
    array[$$K] of var int@coord($u): lower_bound, array[$$K] of var int@coord($u): upper_bound);
predicate geost_smallest_bb(int: k, array[$$R, $$K] of int@$u: rect_size,
    array[$$R, $$K] of int@$u: rect_offset, array[$$S] of set of $$R: shape,
    array[$$I, $$K] of var int@coord($u): xs, array[$$I] of var $$S: kind,
    array[$$K] of var int@coord($u): lower_bound, array[$$K] of var int@coord($u): upper_bound);
predicate geost_nonoverlap_k(array[$$K] of var int@coord($u): x1, array[$$K] of int@$u: w1,
    array[$$K] of var int@coord($u): x2, array[$$K] of int@$u: w2);
