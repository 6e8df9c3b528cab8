% Text. A list shown to the user may mix units, hence the plain numeric forms ahead of the generic ones.
function string: show(var opt $T: x);
function string: show(array[$X] of var opt int: x);
function string: show(array[$X] of var opt float: x);
function string: show(array[$X] of var opt $T: x);
function string: showDzn(var opt $T: x);
function string: showDzn(array[$X] of var opt int: x);
function string: showDzn(array[$X] of var opt float: x);
function string: showDzn(array[$X] of var opt $T: x);
function string: showJSON(var opt $T: x);
function string: showJSON(array[$X] of var opt int: x);
function string: showJSON(array[$X] of var opt float: x);
function string: showJSON(array[$X] of var opt $T: x);
function string: format(var opt $T: x);
function string: format(array[$X] of var opt int: x);
function string: format(array[$X] of var opt float: x);
function string: format(array[$X] of var opt $T: x);
function string: format(int: w, var opt $T: x);
function string: format(int: w, array[$X] of var opt $T: x);
function string: format(int: w, int: p, var opt $T: x);
function string: format(int: w, int: p, array[$X] of var opt $T: x);
function string: show_int(int: w, var int: x);
function string: show_float(int: w, int: p, var float: x);
function string: show2d(array[int, int] of var opt int: x);
function string: show2d(array[int, int] of var opt float: x);
function string: show2d(array[int, int] of var opt $T: x);
function string: show3d(array[int, int, int] of var opt int: x);
function string: show3d(array[int, int, int] of var opt float: x);
function string: show3d(array[int, int, int] of var opt $T: x);
function string: show_index_sets(array[$X] of var opt $T: x);
function string: show_array2d_bool(array[int, int] of var bool: x);
function string: show_indexed(array[int] of string: idx, array[int] of string: x);
function string: show2d_indexed(array[int] of string: row_hdr, array[int] of string: col_hdr,
    array[int, int] of string: vs);
function string: showDznId(string: x);
function string: showCheckerOutput();
function string: file_path();
function string: logstream_to_string();
function string: format_justify_string(int: w, string: x);
function string: format_justify_string(int: w, int: p, string: x);
function string: concat(array[$X] of string: s);
function string: join(string: d, array[$X] of string: s);
function string: json_object(array[int, int] of string: obj);
function string: json_array(array[int] of string: arr);
function int: string_length(string: s);
function array[int] of string: string_split(string: s, string: sep);
function array[int] of string: outputJSON();
function array[int] of string: outputJSON(bool: b);
function array[int] of string: outputJSONParameters();
test output_to_section(string: s, string: o);
test output_to_json_section(string: s, var opt $T: o);
test output_to_json_section(string: s, array[$X] of var opt int: o);
test output_to_json_section(string: s, array[$X] of var opt float: o);
test output_to_json_section(string: s, array[$X] of var opt $T: o);

% A chart of tasks that begin at start and last dur.
function string: show_gantt(array[$$I] of var int@coord($t): start, array[$$I] of var int@$t: dur);
function string: show_gantt(array[$$I] of var int@coord($t): start, array[$$I] of var int@$t: dur,
    array[$$I] of string: name);

% Assertions and traces hand their last argument back unchanged.
test assert(bool: b, string: msg);
function var opt $T: assert(bool: b, string: msg, var opt $T: x);
function array[$X] of var opt $T: assert(bool: b, string: msg, array[$X] of var opt $T: x);
test assert_dbg(bool: b, string: msg);
test abort(string: msg);
test trace_dbg(string: msg);
test trace(string: msg);
function var opt $T: trace(string: msg, var opt $T: x);
function array[$X] of var opt $T: trace(string: msg, array[$X] of var opt $T: x);
test trace_stdout(string: msg);
function var opt $T: trace_stdout(string: msg, var opt $T: x);
function array[$X] of var opt $T: trace_stdout(string: msg, array[$X] of var opt $T: x);
test trace_logstream(string: msg);
function var opt $T: trace_logstream(string: msg, var opt $T: x);
function array[$X] of var opt $T: trace_logstream(string: msg, array[$X] of var opt $T: x);
function var opt $T: trace_exp(var opt $T: x);
function array[$X] of var opt $T: trace_exp(array[$X] of var opt $T: x);
test trace_to_section(string: section, string: msg);
function var opt $T: trace_to_section(string: section, string: msg, var opt $T: x);
function array[$X] of var opt $T: trace_to_section(string: section, string: msg, array[$X] of var opt $T: x);
test trace_to_json_section(string: section, opt $T: x);
test trace_to_json_section(string: section, array[$X] of opt int: x);
test trace_to_json_section(string: section, array[$X] of opt float: x);
test trace_to_json_section(string: section, array[$X] of opt $T: x);

% The compiler's version.
function int: mzn_compiler_version();
function string: mzn_version_to_string(int: v);
