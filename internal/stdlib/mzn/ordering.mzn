% Values that are compared with each other share a unit.
predicate all_different(array[$X] of var opt $T: xs);
predicate all_different(array[$X] of var $$E: xs, set of $$E: except);
predicate all_different_except(array[$X] of var $$E: xs, set of $$E: except);
predicate all_different_except_0(array[$X] of var $$E: xs);
predicate alldifferent(array[$X] of var opt $T: xs);
predicate alldifferent(array[$X] of var $$E: xs, set of $$E: except);
predicate alldifferent_except(array[$X] of var $$E: xs, set of $$E: except);
predicate alldifferent_except_0(array[$X] of var $$E: xs);
predicate analyse_all_different(array[$X] of var opt $$E: x);
predicate all_equal(array[$X] of var opt $T: xs);
predicate increasing(array[$X] of var opt $T: xs);
predicate decreasing(array[$X] of var opt $T: xs);
predicate strictly_increasing(array[$X] of var opt $T: xs);
predicate strictly_decreasing(array[$X] of var opt $T: xs);
predicate all_different_int(array[$X] of var $$E: x);
predicate all_different_set(array[$X] of var set of $$E: x);
predicate all_equal_int(array[$X] of var $$E: x);
predicate all_equal_set(array[$X] of var set of $$E: x);
predicate increasing_bool(array[$X] of var bool: x);
predicate increasing_int(array[$X] of var $$E: x);
predicate increasing_float(array[$X] of var float@$u: x);
predicate increasing_set(array[$X] of var set of $$E: x);
predicate decreasing_bool(array[$X] of var bool: x);
predicate decreasing_int(array[$X] of var $$E: x);
predicate decreasing_float(array[$X] of var float@$u: x);
predicate decreasing_set(array[$X] of var set of $$E: x);

% An extreme has the unit of the elements.
predicate minimum(var $$E: min_value, array[$X] of var $$E: xs);
predicate minimum(var float@$u: min_value, array[$X] of var float@$u: xs);
predicate maximum(var $$E: max_value, array[$X] of var $$E: xs);
predicate maximum(var float@$u: max_value, array[$X] of var float@$u: xs);

% The place of an extreme, or of a value, is a position in the array.
function var $$E: arg_min(array[$$E] of var opt $T: xs);
function var $$E: arg_max(array[$$E] of var opt $T: xs);
function var opt $$E: arg_min_weak(array[$$E] of var opt $T: xs);
function var opt $$E: arg_max_weak(array[$$E] of var opt $T: xs);
function var $$E: arg_val(array[$$E] of var opt $T: xs, var opt $T: value);
function var opt $$E: arg_val_weak(array[$$E] of var opt $T: xs, var opt $T: value);
predicate minimum_arg(array[$$E] of var $T: xs, var $$E: idx);
predicate minimum_arg_bool(array[$$E] of var bool: x, var $$E: i);
predicate minimum_arg_int(array[$$E] of var int@$u: x, var $$E: i);
predicate minimum_arg_float(array[$$E] of var float@$u: x, var $$E: i);
predicate maximum_arg(array[$$E] of var $T: xs, var $$E: idx);
predicate maximum_arg_bool(array[$$E] of var bool: x, var $$E: i);
predicate maximum_arg_int(array[$$E] of var int@$u: x, var $$E: i);
predicate maximum_arg_float(array[$$E] of var float@$u: x, var $$E: i);

% Sorting keeps the elements. A rank is not a position of the input, but a permutation's values are.
function array[int] of var $T: sort(array[int] of var $T: xs);
predicate sort(array[int] of var $T: xs, array[int] of var $T: ys);
function array[int] of var opt $T: sort_by(array[int] of var opt $T: x, array[int] of int@$u: y);
function array[int] of var opt $T: sort_by(array[int] of var opt $T: x, array[int] of float@$u: y);
function array[int] of var $$E: arg_sort(array[$$E] of var $T: xs);
predicate arg_sort(array[$$E] of var $T: xs, array[int] of var $$E: permutation);
function array[int] of var $$E: arg_sort_int(array[$$E] of var int@$u: x);
predicate arg_sort_int(array[$$E] of var int@$u: x, array[int] of var $$E: p);
function array[int] of var $$E: arg_sort_float(array[$$E] of var float@$u: x);
predicate arg_sort_float(array[$$E] of var float@$u: x, array[int] of var $$E: p);

