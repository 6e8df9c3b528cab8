include "units.mzn";
function int: lap(int: n) = if n = 0 then 1@hour else lap(n - 1) + 10@minute endif;
int@minute: laps = lap(2); %= 80
function int: out(int: n) = if n = 0 then 1@hour else back(n - 1) endif;
function int: back(int: n) = out(n) + 10@minute;
int@s: both = out(2); %= 4800
function int: tripled(int: v) = let { int: k = 3 } in k * v; %! assumed-scale "k"
int@minute: thrice = tripled(2@hour); %= 360
