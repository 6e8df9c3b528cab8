% The predicates that a solver library redefines, where Redefined cannot derive them from a public one.

% A solver sees coarse counts, which it may add up.
predicate fzn_global_cardinality(array[int] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of var int@$$E: count);
predicate fzn_global_cardinality(array[int] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of var int@$$E: count);
predicate fzn_global_cardinality_closed(array[int] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of var int@$$E: count);
predicate fzn_global_cardinality_closed(array[int] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of var int@$$E: count);
predicate fzn_global_cardinality_low_up(array[int] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of int@$$E: lower_bound, array[$$I] of int@$$E: upper_bound);
predicate fzn_global_cardinality_low_up(array[int] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of int@$$E: lower_bound, array[$$I] of int@$$E: upper_bound);
predicate fzn_global_cardinality_low_up_closed(array[int] of var opt $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of int@$$E: lower_bound, array[$$I] of int@$$E: upper_bound);
predicate fzn_global_cardinality_low_up_closed(array[int] of var set of $$E: xs, array[$$I] of $$E: cover,
    array[$$I] of int@$$E: lower_bound, array[$$I] of int@$$E: upper_bound);
predicate fzn_distribute(array[$$I] of var int@$$E: count, array[$$I] of var $$E: cover,
    array[int] of var $$E: xs);

% The limits may be renumbered, so the first machine is passed too.
predicate fzn_cumulatives(array[$$I] of var opt int@coord($t): start, array[$$I] of var int@$t: duration,
    array[$$I] of var int@delta($r): resource, array[$$I] of var $$M: machine,
    array[int] of var int@delta($r): bound, bool: is_upper_bound, $$M: min_machine);

% Public constraints under another name.
predicate fzn_wst($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@delta($w): w, array[$$E] of var bool: es, var int@delta($w): weight_bound);
predicate fzn_dwst($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@delta($w): w, var $$N: root, array[$$E] of var bool: es,
    var int@delta($w): weight_bound);
predicate fzn_arg_val(array[$$E] of var opt $T: xs, var opt $T: value, var $$E: idx);
predicate fzn_piecewise_linear_non_continuous(var float@$x: x, var float@$y: y,
    array[$$I] of float@$x: x_start, array[$$I] of float@$x: x_end, array[$$I] of float@$y: y_start,
    array[$$I] of float@$y: y_end);

% Functions, with the result as their last parameter.
predicate fzn_array_int_union(array[int] of var opt $$E: x, var set of $$E: y);
predicate fzn_array_opt_int_union(array[int] of var opt $$E: x, var set of $$E: y);
predicate fzn_array_set_union(array[int] of var set of $$E: x, var set of $$E: z);
predicate fzn_array_set_intersect(array[int] of var set of $$E: x, var set of $$E: z);
predicate fzn_on_restart_last_val(var $T: input, var $T: out);
predicate fzn_on_restart_sol(var $T: input, var $T: out);
predicate fzn_on_restart_uniform_int(int@$u: low, int@$u: high, var int@$u: out);
predicate fzn_on_restart_uniform_float(float@$u: low, float@$u: high, var float@$u: out);
predicate fzn_on_restart_complete(var bool: marker);
predicate fzn_on_restart_status(var int: s);
