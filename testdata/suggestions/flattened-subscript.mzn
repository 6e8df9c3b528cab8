int: weeks; int: teams;
array[1..weeks] of int: bonus; array[1..teams] of int: rank;
array[0..weeks * teams - 1] of var bool: plays;
constraint forall(w in 1..weeks, t in 1..teams)(plays[(w - 1) * teams + t - 1] -> bonus[w] > rank[t]);
%? differ weeks teams bonus
%? rejects rank[t] => rank[w]
