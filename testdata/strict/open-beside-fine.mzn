% No unit says "any fine count", so strict mode makes these coarse and casts what they meet.
enum CAKE;
array[c of CAKE] of var int@c: baked;
int: most;
constraint forall(c in CAKE)(baked[c] <= most);
predicate below(array[e of $$E] of var int@e: a, array[$$E] of var int: b) = forall(i in index_set(a))(a[i] <= b[i]);
constraint below(baked, baked);
%? coarse most
