int@s: ceiling;
int: left_alone;
predicate near(var int@$u: a, var int@$u: b) = abs(a - b) <= 2@$u;
