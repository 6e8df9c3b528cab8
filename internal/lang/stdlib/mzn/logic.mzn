% Connectives. The number of true elements is bare, like a Boolean used as a number.
function var bool: forall(array[$X] of var opt bool: x);
function var bool: exists(array[$X] of var opt bool: x);
function var bool: xorall(array[$X] of var opt bool: x);
function var bool: iffall(array[$X] of var opt bool: x);
function var bool: clause(array[$X] of var opt bool: x, array[$Y] of var opt bool: y);
function var bool: bool_not(var bool: b);
function var int: count(array[$X] of var opt bool: xs);
predicate symmetry_breaking_constraint(var bool: b);
predicate redundant_constraint(var bool: b);
predicate implied_constraint(var bool: b);

% y is one of the branches x.
predicate if_then_else(array[int] of var bool: c, array[int] of var opt $T: x, var opt $T: y);
predicate if_then_else_partiality(array[int] of var bool: c, array[int] of var bool: d, var bool: b);

% Optional values keep their unit.
function var bool: occurs(var opt $T: x);
function var bool: absent(var opt $T: x);
function var $T: deopt(var opt $T: x);
function array[$X] of var $T: deopt(array[$X] of var opt $T: x);

% Bounds, domains and fixed values have the unit of their variable.
function $T: lb(var opt $T: x);
function array[$X] of $T: lb(array[$X] of var opt $T: x);
function $T: lb_array(array[$X] of var opt $T: x);
function $T: ub(var opt $T: x);
function array[$X] of $T: ub(array[$X] of var opt $T: x);
function $T: ub_array(array[$X] of var opt $T: x);
function set of $$E: dom(var opt $$E: x);
function set of bool: dom(var bool: b);
function set of $$E: dom_array(array[$X] of var opt $$E: x);
function set of $$E: dom_array_occurring(array[$X] of var opt $$E: x);
function set of $$E: dom_bounds_array(array[$X] of var opt $$E: x);
function int: dom_size(var int: x);
function opt $T: fix(var opt $T: x);
function array[$X] of opt $T: fix(array[$X] of var opt $T: x);

% Questions to the compiler about a variable.
test has_bounds(var int: x);
test has_bounds(var float: x);
test has_ub_set(var set of int: x);
test is_fixed(var opt $T: x);
test is_fixed(array[$X] of var opt $T: x);
test has_ann(var opt $T: x, ann: a);
test annotate(var opt $T: x, ann: a);
test is_same(var opt $T: x, var opt $U: y);
test had_zero(var opt int: x);
test had_zero(array[int] of var opt int: x);
