% Charts of the MiniZinc IDE. The series of one chart may have different units.
annotation vis_server(string: file);
annotation vis_server(string: file, opt $T: user_data);
annotation vis_server(string: file, array[$X] of opt $T: user_data);
annotation vis_line(var int: x, string: label);
annotation vis_line(array[int] of var int: x);
annotation vis_line(array[int] of var int: x, array[int] of string: series_labels);
annotation vis_line(array[int] of var int: x, array[int] of var int: y, string: x_label, string: y_label);
annotation vis_scatter(array[int] of var int: x, array[int] of var int: y, string: x_label, string: y_label);
annotation vis_scatter_cumulative(var int: x, var int: y, string: x_label, string: y_label,
    string: series_label);
annotation vis_scatter_cumulative(array[int] of var int: x, array[int] of var int: y, string: x_label,
    string: y_label);
annotation vis_scatter_cumulative(array[int] of var int: x, array[int] of var int: y, string: x_label,
    string: y_label, array[int] of string: series_labels);
annotation vis_bar(array[int] of var int: x);
annotation vis_bar(array[int] of var int: x, array[int] of string: data_labels);
annotation vis_column(array[int] of var int: x);
annotation vis_column(array[int] of var int: x, array[int] of string: data_labels);
annotation vis_bar(array[int, int] of var int: x);
annotation vis_bar(array[int, int] of var int: x, array[int] of string: series_labels,
    array[int] of string: data_labels);
annotation vis_column(array[int, int] of var int: x);
annotation vis_column(array[int, int] of var int: x, array[int] of string: series_labels,
    array[int] of string: data_labels);
annotation vis_line(var float: x, string: label);
annotation vis_line(array[int] of var float: x);
annotation vis_line(array[int] of var float: x, array[int] of string: series_labels);
annotation vis_line(array[int] of var float: x, array[int] of var float: y, string: x_label, string: y_label);
annotation vis_scatter(array[int] of var float: x, array[int] of var float: y, string: x_label,
    string: y_label);
annotation vis_scatter_cumulative(var float: x, var float: y, string: x_label, string: y_label,
    string: series_label);
annotation vis_scatter_cumulative(array[int] of var float: x, array[int] of var float: y, string: x_label,
    string: y_label);
annotation vis_scatter_cumulative(array[int] of var float: x, array[int] of var float: y, string: x_label,
    string: y_label, array[int] of string: series_labels);
annotation vis_bar(array[int] of var float: x);
annotation vis_bar(array[int] of var float: x, array[int] of string: data_labels);
annotation vis_column(array[int] of var float: x);
annotation vis_column(array[int] of var float: x, array[int] of string: data_labels);
annotation vis_bar(array[int, int] of var float: x);
annotation vis_bar(array[int, int] of var float: x, array[int] of string: series_labels,
    array[int] of string: data_labels);
annotation vis_column(array[int, int] of var float: x);
annotation vis_column(array[int, int] of var float: x, array[int] of string: series_labels,
    array[int] of string: data_labels);

% Tasks begin at start and last dur.
annotation vis_gantt(array[$$I] of var int@coord($t): start, array[$$I] of var int@$t: dur);
annotation vis_gantt(array[$$I] of var int@coord($t): start, array[$$I] of var int@$t: dur,
    array[$$I] of string: labels);
annotation vis_gantt(array[$$I] of var int@coord($t): start, array[$$I] of var int@$t: dur,
    array[$$I] of string: labels, array[$$I] of string: colors);

% Edges $$E lead from and to nodes $$N.
annotation vis_graph(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
annotation vis_graph(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of string: edge_labels,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
annotation vis_graph(array[$$N] of string: node_labels, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es);
annotation vis_graph_highlight(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
annotation vis_graph_highlight(array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es);
annotation vis_graph_highlight(array[$$N] of string: node_labels, array[$$E] of $$N: from,
    array[$$E] of $$N: to, array[$$E] of string: edge_labels, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
annotation vis_digraph(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
annotation vis_digraph(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$E] of string: edge_labels,
    array[$$N] of var bool: ns, array[$$E] of var bool: es);
annotation vis_digraph(array[$$N] of string: node_labels, array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es);
annotation vis_digraph_highlight(array[$$E] of $$N: from, array[$$E] of $$N: to, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);
annotation vis_digraph_highlight(array[$$E] of $$N: from, array[$$E] of $$N: to,
    array[$$E] of string: edge_labels, array[$$N] of var bool: ns, array[$$E] of var bool: es);
annotation vis_digraph_highlight(array[$$N] of string: node_labels, array[$$E] of $$N: from,
    array[$$E] of $$N: to, array[$$E] of string: edge_labels, array[$$N] of var bool: ns,
    array[$$E] of var bool: es);

% Objects $$I take a shape $$S, a set of rectangles $$R given by offset and size.
annotation vis_geost_2d(array[$$R] of int@$x: rect_x, array[$$R] of int@$y: rect_y,
    array[$$R] of int@$x: rect_dx, array[$$R] of int@$y: rect_dy, array[$$S] of set of $$R: shape,
    array[$$I] of var int@coord($x): x, array[$$I] of var int@coord($y): y, array[$$I] of var $$S: kind);
annotation vis_geost_2d(array[$$R, int] of int@$u: rect_size, array[$$R, int] of int@$u: rect_offset,
    array[$$S] of set of $$R: shape, array[$$I, int] of var int@coord($u): x, array[$$I] of var $$S: kind);
annotation vis_geost_2d(array[$$R] of tuple(int@$x, int@$y): rect_size,
    array[$$R] of tuple(int@$x, int@$y): rect_offset, array[$$S] of set of $$R: shape,
    array[$$I] of tuple(var int@coord($x), var int@coord($y)): x, array[$$I] of var $$S: kind);
