% Comparisons. The last argument of a _reif form tells whether the comparison holds.
predicate int_eq(var opt int@$u: x, var opt int@$u: y);
predicate int_ne(var opt int@$u: x, var opt int@$u: y);
predicate int_le(var opt int@$u: x, var opt int@$u: y);
predicate int_lt(var opt int@$u: x, var opt int@$u: y);
predicate int_eq_reif(var int@$u: x, var int@$u: y, var bool: b);
predicate int_ne_reif(var int@$u: x, var int@$u: y, var bool: b);
predicate int_le_reif(var int@$u: x, var int@$u: y, var bool: b);
predicate int_lt_reif(var int@$u: x, var int@$u: y, var bool: b);
predicate int_min(var int@$u: x, var int@$u: y, var int@$u: z);
predicate int_max(var int@$u: x, var int@$u: y, var int@$u: z);
predicate array_int_minimum(var int@$u: m, array[int] of var int@$u: xs);
predicate array_int_maximum(var int@$u: m, array[int] of var int@$u: xs);
predicate float_eq(var opt float@$u: x, var opt float@$u: y);
predicate float_ne(var opt float@$u: x, var opt float@$u: y);
predicate float_le(var opt float@$u: x, var opt float@$u: y);
predicate float_lt(var opt float@$u: x, var opt float@$u: y);
predicate float_eq_reif(var float@$u: x, var float@$u: y, var bool: b);
predicate float_ne_reif(var float@$u: x, var float@$u: y, var bool: b);
predicate float_le_reif(var float@$u: x, var float@$u: y, var bool: b);
predicate float_lt_reif(var float@$u: x, var float@$u: y, var bool: b);
predicate float_min(var float@$u: x, var float@$u: y, var float@$u: z);
predicate float_max(var float@$u: x, var float@$u: y, var float@$u: z);
predicate array_float_minimum(var float@$u: m, array[int] of var float@$u: xs);
predicate array_float_maximum(var float@$u: m, array[int] of var float@$u: xs);
predicate float_in(var float@$u: x, float@$u: l, float@$u: u);
predicate float_dom(var opt float@$u: x, array[int] of float@$u: as);
predicate float_set_in(var float@$u: x, set of float@$u: s);

% Each term of a linear sum may reach the unit of the total from another pair of units. A plain coefficient
% may itself be the factor between two scales, so nothing is converted.
predicate int_lin_eq(array[k of int] of int@unchecked($a[k]): as,
    array[k of int] of var int@unchecked($c/$a[k]): xs, int@unchecked($c): y);
predicate int_lin_eq_reif(array[k of int] of int@unchecked($a[k]): as,
    array[k of int] of var int@unchecked($c/$a[k]): xs, int@unchecked($c): y, var bool: b);
predicate int_lin_ne(array[k of int] of int@unchecked($a[k]): as,
    array[k of int] of var int@unchecked($c/$a[k]): xs, int@unchecked($c): y);
predicate int_lin_ne_reif(array[k of int] of int@unchecked($a[k]): as,
    array[k of int] of var int@unchecked($c/$a[k]): xs, int@unchecked($c): y, var bool: b);
predicate int_lin_le(array[k of int] of int@unchecked($a[k]): as,
    array[k of int] of var int@unchecked($c/$a[k]): xs, int@unchecked($c): y);
predicate int_lin_le_reif(array[k of int] of int@unchecked($a[k]): as,
    array[k of int] of var int@unchecked($c/$a[k]): xs, int@unchecked($c): y, var bool: b);
predicate float_lin_eq(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y);
predicate float_lin_eq_reif(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y, var bool: b);
predicate float_lin_ne(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y);
predicate float_lin_ne_reif(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y, var bool: b);
predicate float_lin_le(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y);
predicate float_lin_le_reif(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y, var bool: b);
predicate float_lin_lt(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y);
predicate float_lin_lt_reif(array[k of int] of float@unchecked($a[k]): as,
    array[k of int] of var float@unchecked($c/$a[k]): xs, float@unchecked($c): y, var bool: b);
