include "globals.mzn";
include "units.mzn";

unit type thing;
unit thing: node;
unit thing: edge;
unit thing: visit;
int@node: n;
int@edge: e;
set of int@node: NODE = 1@node..n;
set of int@edge: EDGE = 1@edge..e;
set of int@visit: VISIT;
array[NODE] of var NODE: next;
array[NODE] of var VISIT: when;
array[VISIT] of var NODE: tour;
array[NODE] of var set of VISIT: stops;
array[EDGE] of NODE: from;
array[EDGE] of NODE: to;
array[EDGE, 1..2] of NODE: arc;
array[EDGE] of int@km: distance;
array[EDGE] of int@(dollar/kg): toll;
array[EDGE] of var int@kg: flow;
array[NODE] of int@kg: balance;
array[NODE] of var bool: ns;
array[EDGE] of var bool: es;
var NODE: home;
var NODE: away;
var int@km: total;
var int@dollar: cost;

constraint circuit(next) /\ subcircuit(next);
constraint circuit(when); % ERROR
constraint inverse(when, tour) /\ tour = inverse(when);
constraint inverse(when, next); % ERROR
constraint int_set_channel(tour, stops);
constraint int_set_channel(when, stops); % ERROR
constraint connected(from, to, ns, es) /\ dag(from, to, ns, es);
constraint connected(from, to, es, ns); % ERROR
constraint tree(n, e, from, to, home, ns, es);
constraint tree(e, n, from, to, home, ns, es); % ERROR
constraint dpath(from, to, home, away, ns, es);
constraint dpath(from, distance, home, away, ns, es); % ERROR
constraint bounded_path(n, e, from, to, distance, home, away, ns, es, total);
constraint bounded_path(n, e, from, to, distance, home, away, ns, es, cost); % ERROR
constraint steiner(n, e, from, to, distance, ns, es, total);
constraint weighted_spanning_tree(n, e, from, distance, to, es, total); % ERROR
constraint network_flow(arc, balance, flow);
constraint network_flow(arc, balance, distance); % ERROR
constraint network_flow_cost(arc, balance, toll, flow, cost);
constraint network_flow_cost(arc, balance, distance, flow, cost); % ERROR
