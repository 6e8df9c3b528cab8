% Reading an array: the index is one of its positions and the result one of its elements.
predicate element(var $$E: i, array[$$E] of var int@per($u, $$E): x, var int@$u: y);
predicate element(var $$E: i, array[$$E] of var float@per($u, $$E): x, var float@$u: y);
predicate element(var $$E: i, array[$$E] of var $T: x, var $T: y);
function var opt int@$u: element(var opt $$E: idx, array[$$E] of var opt int@per($u, $$E): x);
function var opt float@$u: element(var opt $$E: idx, array[$$E] of var opt float@per($u, $$E): x);
function var opt bool: element(var opt $$E: idx, array[$$E] of var opt bool: x);
function var opt $$V: element(var opt $$E: idx, array[$$E] of var opt $$V: x);
function var opt $T: element(var opt $$E: idx, array[$$E] of var opt $T: x);
function var opt $T: element(var opt $$E: idx1, var opt $$F: idx2, array[$$E, $$F] of var opt $T: x);
predicate element_bool(var $$E: i, array[$$E] of var bool: x, var bool: y);
predicate element_int(var $$E: i, array[$$E] of var int@per($u, $$E): x, var int@$u: y);
predicate element_float(var $$E: i, array[$$E] of var float@per($u, $$E): x, var float@$u: y);
predicate element_set(var $$E: i, array[$$E] of var set of $$F: x, var set of $$F: y);

% Writing an array: O is I with new values at some of its positions.
function array[$$E] of var $$V: write(array[$$E] of var $$V: I, var $$E: i, var $$V: v);
predicate write(array[$$E] of var $$V: I, var $$E: i, var $$V: v, array[$$E] of var $$V: O);
function array[$$E] of var $$V: writes(array[$$E] of var $$V: I, array[$$W] of var $$E: P,
    array[$$W] of var $$V: V);
predicate writes(array[$$E] of var $$V: I, array[$$W] of var $$E: P, array[$$W] of var $$V: V,
    array[$$E] of var $$V: O);
function array[$$E] of var $$V: writes_seq(array[$$E] of var $$V: I, array[$$W] of var $$E: P,
    array[$$W] of var $$V: V);
predicate writes_seq(array[$$E] of var $$V: I, array[$$W] of var $$E: P, array[$$W] of var $$V: V,
    array[$$E] of var $$V: O);

% Two views of one relation: the values of each are positions of the other.
function array[$$F] of var opt $$E: inverse(array[$$E] of var opt $$F: f);
predicate inverse(array[$$E] of var opt $$F: f, array[$$F] of var opt $$E: invf);
predicate inverse_in_range(array[$$E] of var $$F: xs, array[$$F] of var $$E: ys);
predicate inverse_set(array[$$E] of var set of $$F: f, array[$$F] of var set of $$E: invf);
predicate int_set_channel(array[$$E] of var $$F: ints, array[$$F] of var set of $$E: sets);
predicate link_set_to_booleans(var set of $$E: s, array[$$E] of var bool: bs);
predicate symmetric_all_different(array[$$E] of var $$E: xs);

% An array as a function: domain and preimage hold its positions, image its values.
function var set of $$F: range(array[$$E] of var $$F: xs, var set of $$E: domain);
predicate range(array[$$E] of var $$F: xs, var set of $$E: domain, var set of $$F: image);
function var set of $$E: roots(array[$$E] of var $$F: xs, var set of $$F: image);
predicate roots(array[$$E] of var $$F: xs, var set of $$E: preimage, var set of $$F: image);
