predicate padded(var int: a, int: gap, var int: b) = a + gap + 1 <= b;