predicate bool_lin_eq(array[$X] of int@per(delta($u), $X): as, array[int] of var bool: xs, var int@delta($u): y);
predicate bool_lin_le(array[$X] of int@per(delta($u), $X): as, array[int] of var bool: xs, var int@delta($u): y);

% Arithmetic, with the result last.
predicate int_abs(var int@delta($u): x, var int@delta($u): y);
predicate int_plus(var int@plus($u): x, var int@plus($u): y, var int@minus($u): z);
predicate int_times(var int@delta($u): x, var int@delta($v): y, var int@($u*$v): z);
predicate int_div(var int@delta($u): x, var int@delta($v): y, var int@($u/$v): z);
predicate int_pow(var int@$u: x, var int@1: y, var int@($u^y): z);
predicate float_abs(var float@delta($u): x, var float@delta($u): y);
predicate float_plus(var float@plus($u): x, var float@plus($u): y, var float@minus($u): z);
predicate float_times(var float@delta($u): x, var float@delta($v): y, var float@($u*$v): z);
predicate float_div(var float@delta($u): x, var float@delta($v): y, var float@($u/$v): z);
predicate float_pow(var float@$u: x, var float@1: y, var float@($u^y): z);
predicate int_pow_fixed(var int@$u: x, int@1: y, var int@($u^y): z);
predicate int_mod(var int@extent($u): x, var int@like($u): y, var int@extent($u): z);
predicate float_sqrt(var float@($u^2): x, var float@delta($u): y);
predicate float_exp(var float@1: x, var float@1: y);
predicate float_ln(var float@1: x, var float@1: y);
predicate float_log2(var float@1: x, var float@1: y);
predicate float_log10(var float@1: x, var float@1: y);
predicate float_sinh(var float@1: x, var float@1: y);
predicate float_cosh(var float@1: x, var float@1: y);
predicate float_tanh(var float@1: x, var float@1: y);
predicate float_asinh(var float@1: x, var float@1: y);
predicate float_acosh(var float@1: x, var float@1: y);
predicate float_atanh(var float@1: x, var float@1: y);
predicate float_sin(var float@radians(): x, var float@1: y);
predicate float_cos(var float@radians(): x, var float@1: y);
predicate float_tan(var float@radians(): x, var float@1: y);
predicate float_asin(var float@1: x, var float@radians(): y);
predicate float_acos(var float@1: x, var float@radians(): y);
predicate float_atan(var float@1: x, var float@radians(): y);

% Changes of base type keep the unit.
predicate float_ceil(var float@$u: x, var int@$u: y);
predicate float_floor(var float@$u: x, var int@$u: y);
predicate float_round(var float@$u: x, var int@$u: y);
predicate int2float(var int@$u: x, var float@$u: y);
predicate bool2int(var bool: x, var int: y);

% Reading an array: the indices are its positions and y one of its elements.
predicate array_bool_element(var $$E: idx, array[$$E] of var bool: xs, var bool: y);
predicate array_var_bool_element(var $$E: idx, array[$$E] of var bool: xs, var bool: y);
predicate array_var_bool_element_nonshifted(var $$E: idx, array[$$E] of var bool: xs, var bool: y);
predicate array_int_element(var $$E: idx, array[$$E] of var int@per($u, $$E): xs, var int@$u: y);
predicate array_var_int_element(var $$E: idx, array[$$E] of var int@per($u, $$E): xs, var int@$u: y);
predicate array_var_int_element_nonshifted(var $$E: idx, array[$$E] of var int@per($u, $$E): xs, var int@$u: y);
predicate array_float_element(var $$E: idx, array[$$E] of var float@per($u, $$E): xs, var float@$u: y);
predicate array_var_float_element(var $$E: idx, array[$$E] of var float@per($u, $$E): xs, var float@$u: y);
predicate array_var_float_element_nonshifted(var $$E: idx, array[$$E] of var float@per($u, $$E): xs, var float@$u: y);
predicate array_set_element(var $$E: idx, array[$$E] of var set of $$V: xs, var set of $$V: y);
predicate array_var_set_element(var $$E: idx, array[$$E] of var set of $$V: xs, var set of $$V: y);
predicate array_var_set_element_nonshifted(var $$E: idx, array[$$E] of var set of $$V: xs, var set of $$V: y);
predicate array_var_bool_element2d_nonshifted(var $$E: idx1, var $$F: idx2, array[$$E, $$F] of var bool: xs,
    var bool: y);
