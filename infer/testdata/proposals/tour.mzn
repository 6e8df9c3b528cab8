% Two sets of one size, and a size that is only counted in a comment.

unit type town; unit type place; unit type van; unit type distance;
int@town: n;
set of int: TOWN = 1..n;
set of int@place: PLACE = 1..n@!place;
int@van: k; % number of vans
set of int: FLEET = 1..k;
array[PLACE] of var TOWN: visited;
array[TOWN] of var PLACE: at;
array[TOWN] of var FLEET: by;
array[TOWN, TOWN] of int@distance: d; % distance by road
constraint forall(p in PLACE)(at[visited[p]] = p);
constraint forall(p in PLACE where p > 1)(d[visited[p - 1], visited[p]] <= 50 /\ by[visited[p]] > 0);
