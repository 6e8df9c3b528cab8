include "units.mzn";
enum P; enum R;
array[p of P] of var int@p: made;
array[p of P] of int@p: most;
array[p of P] of int@(dollar/p): price;
array[p of P, r of R] of int@(r/p): uses;
array[r of R] of int@r: stock;
array[P] of P: next; var P: pick; P: first; int@dollar: budget; int@P: all;
constraint forall(p in P)(made[p] <= most[p] /\ made[next[p]] <= most[ next[ p ] ]);
constraint forall(p in P)(made[(p)] <= most[p] /\ made[p] <= 3);
constraint made[first] <= most[first] /\ price[pick] <= budget;
constraint sum(p in P)(made[p] * price[p]) <= budget;
constraint forall(r in R)(sum(p in P)(uses[p, r] * made[p]) <= stock[r]);
constraint sum(p in P)(made[p]@!P) <= all /\ sum(made@!P) <= all;
constraint forall(p, q in P)(made[p] <= most[q]); %! fine-count
constraint forall(p in P)(made[p] <= most[next[p]]); %! fine-count
constraint forall(p in P)(made[p] <= most[first]); %! fine-count
constraint forall(p, q in P)(made[p] * price[q] <= budget); %! fine-count
constraint forall(p in P)(made[p] <= all); %! fine-count
constraint sum(p in P)(made[p]) >= 0; %! fine-count
constraint sum(made) >= 0; %! fine-count
constraint max(p in P)(made[p]) >= 0; %! fine-count
constraint forall(r, s in R)(sum(p in P)(uses[p, r] * made[p]) <= stock[s]); %! fine-count
constraint forall(p in P)(let { var int: x = made[p] } in forall(p in P)(x <= most[p])); %! fine-count
constraint forall(p in P)(let { var int: x = made[p] } in x <= most[p]);
