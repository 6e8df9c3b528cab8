enum PART;
array[PART] of var int: made; array[PART] of int: most; array[PART] of PART: next; array[PART] of int: price;
constraint forall(p in PART)(made[p] <= most[p] /\ made[next[p]] <= most[next[p]]);
solve minimize sum(p in PART)(price[p] * made[p]);
%? fine made most price
%? rejects most[next[p]] => most[p]
