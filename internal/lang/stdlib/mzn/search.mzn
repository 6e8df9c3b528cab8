% A search may branch on variables of any mix of units.
annotation int_search(array[$X] of var opt int: x, ann: select, ann: choice);
annotation int_search(array[$X] of var opt int: x, ann: select, ann: choice, ann: explore);
annotation bool_search(array[$X] of var opt bool: x, ann: select, ann: choice);
annotation bool_search(array[$X] of var opt bool: x, ann: select, ann: choice, ann: explore);
annotation float_search(array[$X] of var opt float: x, float: prec, ann: select, ann: choice);
annotation float_search(array[$X] of var opt float: x, float: prec, ann: select, ann: choice, ann: explore);
annotation set_search(array[$X] of var set of int: x, ann: select, ann: choice);
annotation set_search(array[$X] of var set of int: x, ann: select, ann: choice, ann: explore);
annotation seq_search(array[int] of ann: s);
annotation warm_start(array[k of int] of var int@$u[k]: x, array[k of int] of opt int@$u[k]: v);
annotation warm_start(array[$X] of var int@$u: x, array[$Y] of opt int@$u: v);
annotation warm_start(array[k of int] of var float@$u[k]: x, array[k of int] of opt float@$u[k]: v);
annotation warm_start(array[$X] of var float@$u: x, array[$Y] of opt float@$u: v);
annotation warm_start(array[k of int] of var set of int@$u[k]: x, array[k of int] of opt set of int@$u[k]: v);
annotation warm_start(array[$X] of var set of int@$u: x, array[$Y] of opt set of int@$u: v);
annotation warm_start_array(array[int] of ann: w);
annotation relax_and_reconstruct(array[int] of var int: x, int: p);

% Restart limits count the solver's own steps, which have no unit in the model.
annotation restart_luby(int: scale);
annotation restart_linear(int: scale);
annotation restart_constant(int: scale);
annotation restart_geometric(float: base, int: scale);

% Each goal of a hierarchy has its own unit.
annotation goal_hierarchy(array[int] of ann: goals);
annotation min_goal(var int: x);
annotation min_goal(var float: x);
annotation max_goal(var int: x);
annotation max_goal(var float: x);
annotation int_min_goal(var int: x);
annotation int_max_goal(var int: x);
annotation float_min_goal(var float: x);
annotation float_max_goal(var float: x);
annotation sat_goal(var bool: b);

% Diverse solutions. A distance between solutions may be taken over variables of any mix of units.
annotation diversity_incremental(int: k, float: gap);
annotation diverse_pairwise(array[$X] of var int: xs, string: distance_metric);
annotation diverse_pairwise(array[$X] of var float: xs, string: distance_metric);
annotation diverse_pairwise(array[$X] of var int: xs, string: distance_metric, int: min_dist, int: max_dist,
    int: weight);
annotation diverse_pairwise(array[$X] of var float: xs, string: distance_metric, float: min_dist,
    float: max_dist, float: weight);
annotation diversity_aggregator(string: name);
annotation diversity_combinator(string: name);
function var int: hamming_distance(array[k of $$I] of var opt int@like($u[k]): xs,
    array[k of $$I] of var opt int@like($u[k]): ys);
function var int: hamming_distance(array[k of $$I] of var opt float@like($u[k]): xs,
    array[k of $$I] of var opt float@like($u[k]): ys);
function var int: hamming_distance(array[$X] of var opt int@like($u): xs, array[$X] of var opt int@like($u): ys);
function var int: hamming_distance(array[$X] of var opt float@like($u): xs, array[$X] of var opt float@like($u): ys);
function var int: hamming_distance(array[$X] of var opt $T: xs, array[$X] of var opt $T: ys);
function var int@delta($u): manhattan_distance(array[$X] of var int@$u: xs, array[$X] of var int@$u: ys);
function var float@delta($u): manhattan_distance(array[$X] of var float@$u: xs,
    array[$X] of var float@$u: ys);

% Search on restarts: an earlier or random value has the unit of what it stands for.
annotation on_restart(string: pred);
function var int: status();
predicate complete();
function var opt $T: last_val(var opt $T: x);
function var opt $T: sol(var opt $T: x);
function array[$$E] of var opt $T: sol(array[$$E] of var opt $T: x);
function var $$E: uniform_on_restart($$E: low, $$E: high);
function var float@$u: uniform_on_restart(float@$u: low, float@$u: high);
function var $$E: uniform_on_restart(set of $$E: S);
predicate round_robin(array[int] of var bool: nbhs);
predicate basic_lns(var bool: nbh);
predicate assume(array[int] of var bool: b);

% Nothing is known about what an external propagator computes.
annotation blackbox_exec(string: executable);
annotation blackbox_exec(string: executable, array[int] of string: args);
annotation blackbox_dll(string: library);
annotation blackbox_dll(string: library, array[int] of string: args);
predicate blackbox(array[int] of var int@unchecked($u): int_input, array[int] of var float@unchecked($u): float_input,
    array[int] of var int@unchecked($u): int_output, array[int] of var float@unchecked($u): float_output);
predicate blackbox_bounds(array[int] of var int@unchecked($u): int_input,
    array[int] of var float@unchecked($u): float_input, array[int] of $T: reason);
function array[int] of tuple(int, array[int] of tuple(int, int),
    array[int] of tuple(int, int)): blackbox_default_reason(int: n);

% Labels for the compiler and its tools.
annotation defines_var(var opt $T: c);
annotation defines_var(array[$X] of var opt int: arr);
annotation defines_var(array[$X] of var opt float: arr);
annotation defines_var(array[$X] of var opt $T: arr);
annotation output_array(array[$X] of set of int: a);
annotation doc_comment(string: s);
annotation expression_name(string: s);
annotation expression_name_dbg(string: s);
annotation constraint_name(string: s);
annotation json_section(string: s);
