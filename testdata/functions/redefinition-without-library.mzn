predicate fzn_disjunctive(array[int] of var int: s, array[int] of var int: d) =
  forall(i, j in index_set(s) where i < j)(s[i] * s[j] <= d[j]);
