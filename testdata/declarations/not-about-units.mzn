include "units.mzn";
int@kg: w; int@s: t;
constraint nowhere = w /\ nowhere = t;
constraint unseen(w, t) = w /\ unseen(t, w) = t;
constraint w[1] = t \/ w.field = t \/ "text" = w;
constraint max() = w \/ abs(w, t, w) = t;
int: circle = circle + 1;
missing = w;