predicate array_var_int_element2d_nonshifted(var $$E: idx1, var $$F: idx2, array[$$E, $$F] of var int@$u: xs,
    var int@$u: y);
predicate array_var_float_element2d_nonshifted(var $$E: idx1, var $$F: idx2,
    array[$$E, $$F] of var float@$u: xs, var float@$u: y);
predicate array_var_set_element2d_nonshifted(var $$E: idx1, var $$F: idx2,
    array[$$E, $$F] of var set of $$V: xs, var set of $$V: y);

% Sets, whose members share a unit.
predicate set_in(var opt $$E: x, var set of $$E: s);
predicate set_in(var float@$u: x, set of float@$u: S);
predicate set_in_reif(var $$E: x, var set of $$E: s, var bool: b);
predicate set_card(var set of $$E: s, var int: x);
predicate set_eq(var set of $$E: s, var set of $$E: t);
predicate set_eq_reif(var set of $$E: s, var set of $$E: t, var bool: b);
predicate set_ne(var set of $$E: s, var set of $$E: t);
predicate set_ne_reif(var set of $$E: s, var set of $$E: t, var bool: b);
predicate set_le(var set of $$E: s, var set of $$E: t);
predicate set_le_reif(var set of $$E: s, var set of $$E: t, var bool: b);
predicate set_lt(var set of $$E: s, var set of $$E: t);
predicate set_lt_reif(var set of $$E: s, var set of $$E: t, var bool: b);
predicate set_subset(var set of $$E: s, var set of $$E: t);
predicate set_subset_reif(var set of $$E: s, var set of $$E: t, var bool: b);
predicate set_superset(var set of $$E: s, var set of $$E: t);
predicate set_superset_reif(var set of $$E: s, var set of $$E: t, var bool: b);
predicate set_union(var set of $$E: s, var set of $$E: t, var set of $$E: r);
predicate set_intersect(var set of $$E: s, var set of $$E: t, var set of $$E: r);
predicate set_diff(var set of $$E: s, var set of $$E: t, var set of $$E: r);
predicate set_symdiff(var set of $$E: s, var set of $$E: t, var set of $$E: r);

% Booleans.
predicate bool_eq(var opt bool: x, var opt bool: y);
predicate bool_le(var opt bool: x, var opt bool: y);
predicate bool_lt(var opt bool: x, var opt bool: y);
predicate bool_not(var opt bool: x, var opt bool: y);
predicate bool_xor(var opt bool: x, var opt bool: y);
predicate bool_xor(var bool: x, var bool: y, var bool: b);
predicate bool_and(var bool: x, var bool: y, var bool: b);
predicate bool_or(var bool: x, var bool: y, var bool: b);
predicate bool_eq_reif(var bool: x, var bool: y, var bool: b);
predicate bool_le_reif(var bool: x, var bool: y, var bool: b);
predicate bool_lt_reif(var bool: x, var bool: y, var bool: b);
predicate bool_clause(array[int] of var bool: xs, array[int] of var bool: ys);
predicate bool_clause_reif(array[int] of var bool: xs, array[int] of var bool: ys, var bool: b);
predicate array_bool_and(array[int] of var bool: xs, var bool: b);
predicate array_bool_or(array[int] of var bool: xs, var bool: b);
predicate array_bool_xor(array[int] of var bool: xs);
