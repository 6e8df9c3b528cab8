int: n; int: m; int: limit;
array[1..n, 1..m] of var 0..9: x;
array[1..n, 1..n] of int: gap;
array[1..n] of var 0..9: y;
constraint forall(i in 1..n, j in 1..m)(x[i, m] <= 5); %! unused-loop-variable "j is never used" "m stands"
constraint forall(i, j in 1..n)(sum(j in 1..m)(x[i, j]) > 0); %! unused-loop-variable "another j hides it"
constraint exists(k in 1..m)(sum(y) = 3); %! unused-loop-variable "says the same"
constraint forall(i, j in 1..n where i < j)(y[i] + gap[i, i] < 9); %! unused-loop-variable "only in the condition" "i is used more"
constraint forall(i in 1..n)(sum(j in 1..n)(y[i]) < 20); %! unused-loop-variable
array[int] of int: flat = [gap[i, i] | i, j in 1..n]; %! unused-loop-variable
predicate apart(int: a, int: b) = y[a] + 2 <= x[a, 1]; %! unused-parameter "b is never used" "a is used more"
predicate low(array[int] of var int: v) = sum(y) < 9; %! unused-parameter "the global y"
predicate under(var int: v, int: most) = v <= limit; %! unused-parameter "most" "limit"
predicate even_reif(var int: v, var bool: b) = v mod 2 = 0; %! unused-parameter "whether the constraint holds"
constraint max(i, j in 1..n)(gap[i, i]) < 9; %! unused-loop-variable
constraint max(i in 1..n, j in 1..m)(x[i, 1]) < 9; %! unused-loop-variable
% Meant.
constraint max(i, j in 1..n)(y[i]) < 9 /\ min(i in 1..n, j in 1..m)(y[i]) > 0;
array[int] of int: zeros = [0 | i in 1..n] ++ [limit | i in 1..m];
array[int] of var int: copies = [y[i] | i, j in 1..n];
constraint sum(i in 1..n, j in 1..m)(y[i]) < 99 /\ sum(i, j in 1..n where i < j)(y[i]) < 99;
constraint forall(i, j in 1..n where gap[i, j] > 0)(y[i] > 0) /\ forall(_ in 1..n)(y[1] > 0);
predicate fitting(var int: v, int: spare) = forall(i in 1..n)(v != y[i]);
predicate odd_reif(var int: v, var bool: b) = abort("not reifiable");
