int: n; set of int: JOB = 1..n; int: min_gap;
array[JOB] of var 0..99: start; array[JOB] of int: d; array[JOB] of int: crew; array[JOB] of bool: urgent;
array[JOB, JOB] of int: setup;
predicate apart(var int: s, int: l, var int: t, int: m) = s + l <= t \/ t + m <= s;

constraint forall(a, b in JOB)(start[a] != start[b]); %! impossible-body "includes a = b"
constraint forall(a in JOB)(forall(b in a..n)(start[a] < start[b])); %! impossible-body
constraint forall(a, b in JOB where a <= b)(abs(start[a] - start[b]) >= min_gap); %! impossible-body
constraint forall(a, b in JOB where urgent[a] /\ urgent[b])(apart(start[a], d[a], start[b], d[b])); %! impossible-body
constraint forall(a, b in JOB)(crew[a] = crew[b] -> start[a] + 2 <= start[b] \/ start[b] + 2 <= start[a]); %! impossible-body
constraint forall(a, b in JOB)(start[a] > 0 /\ start[b] > 0 -> start[a] != start[b]); %! impossible-body
constraint not exists(a, b in JOB)(start[a] = start[b]); %! impossible-body "always true"
constraint forall(a, b in JOB)(all_different([start[a], start[b]])); %! impossible-body
constraint forall(a, b in JOB where a < b)(start[a] < start[b] /\ a > b); %! impossible-body "cannot hold where a < b does"
constraint exists(a in JOB where start[a] > 5)(3 >= start[a]); %! impossible-body
constraint forall(a in JOB where urgent[a])(not urgent[a]); %! impossible-body

constraint forall(a, b in JOB where a != b)(start[a] != start[b]) /\ forall(a in JOB, b in a+1..n)(start[a] < start[b]);
constraint forall(a, b in JOB)(a = b \/ start[a] != start[b]) /\ forall(a, b in JOB)(start[a] - start[b] <= min_gap);
constraint forall(a, b in JOB where setup[a, b] > 0)(start[a] != start[b]);
constraint forall(a, b in JOB)(start[a] + setup[a, b] <= start[b] \/ start[b] + setup[b, a] <= start[a]);
constraint forall(a, b in JOB where urgent[a] /\ not urgent[b])(start[a] < start[b]);
constraint forall(a in 1..2, b in 3..4)(start[a] != start[b]) /\ exists(a, b in JOB)(start[a] != start[b]);
constraint forall(a in JOB where start[a] > 5)(start[a] < 9);
