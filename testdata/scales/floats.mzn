include "units.mzn";
unit time: beat = 1.5@s;
unit time: bar = 2.0@beat;
float@km: side = 2.0;
float@m: root = sqrt(side * side); %= 2000.0
float@m: half = side / 2.0 + 3@m; %= 1003.0
int@km: near = round(km, 1500.0@m); %= 2
int@km: below = round(km, -1500.0@m); %= -2
int@s: whole = 1@bar; %= 3
float@s: part = 1@beat; %= 1.5
int@beat: beats = ceil(beat, 4@s); %= 3
