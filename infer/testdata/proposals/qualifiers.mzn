unit type n_index; unit type k_index; unit type moss;
int@n_index: n; int@k_index: k;
array[1..n] of int@moss: moss_fern; array[1..n] of int@moss: moss_bark; array[1..n] of int@moss: moss_twig;
array[1..k] of bool: on;
constraint forall(i in 1..n)(moss_fern[i] <= moss_bark[i] /\ moss_twig[i] < moss_bark[i]);
