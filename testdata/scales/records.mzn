include "units.mzn";
record(int@kg: load, int@s: span): heavy = (load: 2, span: 3);
record(int@gram: load, int@s: span): light = heavy;
tuple(int@gram, int@ms): pair = (heavy.load, heavy.span);
array[1..1] of tuple(int@kg, bool): rows = [(1, true)];
array[1..1] of tuple(int@gram, bool): fine_rows = rows;
any: met = if true then heavy else light endif;
%? unit met.load gram
