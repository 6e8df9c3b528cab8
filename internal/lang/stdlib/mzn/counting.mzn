% Occurrences are counted in the unit of the values' enum, or in that of the array's positions. Booleans,
% floats and whole sets have no enum, so a count of them may be any difference.
function var int@count($$E, $X, value): count(array[$X] of var opt $$E: xs, var $$E: value);
function var int@count($$E, $X, value): count_eq(array[$X] of var opt $$E: xs, var $$E: value);
predicate count(array[$X] of var opt $$E: xs, var $$E: value, var int@count($$E, $X, value): n);
predicate count(array[$X] of var opt bool: xs, var bool: value, var int@count($n, $X): n);
predicate count(array[$X] of var float@$u: xs, var float@$u: value, var int@count($n, $X): n);
predicate count(array[$X] of var set of $$E: xs, var set of $$E: value, var int@count($n, $X): n);
predicate count_eq(array[$X] of var opt $$E: xs, var $$E: value, var int@count($$E, $X, value): n);
predicate count_eq(array[$X] of var opt bool: xs, var bool: value, var int@count($n, $X): n);
predicate count_eq(array[$X] of var float@$u: xs, var float@$u: value, var int@count($n, $X): n);
predicate count_eq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@count($n, $X): n);
predicate count_neq(array[$X] of var opt $$E: xs, var $$E: value, var int@count($$E, $X, value): n);
predicate count_neq(array[$X] of var opt bool: xs, var bool: value, var int@count($n, $X): n);
predicate count_neq(array[$X] of var float@$u: xs, var float@$u: value, var int@count($n, $X): n);
predicate count_neq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@count($n, $X): n);
predicate count_lt(array[$X] of var opt $$E: xs, var $$E: value, var int@count($$E, $X, value): n);
predicate count_lt(array[$X] of var opt bool: xs, var bool: value, var int@count($n, $X): n);
predicate count_lt(array[$X] of var float@$u: xs, var float@$u: value, var int@count($n, $X): n);
predicate count_lt(array[$X] of var set of $$E: xs, var set of $$E: value, var int@count($n, $X): n);
predicate count_leq(array[$X] of var opt $$E: xs, var $$E: value, var int@count($$E, $X, value): n);
predicate count_leq(array[$X] of var opt bool: xs, var bool: value, var int@count($n, $X): n);
predicate count_leq(array[$X] of var float@$u: xs, var float@$u: value, var int@count($n, $X): n);
predicate count_leq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@count($n, $X): n);
predicate count_gt(array[$X] of var opt $$E: xs, var $$E: value, var int@count($$E, $X, value): n);
predicate count_gt(array[$X] of var opt bool: xs, var bool: value, var int@count($n, $X): n);
predicate count_gt(array[$X] of var float@$u: xs, var float@$u: value, var int@count($n, $X): n);
predicate count_gt(array[$X] of var set of $$E: xs, var set of $$E: value, var int@count($n, $X): n);
predicate count_geq(array[$X] of var opt $$E: xs, var $$E: value, var int@count($$E, $X, value): n);
predicate count_geq(array[$X] of var opt bool: xs, var bool: value, var int@count($n, $X): n);
predicate count_geq(array[$X] of var float@$u: xs, var float@$u: value, var int@count($n, $X): n);
predicate count_geq(array[$X] of var set of $$E: xs, var set of $$E: value, var int@count($n, $X): n);
predicate at_least(int@count($$E, $X, value): n, array[$X] of var $$E: xs, $$E: value);
predicate at_least(int@count($n, $X): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate atleast(int@count($$E, $X, value): n, array[$X] of var $$E: xs, $$E: value);
predicate atleast(int@count($n, $X): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate at_most(int@count($$E, $X, value): n, array[$X] of var $$E: xs, $$E: value);
predicate at_most(int@count($n, $X): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate atmost(int@count($$E, $X, value): n, array[$X] of var $$E: xs, $$E: value);
predicate atmost(int@count($n, $X): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate exactly(int@count($$E, $X, value): n, array[$X] of var $$E: xs, $$E: value);
predicate exactly(int@count($n, $X): n, array[$X] of var set of $$E: xs, set of $$E: value);
predicate at_least_int(int@count($$E, $X, v): n, array[$X] of var $$E: x, $$E: v);
predicate at_least_set(int@count($n, $X): n, array[$X] of var set of $$E: x, set of $$E: v);
predicate at_most_int(int@count($$E, $X, v): n, array[$X] of var $$E: x, $$E: v);
predicate at_most_set(int@count($n, $X): n, array[$X] of var set of $$E: x, set of $$E: v);
predicate exactly_int(int@count($$E, $X, v): n, array[$X] of var $$E: x, $$E: v);
predicate exactly_set(int@count($n, $X): n, array[$X] of var set of $$E: x, set of $$E: v);
function var int@count($$E, $X): among(array[$X] of var $$E: xs, set of $$E: values);
predicate among(var int@count($$E, $X): n, array[$X] of var $$E: xs, set of $$E: values);
function var int@count($$E, $X): nvalue(array[$X] of var opt $$E: xs);
predicate nvalue(var int@count($$E, $X): n, array[$X] of var opt $$E: xs);

% One count for each value in cover or, in the paper's own form, for each member of the enum.
function array[e of $$E] of var int@count(e, $X): global_cardinality(array[$X] of var opt $$E: xs) =
    array1d(enum_of(xs), [sum(x in xs)(bool2int(x = e)) | e in enum_of(xs)]);
function array[$Y] of var int@count($$E, $X, cover): global_cardinality(array[$X] of var opt $$E: xs,
    array[$Y] of $$E: cover);
predicate global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@count($$E, $X, cover): count);
predicate global_cardinality(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@count($$E, $X, cover): count);
predicate global_cardinality(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@count($$E, $X, cover): lower_bound, array[$Y] of int@count($$E, $X, cover): upper_bound);
predicate global_cardinality(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@count($$E, $X, cover): lower_bound, array[$Y] of int@count($$E, $X, cover): upper_bound);
function array[$Y] of var int@count($$E, $X, cover): global_cardinality_closed(array[$X] of var opt $$E: xs,
    array[$Y] of $$E: cover);
predicate global_cardinality_closed(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@count($$E, $X, cover): count);
predicate global_cardinality_closed(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of var int@count($$E, $X, cover): count);
predicate global_cardinality_closed(array[$X] of var opt $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@count($$E, $X, cover): lower_bound, array[$Y] of int@count($$E, $X, cover): upper_bound);
predicate global_cardinality_closed(array[$X] of var set of $$E: xs, array[$Y] of $$E: cover,
    array[$Y] of int@count($$E, $X, cover): lower_bound, array[$Y] of int@count($$E, $X, cover): upper_bound);
predicate global_cardinality_low_up(array[$X] of var $$E: x, array[$Y] of $$E: cover,
    array[$Y] of int@count($$E, $X, cover): lower_bound, array[$Y] of int@count($$E, $X, cover): upper_bound);
predicate global_cardinality_low_up_closed(array[$X] of var $$E: x, array[$Y] of $$E: cover,
    array[$Y] of int@count($$E, $X, cover): lower_bound, array[$Y] of int@count($$E, $X, cover): upper_bound);
function array[$Y] of var int@count($$E, $X, cover): distribute(array[$Y] of var $$E: cover,
    array[$X] of var $$E: xs);
predicate distribute(array[$Y] of var int@count($$E, $X, cover): count, array[$Y] of var $$E: cover,
    array[$X] of var $$E: xs);

% Windows: low and up bound what each window holds. Its size counts the positions.
predicate sliding_sum(int@delta($u): low, int@delta($u): up, int@$$E: window_size,
    array[$$E] of var int@per(delta($u), $$E): xs);
predicate sliding_among(int@count($$E, $$I): low, int@count($$E, $$I): up, int@like($$I): window_size,
    array[$$I] of var $$E: xs, set of $$E: values);
predicate sliding_among(int@count($n, $$I): low, int@count($n, $$I): up, int@like($$I): window_size,
    array[$$I] of var bool: xs, bool: value);
predicate sliding_among(int@count($$E, $X): low, int@count($$E, $X): up, int: window_size, array[$X] of var $$E: xs,
    set of $$E: values);
predicate sliding_among(int@count($n, $X): low, int@count($n, $X): up, int: window_size, array[$X] of var bool: xs,
    bool: value);
