% In this file $$N is a node and $$E an edge. Edges lead from and to nodes; ns and es select nodes and edges.
% N and E are the upper bounds of their index sets.

% Each value is the position of the next node.
predicate circuit(array[$$N] of var opt $$N: xs);
predicate subcircuit(array[$$N] of var opt $$N: xs);

% Subgraphs, some with a root or two ends.
predicate connected(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate dconnected(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate dag(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate subgraph(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate subgraph($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate reachable(array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate reachable($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate dreachable(array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate dreachable($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate tree(array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate tree($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate dtree(array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
predicate dtree($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: root,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate path(array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: source, var $$N: sink,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate path($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: source, var $$N: sink,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate dpath(array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: source, var $$N: sink,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
predicate dpath($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to, var $$N: source,
    var $$N: sink, array[$$N] of var bool: ns, array[$$E] of var bool: es);

% The weights w of the selected edges add up to weight_bound.
predicate bounded_path(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of int@per(delta($w), $$E): w,
    var $$N: source, var $$N: sink, array[$$N] of var bool: ns, array[$$E] of var bool: es,
    var int@delta($w): weight_bound);
predicate bounded_path($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
    array[$$E] of var bool: es, var int@delta($w): weight_bound);
predicate bounded_dpath(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of int@per(delta($w), $$E): w,
    var $$N: source, var $$N: sink, array[$$N] of var bool: ns, array[$$E] of var bool: es,
    var int@delta($w): weight_bound);
predicate bounded_dpath($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, var $$N: source, var $$N: sink, array[$$N] of var bool: ns,
    array[$$E] of var bool: es, var int@delta($w): weight_bound);
predicate steiner($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, array[$$N] of var bool: ns, array[$$E] of var bool: es,
    var int@delta($w): weight_bound);
predicate dsteiner($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, var $$N: root, array[$$N] of var bool: ns, array[$$E] of var bool: es,
    var int@delta($w): weight_bound);
predicate weighted_spanning_tree(array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, array[$$E] of var bool: es, var int@delta($w): weight_bound);
predicate weighted_spanning_tree($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, array[$$E] of var bool: es, var int@delta($w): weight_bound);
predicate d_weighted_spanning_tree(array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, var $$N: root, array[$$E] of var bool: es,
    var int@delta($w): weight_bound);
predicate d_weighted_spanning_tree($$N: N, $$E: E, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of int@per(delta($w), $$E): w, var $$N: root, array[$$E] of var bool: es,
    var int@delta($w): weight_bound);

% Flows and balances share a unit; weight is the cost of one unit of flow.
predicate network_flow(array[$$E, int] of $$N: arcs, array[$$N] of int@per(delta($f), $$N): balance,
    array[$$E] of var int@per(delta($f), $$E): flow);
predicate network_flow_cost(array[$$E, int] of $$N: arcs, array[$$N] of int@per(delta($f), $$N): balance,
    array[$$E] of int@per(delta($w), $$E): weight, array[$$E] of var int@per(delta($f), $$E): flow,
    var int@($w*$f): total_cost);
