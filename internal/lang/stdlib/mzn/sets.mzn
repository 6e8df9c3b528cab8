% A size is bare. Everything else keeps the unit of the members.
function var int: card(var set of $T: x);
function var set of $T: array_union(array[$X] of var set of $T: x);
function var set of $T: array_intersect(array[$X] of var set of $T: x);
function array[int] of $T: set2array(set of $T: x);
function var set of $T: array2set(array[$X] of var opt $T: x);
function array[int] of var opt $$E: set2iter(var set of $$E: s);
function array[int] of $T: set_to_ranges(set of $T: S);
function array[int] of int: set_to_sparse_inverse(set of int: S);

% Enums. A member's ordinal is bare, and any number may serve as one.
function set of int: anon_enum(int: n);
function set of int: anon_enum(array[int] of string: x);
function set of int: anon_enum_set(set of int: S);
function set of $$E: enum_of(var opt $$E: x);
function set of $$E: enum_of(var set of $$E: x);
function set of $$E: enum_of(array[$X] of var opt $$E: x);
function set of $$E: enum_of(array[$X] of var set of $$E: x);
function var opt $$E: enum_next(var opt $$E: x);
function var opt $$E: enum_next(set of $$E: e, var opt $$E: x);
function var opt $$E: enum_prev(var opt $$E: x);
function var opt $$E: enum_prev(set of $$E: e, var opt $$E: x);
function var opt $$E: to_enum(set of $$E: X, var opt int@like($$E): x);
function var set of $$E: to_enum(set of $$E: X, var set of int@like($$E): x);
function array[$X] of var opt $$E: to_enum(set of $$E: X, array[$X] of var opt int@like($$E): x);
function array[$X] of var set of $$E: to_enum(set of $$E: X, array[$X] of var set of int@like($$E): x);
function var opt int: enum2int(var opt int: x);
function var set of int: enum2int(var set of int: x);
function array[$X] of var opt int: enum2int(array[$X] of var opt int: x);
function array[$X] of var set of int: enum2int(array[$X] of var set of int: x);

% Constraints between sets, whose members share a unit.
predicate disjoint(var set of $$E: s, var set of $$E: t);
predicate all_disjoint(array[$X] of var set of int@$u: xs);
predicate at_most1(array[$X] of var set of int@$u: xs);
predicate atmost1(array[$X] of var set of int@$u: xs);
predicate partition_set(array[$X] of var set of $$E: xs, set of $$E: universe);

% Membership: y has the unit of the elements of x.
predicate member(array[$X] of var $T: x, var $T: y);
predicate member(var set of $$E: x, var $$E: y);
predicate set_member(var set of $$E: x, var $$E: y);
predicate member_bool(array[int] of var bool: x, var bool: y);
predicate member_int(array[int] of var $$E: x, var $$E: y);
predicate member_float(array[int] of var float@$u: x, var float@$u: y);
predicate member_set(array[int] of var set of $$E: x, var set of $$E: y);

% Weighted sums over a set: its members pick the terms, which share the unit of the total.
predicate sum_pred(var $$I: idx, array[$$I] of set of $$E: sets, array[$$E] of int@per(delta($u), $$E): coefficients,
    var int@delta($u): total);
predicate sum_set(array[$$I] of $$E: values, array[$$I] of int@per(delta($u), $$I): weights, var set of $$E: selected,
    var int@delta($u): total);
