unit type job; unit type worker;
int@job: n_jobs; int@worker: n_workers; int@job: most; int: fewest;
array[1..n_jobs, 1..n_workers] of var 0..1: does;
array[1..n_jobs] of var bool: late;
var int: z = sum(late);
constraint forall(w in 1..n_workers)(sum(j in 1..n_jobs)(does[j, w]) <= most);
constraint forall(j in 1..n_jobs)(sum(w in 1..n_workers)(does[j, w]) >= fewest);
% Open: fewest@worker does@job z@number
