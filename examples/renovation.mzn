% Plan the renovation of a kitchen with a small crew, to finish as early as possible.
% It has no units. The signature of cumulative tells mzu that start holds points
% in time, that duration holds lengths of time, and that crew goes with workers.
include "cumulative.mzn";

enum JOB = {Strip, Plumb, Wire, Plaster, Tile, Paint, Fit};

array[JOB] of int: duration = [2, 3, 2, 4, 3, 2, 3];
array[JOB] of int: crew = [3, 2, 1, 2, 2, 1, 3];
array[JOB] of int: drying = [0, 0, 0, 3, 1, 1, 0]; % the wait before a later job can begin

% The jobs that cannot begin until this one is done and dry.
array[JOB] of set of JOB: later = [{Plumb, Wire}, {Plaster, Tile}, {Plaster}, {Paint}, {Fit}, {Fit}, {}];

int: workers = 3;
int: horizon = 30;

array[JOB] of var 0..horizon: start;
var 0..horizon: finish;

constraint forall(j in JOB, k in later[j])(start[j] + duration[j] + drying[j] <= start[k]);
constraint forall(j in JOB)(start[j] + duration[j] <= finish);

% At no time are more people at work than there are.
constraint cumulative(start, duration, crew, workers);

solve minimize finish;
output ["\(j) starts on day \(start[j])\n" | j in JOB] ++ ["done on day \(finish)\n"];
