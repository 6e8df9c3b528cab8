unit type n_index; unit type k_index; unit type colour; unit type widget;
int@n_index: n; int@k_index: k;
array[1..n] of var int@colour: a; % colour
array[1..n] of var int@colour: b; % colour
array[1..k] of int@widget: red_widget; array[1..k] of var int@widget: blue_widget;
constraint forall(i in 1..n)(a[i] != b[i] /\ a[i] > 0 /\ b[i] > 0 /\ a[i] < 9);
constraint forall(i in 1..k)(red_widget[i] <= blue_widget[i]);
