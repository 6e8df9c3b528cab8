% A table has one column for each variable, and each column may have its own unit.
predicate table(array[k of $$C] of var opt int@like($u[k]): xs, array[int, k of $$C] of opt int@like($u[k]): tuples);
predicate table_bool(array[$$C] of var bool: x, array[int, $$C] of bool: t);
predicate table_int(array[k of $$C] of var int@like($u[k]): x, array[int, k of $$C] of int@like($u[k]): t);

% Automata: the states $$Q index the rows of the transitions d and fill them, and the symbols $$S index its
% columns. Q and S are the upper bounds of these index sets, or S is the whole alphabet.
predicate regular(array[int] of var int: xs, string: regexp);
predicate regular(array[int] of var $$S: xs, array[$$Q, $$S] of opt $$Q: d, $$Q: q0, set of $$Q: F);
predicate regular(array[int] of var $$S: xs, $$Q: Q, $$S: S, array[$$Q, $$S] of $$Q: d, $$Q: q0,
    set of $$Q: F);
predicate regular(array[int] of var $$S: xs, $$Q: Q, set of $$S: S, array[$$Q, $$S] of $$Q: d, $$Q: q0,
    set of $$Q: F);
predicate regular_nfa(array[int] of var $$S: xs, array[$$Q, $$S] of set of $$Q: d, $$Q: q0, set of $$Q: F);
predicate regular_nfa(array[int] of var $$S: xs, $$Q: Q, $$S: S, array[$$Q, $$S] of set of $$Q: d, $$Q: q0,
    set of $$Q: F);
predicate regular_nfa(array[int] of var $$S: xs, $$Q: Q, set of $$S: S, array[$$Q, $$S] of set of $$Q: d,
    $$Q: q0, set of $$Q: F);
predicate cost_regular(array[int] of var $$S: xs, $$Q: Q, $$S: S, array[$$Q, $$S] of $$Q: d, $$Q: q0,
    set of $$Q: F, array[$$Q, $$S] of int@per(delta($c), $$S): cost, var int@delta($c): total_cost);

% Decision diagrams with nodes $$N and edges $$E. A node's level is a position of xs, and each level may
% have its own unit.
predicate mdd(array[k of $$L] of var int@like($u[k]): xs, $$N: N, array[$$N] of $$L: level, $$E: E,
    array[$$E] of $$N: from, array[$$E] of set of int@like($u): label, array[$$E] of $$N: to);
predicate mdd_nondet(array[k of $$L] of var int@like($u[k]): xs, $$N: N, array[$$N] of $$L: level, $$E: E,
    array[$$E] of $$N: from, array[$$E] of set of int@like($u): label, array[$$E] of $$N: to);
predicate cost_mdd(array[k of $$L] of var int@like($u[k]): xs, $$N: N, array[$$N] of $$L: level, $$E: E,
    array[$$E] of $$N: from, array[$$E] of set of int@like($u): label, array[$$E] of int@per(delta($c), $$E): cost,
    array[$$E] of $$N: to, var int@delta($c): total_cost);

% A function given by points: each list of points has the unit of its own axis.
function var float@$y: piecewise_linear(var float@$x: x, array[$$I] of float@$x: x_knot,
    array[$$I] of float@$y: y_knot);
predicate piecewise_linear(var float@$x: x, var float@$y: y, array[$$I] of float@$x: x_knot,
    array[$$I] of float@$y: y_knot);
function var float@$y: piecewise_linear(var float@$x: x, array[$$I] of float@$x: x_start,
    array[$$I] of float@$x: x_end, array[$$I] of float@$y: y_start, array[$$I] of float@$y: y_end);
predicate piecewise_linear(var float@$x: x, var float@$y: y, array[$$I] of float@$x: x_start,
    array[$$I] of float@$x: x_end, array[$$I] of float@$y: y_start, array[$$I] of float@$y: y_end);

% A network of neurons $$N and edges $$E relates values of any units.
predicate neural_net(array[int] of var float@unchecked($u): inputs, array[int] of $$N: input_id,
    array[int] of var float@unchecked($u): outputs, array[int] of $$N: output_id, array[$$N] of float: bias,
    array[$$E] of float: edge_weight, array[$$E] of $$N: edge_parent, array[$$N] of $$E: first_edge);
predicate neural_net(array[int] of var float@unchecked($u): inputs, array[int] of $$N: input_id,
    array[int] of var float@unchecked($u): outputs, array[int] of $$N: output_id, array[$$N] of float: bias,
    array[$$E] of float: edge_weight, array[$$E] of $$N: edge_parent, array[$$N] of $$E: first_edge,
    int: neuron_type);
