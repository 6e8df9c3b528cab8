% The vans stay apart from the stops, but are not worth their casts.

unit type stop; unit type mass;
int@stop: n_stops; int: n_vans;
int@stop: last = n_stops + 2 * n_vans;
array[1..n_stops] of int: demand;
array[1..last] of var 1..last: next;
array[1..n_vans] of int@mass: payload;
constraint forall(s in 1..n_stops)(next[s] != s /\ demand[s] > 0);
constraint forall(v in 1..n_vans)(next[n_stops + v] != v /\ next[v] > n_vans /\ payload[v] > 0);
% Open: n_vans@van demand@demand
