% Arithmetic. Coordinates cannot be added up or negated, so these take differences.
function var int@delta($u): sum(array[$X] of var opt int@delta($u): x);
function var float@delta($u): sum(array[$X] of var opt float@delta($u): x);
function var opt int@delta($u): abs(var opt int@delta($u): x);
function var opt float@delta($u): abs(var opt float@delta($u): x);
function var opt float@delta($u): sqrt(var opt float@($u^2): x);

% Powers.
function var opt int@($u^y): pow(var opt int@$u: x, var opt int: y);
function var opt float@($u^y): pow(var opt float@$u: x, var opt float: y);
function var int@($u^length(x)): product(array[$X] of var opt int@$u: x);
function var float@($u^length(x)): product(array[$X] of var opt float@$u: x);

% Extremes are one of the values compared.
function var $$E: min(var $$E: x, var $$E: y);
function var float@$u: min(var float@$u: x, var float@$u: y);
function var $T: min(var $T: x, var $T: y);
function var $T: min(array[$X] of var opt $T: x);
function var $T: min(var set of $T: s);
function var opt $T: min_weak(array[$X] of var opt $T: x);
function var $$E: max(var $$E: x, var $$E: y);
function var float@$u: max(var float@$u: x, var float@$u: y);
function var $T: max(var $T: x, var $T: y);
function var $T: max(array[$X] of var opt $T: x);
function var $T: max(var set of $T: s);
function var opt $T: max_weak(array[$X] of var opt $T: x);

% Changes of base type keep the unit. A Boolean becomes a bare number.
function var int@$u: ceil(var float@$u: x);
function var int@$u: floor(var float@$u: x);
function var int@$u: round(var float@$u: x);
function var opt float@$u: int2float(var opt int@$u: x);
function array[$X] of var opt float@$u: int2float(array[$X] of var opt int@$u: x);
function var opt int@flag(): bool2int(var opt bool: x);
function set of int@flag(): bool2int(set of bool: b);
function array[$X] of var opt int@flag(): bool2int(array[$X] of var opt bool: x);
function array[$X] of set of int@flag(): bool2int(array[$X] of set of bool: x);
function var opt float@flag(): bool2float(var opt bool: x);
function array[$X] of var opt float@flag(): bool2float(array[$X] of var opt bool: x);

% Exponentials, logarithms and hyperbolic functions are defined on pure numbers only.
function var opt float@1: exp(var opt float@1: x);
function var opt float@1: ln(var opt float@1: x);
function var opt float@1: log2(var opt float@1: x);
function var opt float@1: log10(var opt float@1: x);
function var opt float@1: sinh(var opt float@1: x);
function var opt float@1: cosh(var opt float@1: x);
function var opt float@1: tanh(var opt float@1: x);
function var opt float@1: asinh(var opt float@1: x);
function var opt float@1: acosh(var opt float@1: x);
function var opt float@1: atanh(var opt float@1: x);
function float@1: log(float@1: x, float@1: y);

% A model may give its angles a unit or none, and degrees are converted.
function var opt float@1: sin(var opt float@radians(): x);
function var opt float@1: cos(var opt float@radians(): x);
function var opt float@1: tan(var opt float@radians(): x);
function var opt float@radians(): asin(var opt float@1: x);
function var opt float@radians(): acos(var opt float@1: x);
function var opt float@radians(): atan(var opt float@1: x);

% Random numbers. A sample has the unit of its location or scale; shapes and probabilities have none.
function $$E: uniform($$E: lowerbound, $$E: upperbound);
function float@$u: uniform(float@$u: lowerbound, float@$u: upperbound);
function $$E: uniform(set of $$E: S);
function float@$u: normal(int@$u: mean, float@delta($u): std);
function float@$u: normal(float@$u: mean, float@delta($u): std);
function float@$u: cauchy(int@$u: mean, float@delta($u): scale);
function float@$u: cauchy(float@$u: mean, float@delta($u): scale);
function int@delta($u): poisson(int@delta($u): mean);
function int@delta($u): poisson(float@delta($u): mean);
function int@delta($u): binomial(int@delta($u): t, float@1: p);
function bool: bernoulli(float@1: p);
function float@delta($u): gamma(int@1: alpha, float@delta($u): beta);
function float@delta($u): gamma(float@1: alpha, float@delta($u): beta);
function float@delta($u): weibull(int@1: shape, float@delta($u): scale);
function float@delta($u): weibull(float@1: shape, float@delta($u): scale);
function float@($u^-1): exponential(int@delta($u): lambda);
function float@($u^-1): exponential(float@delta($u): lambda);
function float: lognormal(int: mean, float: std);
function float: lognormal(float: mean, float: std);
function float: chisquared(int: n);
function float: chisquared(float: n);
function float: tdistribution(int: n);
function float: tdistribution(float: n);
function float: fdistribution(int: d1, int: d2);
function float: fdistribution(float: d1, float: d2);
function int: discrete_distribution(array[int] of int@delta($w): weights);
