include "units.mzn";
var int@kg: w; var int@s: t; var float@kg: fw; var float@s: ft; var bool: b;
constraint w = t; %! unit-mismatch "expected \"kg\", but got \"s\""
constraint t == w; %! unit-mismatch "expected \"s\", but got \"kg\""
constraint w != t; %! unit-mismatch
constraint w < t; %! unit-mismatch
constraint w <= t; %! unit-mismatch
constraint w > t; %! unit-mismatch
constraint w >= t; %! unit-mismatch
constraint w ≤ t; %! unit-mismatch
constraint w ≠ t; %! unit-mismatch
constraint '<='(w, t); %! unit-mismatch
constraint '+'(w, t) > 0; %! unit-mismatch
constraint w `max` t > 0; %! unit-mismatch
constraint w + t > 0; %! unit-mismatch
constraint w - t > 0; %! unit-mismatch
constraint -w = t; %! unit-mismatch
constraint +w = t; %! unit-mismatch
constraint abs(w) = t; %! unit-mismatch
constraint min(w, t) > 0; %! unit-mismatch
constraint max([w, t]) > 0; %! unit-mismatch
constraint w * t = w; %! unit-mismatch
constraint w div t = w; %! unit-mismatch
constraint fw / ft = fw; %! unit-mismatch
constraint w mod t = w; %! unit-mismatch
constraint w mod w = t; %! unit-mismatch
constraint w ^ 2 = w; %! unit-mismatch
constraint pow(w, 2) = w; %! unit-mismatch
constraint sqrt(fw * fw) = ft; %! unit-mismatch
constraint int2float(w) = ft; %! unit-mismatch
constraint ceil(fw) = t; %! unit-mismatch
constraint floor(fw) = t; %! unit-mismatch
constraint round(fw) = t; %! unit-mismatch
constraint b * w = t; %! unit-mismatch
constraint bool2int(b) * w = t; %! unit-mismatch
constraint 2 * w = t; %! unit-mismatch
constraint w ~+ t > 0; %! unit-mismatch
constraint w ~- t > 0; %! unit-mismatch
constraint w ~* w = w; %! unit-mismatch
constraint w ~= t; %! unit-mismatch
constraint w ~!= t; %! unit-mismatch
constraint lb(w) = t; %! unit-mismatch
constraint ub(w) = t; %! unit-mismatch
constraint fix(w) = t; %! unit-mismatch
constraint t in dom(w); %! unit-mismatch
constraint (w default t) > 0; %! unit-mismatch
constraint if b then w else t endif > 0; %! unit-mismatch
constraint if b then w elseif not b then t else 0 endif > 0; %! unit-mismatch
constraint if w > t then b else true endif; %! unit-mismatch
constraint b -> w = t; %! unit-mismatch
constraint not (w = t); %! unit-mismatch
constraint assert(true, "m", w) = t; %! unit-mismatch
constraint trace("m", w) = t; %! unit-mismatch
constraint (w :: domain) = t; %! unit-mismatch
constraint exp(fw) > 1.0; %! unit-mismatch
constraint ln(fw) > 1.0; %! unit-mismatch
constraint sin(fw) > 0.0; %! unit-mismatch
constraint 2 ^ w > 1; %! unit-mismatch
constraint w@s > 0; %! unit-mismatch