% The values to be ordered by first occurrence are values of xs.
predicate value_precede($$E: before, $$E: after, array[int] of var opt $$E: xs);
predicate value_precede($$E: before, $$E: after, array[int] of var set of $$E: xs);
predicate value_precede_int($$E: s, $$E: t, array[int] of var $$E: x);
predicate value_precede_set($$E: s, $$E: t, array[int] of var set of $$E: x);
predicate value_precede_chain(array[int] of $$E: order, array[int] of var opt $$E: xs);
predicate value_precede_chain(array[int] of $$E: order, array[int] of var set of $$E: xs);
predicate value_precede_chain_int(array[int] of $$E: c, array[int] of var $$E: x);
predicate value_precede_chain_set(array[int] of $$E: c, array[int] of var set of $$E: x);
predicate seq_precede_chain(array[int] of var $$E: xs);
predicate seq_precede_chain(array[int] of var set of $$E: xs);

% A lexicographic order compares place by place, so each place may have its own unit.
predicate lex_less(array[int] of var int: xs, array[int] of var int: ys);
predicate lex_less(array[int] of var float: xs, array[int] of var float: ys);
predicate lex_less(array[int] of var set of int: xs, array[int] of var set of int: ys);
predicate lex_lesseq(array[int] of var int: xs, array[int] of var int: ys);
predicate lex_lesseq(array[int] of var float: xs, array[int] of var float: ys);
predicate lex_lesseq(array[int] of var set of int: xs, array[int] of var set of int: ys);
predicate lex_lt(array[int] of var int: xs, array[int] of var int: ys);
predicate lex_lt(array[int] of var float: xs, array[int] of var float: ys);
predicate lex_lt(array[int] of var set of int: xs, array[int] of var set of int: ys);
predicate lex_leq(array[int] of var int: xs, array[int] of var int: ys);
predicate lex_leq(array[int] of var float: xs, array[int] of var float: ys);
predicate lex_leq(array[int] of var set of int: xs, array[int] of var set of int: ys);
predicate lex_greater(array[int] of var int: xs, array[int] of var int: ys);
predicate lex_greater(array[int] of var float: xs, array[int] of var float: ys);
predicate lex_greater(array[int] of var set of int: xs, array[int] of var set of int: ys);
predicate lex_greatereq(array[int] of var int: xs, array[int] of var int: ys);
predicate lex_greatereq(array[int] of var float: xs, array[int] of var float: ys);
predicate lex_greatereq(array[int] of var set of int: xs, array[int] of var set of int: ys);
test lex_less(array[int] of $T: x, array[int] of $U: y);
test lex_lesseq(array[int] of $T: x, array[int] of $U: y);
predicate lex_less_bool(array[int] of var bool: x, array[int] of var bool: y);
predicate lex_less_int(array[int] of var int: x, array[int] of var int: y);
predicate lex_less_float(array[int] of var float: x, array[int] of var float: y);
predicate lex_less_set(array[int] of var set of int: x, array[int] of var set of int: y);
predicate lex_lesseq_bool(array[int] of var bool: x, array[int] of var bool: y);
predicate lex_lesseq_int(array[int] of var int: x, array[int] of var int: y);
predicate lex_lesseq_float(array[int] of var float: x, array[int] of var float: y);
predicate lex_lesseq_set(array[int] of var set of int: x, array[int] of var set of int: y);
predicate lex_lt_bool(array[int] of var bool: x, array[int] of var bool: y);
predicate lex_lt_int(array[int] of var int: x, array[int] of var int: y);
predicate lex_lt_float(array[int] of var float: x, array[int] of var float: y);
predicate lex_lt_set(array[int] of var set of int: x, array[int] of var set of int: y);
predicate lex_leq_bool(array[int] of var bool: x, array[int] of var bool: y);
predicate lex_leq_int(array[int] of var int: x, array[int] of var int: y);
predicate lex_leq_float(array[int] of var float: x, array[int] of var float: y);
predicate lex_leq_set(array[int] of var set of int: x, array[int] of var set of int: y);
predicate lex2(array[int, int] of var int: xs);
predicate lex2_strict(array[int, int] of var int: xs);
predicate strict_lex2(array[int, int] of var int: xs);
predicate lex_chain(array[int, int] of var int: xs);
predicate lex_chain_less(array[int, int] of var int: xs);
predicate lex_chain_lesseq(array[int, int] of var int: xs);
predicate lex_chain_greater(array[int, int] of var int: xs);
predicate lex_chain_greatereq(array[int, int] of var int: xs);
predicate lex_chain_less_bool(array[int, int] of var bool: a);
predicate lex_chain_less_int(array[int, int] of var int: a);
predicate lex_chain_lesseq_bool(array[int, int] of var bool: a);
predicate lex_chain_lesseq_int(array[int, int] of var int: a);
predicate lex_chain_lesseq_orbitope(array[int, int] of var int: xs, int: _kind);
predicate lex_chain_greatereq_orbitope(array[int, int] of var int: xs, int: _kind);

% Symmetries: each row of permutations lists positions of xs.
predicate var_perm_sym(array[$$E] of var int: xs, array[int, int] of $$E: permutations);
predicate var_sqr_sym(array[int, int] of var int: xs);
