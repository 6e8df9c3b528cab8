% Tasks begin at a coordinate and last a difference of the same time unit.
predicate disjunctive(array[$$I] of var opt int@coord($t): start, array[$$I] of var int@per(delta($t), $$I): duration);
predicate disjunctive_strict(array[$$I] of var opt int@coord($t): start,
    array[$$I] of var int@per(delta($t), $$I): duration);
predicate alternative(var opt int@coord($t): span_start, var int@$t: span_duration,
    array[$$I] of var opt int@coord($t): start, array[$$I] of var int@per(delta($t), $$I): duration);
predicate span(var opt int@coord($t): span_start, var int@$t: span_duration,
    array[$$I] of var opt int@coord($t): start, array[$$I] of var int@per(delta($t), $$I): duration);

% What tasks use shares a unit with its limit. A task's machine is a position in the array of limits.
predicate cumulative(array[$$I] of var opt int@coord($t): start, array[$$I] of var int@per(delta($t), $$I): duration,
    array[$$I] of var int@per(delta($r), $$I): resource, var int@delta($r): capacity);
predicate cumulatives(array[$$I] of var opt int@coord($t): start, array[$$I] of var int@per(delta($t), $$I): duration,
    array[$$I] of var int@per(delta($r), $$I): resource, array[$$I] of var $$M: machine,
    array[$$M] of var int@per(delta($r), $$M): upper_bound);
predicate cumulatives(array[$$I] of var opt int@coord($t): start, array[$$I] of var int@per(delta($t), $$I): duration,
    array[$$I] of var int@per(delta($r), $$I): resource, array[$$I] of var $$M: machine,
    array[$$M] of var int@per(delta($r), $$M): lower_bound);
predicate cumulatives(array[$$I] of var opt int@coord($t): s, array[$$I] of var int@per(delta($t), $$I): d,
    array[$$I] of var int@per(delta($r), $$I): r, array[$$I] of var $$M: m, array[$$M] of var int@per(delta($r), $$M): b,
    bool: upper);
