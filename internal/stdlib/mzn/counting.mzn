% Occurrences are counted in the unit of the values' enum. Booleans, floats and whole sets have no such
% unit, so a count of them is any difference.
function var int@$$E: count(array[$X] of var opt $$E: xs, var $$E: value);
function var int@$$E: count_eq(array[$X] of var opt $$E: xs, var $$E: value);
predicate count(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count(array[$X] of var opt bool: xs, var bool: value, var int@delta($n): n);
predicate count(array[$X] of var float@$u: xs, var float@$u: value, var int@delta($n): n);
predicate count(array[$X] of var set of $$E: xs, var set of $$E: value, var int@delta($n): n);
predicate count_eq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_eq(array[$X] of var opt bool: xs, var bool: value, var int@delta($n): n);
predicate count_eq(array[$X] of var float@$u: xs, var float@$u: value, var int@delta($n): n);
predicate count_eq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@delta($n): n);
predicate count_neq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_neq(array[$X] of var opt bool: xs, var bool: value, var int@delta($n): n);
predicate count_neq(array[$X] of var float@$u: xs, var float@$u: value, var int@delta($n): n);
predicate count_neq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@delta($n): n);
predicate count_lt(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_lt(array[$X] of var opt bool: xs, var bool: value, var int@delta($n): n);
predicate count_lt(array[$X] of var float@$u: xs, var float@$u: value, var int@delta($n): n);
predicate count_lt(array[$X] of var set of $$E: xs, var set of $$E: value, var int@delta($n): n);
predicate count_leq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_leq(array[$X] of var opt bool: xs, var bool: value, var int@delta($n): n);
predicate count_leq(array[$X] of var float@$u: xs, var float@$u: value, var int@delta($n): n);
predicate count_leq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@delta($n): n);
predicate count_gt(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_gt(array[$X] of var opt bool: xs, var bool: value, var int@delta($n): n);
predicate count_gt(array[$X] of var float@$u: xs, var float@$u: value, var int@delta($n): n);
predicate count_gt(array[$X] of var set of $$E: xs, var set of $$E: value, var int@delta($n): n);
predicate count_geq(array[$X] of var opt $$E: xs, var $$E: value, var int@$$E: n);
predicate count_geq(array[$X] of var opt bool: xs, var bool: value, var int@delta($n): n);
predicate count_geq(array[$X] of var float@$u: xs, var float@$u: value, var int@delta($n): n);
predicate count_geq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@delta($n): n);
predicate at_least(int@$$E: n, array[$X] of var $$E: xs, $$E: value);
predicate at_least(int@delta($n): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate atleast(int@$$E: n, array[$X] of var $$E: xs, $$E: value);
predicate atleast(int@delta($n): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate at_most(int@$$E: n, array[$X] of var $$E: xs, $$E: value);
predicate at_most(int@delta($n): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate atmost(int@$$E: n, array[$X] of var $$E: xs, $$E: value);
predicate atmost(int@delta($n): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate exactly(int@$$E: n, array[$X] of var $$E: xs, $$E: value);
predicate exactly(int@delta($n): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate at_least_int(int@$$E: n, array[$X] of var $$E: x, $$E: v);
predicate at_least_set(int@delta($n): n, array[$X] of var set of $$E: x, set of $$E: v);
predicate at_most_int(int@$$E: n, array[$X] of var $$E: x, $$E: v);
predicate at_most_set(int@delta($n): n, array[$X] of var set of $$E: x, set of $$E: v);
predicate exactly_int(int@$$E: n, array[$X] of var $$E: x, $$E: v);
predicate exactly_set(int@delta($n): n, array[$X] of var set of $$E: x, set of $$E: v);
function var int@$$E: among(array[$X] of var $$E: xs, set of $$E: values);
predicate among(var int@$$E: n, array[$X] of var $$E: xs, set of $$E: values);
function var int@$$E: nvalue(array[$X] of var opt $$E: xs);
predicate nvalue(var int@$$E: n, array[$X] of var opt $$E: xs);

% One count for each value in cover. The unit i*$$E/$$I is the fine count i where the counts are indexed by
% the values' own enum, and comes to $$E for coarse counts over any index set. The forms over $Y take a
% cover of several dimensions.
function array[e of $$E] of var int@e: global_cardinality(array[$X] of var opt $$E: xs);
function array[$Y] of var int@$$E: global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover);
predicate global_cardinality(array[$X] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of var int@(i*$$E/$$I): count);
predicate global_cardinality(array[$X] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of var int@(i*$$E/$$I): count);
predicate global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@$$E: count);
predicate global_cardinality(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@$$E: count);
predicate global_cardinality(array[$X] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of int@(i*$$E/$$I): lower_bound, array[i of $$I] of int@(i*$$E/$$I): upper_bound);
predicate global_cardinality(array[$X] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of int@(i*$$E/$$I): lower_bound, array[i of $$I] of int@(i*$$E/$$I): upper_bound);
predicate global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
function array[$Y] of var int@$$E: global_cardinality_closed(array[$X] of var opt $$E: xs,
    array[$Y] of $$E: cover);
predicate global_cardinality_closed(array[$X] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of var int@(i*$$E/$$I): count);
predicate global_cardinality_closed(array[$X] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of var int@(i*$$E/$$I): count);
predicate global_cardinality_closed(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@$$E: count);
predicate global_cardinality_closed(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@$$E: count);
predicate global_cardinality_closed(array[$X] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of int@(i*$$E/$$I): lower_bound, array[i of $$I] of int@(i*$$E/$$I): upper_bound);
predicate global_cardinality_closed(array[$X] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[i of $$I] of int@(i*$$E/$$I): lower_bound, array[i of $$I] of int@(i*$$E/$$I): upper_bound);
predicate global_cardinality_closed(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality_closed(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality_low_up(array[$X] of var $$E: x, array[$$I] of $$E: cover,
    array[i of $$I] of int@(i*$$E/$$I): lower_bound, array[i of $$I] of int@(i*$$E/$$I): upper_bound);
predicate global_cardinality_low_up(array[$X] of var $$E: x, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
predicate global_cardinality_low_up_closed(array[$X] of var $$E: x, array[$$I] of $$E: cover,
    array[i of $$I] of int@(i*$$E/$$I): lower_bound, array[i of $$I] of int@(i*$$E/$$I): upper_bound);
predicate global_cardinality_low_up_closed(array[$X] of var $$E: x, array[$Y] of $$E: cover,
    array[$Y] of int@$$E: lower_bound, array[$Y] of int@$$E: upper_bound);
function array[$Y] of var int@$$E: distribute(array[$Y] of var $$E: cover, array[$X] of var $$E: xs);
predicate distribute(array[i of $$I] of var int@(i*$$E/$$I): count, array[$$I] of var $$E: cover,
    array[$X] of var $$E: xs);
predicate distribute(array[$Y] of var int@$$E: count, array[$Y] of var $$E: cover, array[$X] of var $$E: xs);

% Windows: low and up bound what each window holds. Its size counts the positions, if they are an enum.
predicate sliding_sum(int@delta($u): low, int@delta($u): up, int@$$E: window_size,
    array[$$E] of var int@delta($u): xs);
predicate sliding_among(int@$$E: low, int@$$E: up, int: window_size, array[$X] of var $$E: xs,
    set of $$E: values);
predicate sliding_among(int@delta($n): low, int@delta($n): up, int: window_size, array[$X] of var bool: xs,
    bool: value);
