enum P = {A, B};
array[p of P] of int@p: most = [1, 2];
array[q of P] of int@q: copy = most; %= [1, 2]
array[p of P] of int@p: built = [2 * most[k] | k in P]; %= [2, 4]
array[P] of int: open = [most[k] + 1 | k in P]; %= [2, 3]
any: single = most[A];
predicate within(array[e of $$E] of int@e: a, array[e of $$E] of int@e: b) = forall(i in index_set(a))(a[i] <= b[i]);
constraint most = copy /\ within(most, built);
%? fine most open
