include "units.mzn";
type Mass = int@kg;
type Leg = record(Mass: load, int@km: far, tuple(int@s, int@dollar): cost);
type Trip = Leg ++ record(int@litre: fuel);
Leg: leg; Trip: trip; array[1..2] of Leg: legs; var Mass: m; int@s: t;
constraint leg.load = m /\ leg.cost.1 = t /\ trip.load = m;
constraint m = t; %! unit-mismatch
constraint leg.far = m; %! unit-mismatch
constraint leg.cost.2 = t; %! unit-mismatch
constraint trip.fuel = m; %! unit-mismatch
constraint legs[1].far = m; %! unit-mismatch
constraint forall(l in legs)(l.cost.2 = t); %! unit-mismatch
constraint (m, t) = (m, m); %! unit-mismatch
constraint (a: m, b: t) = (b: m, a: m); %! unit-mismatch
constraint (m, t).2 = m; %! unit-mismatch
constraint ((m,) ++ (t,)).2 = m; %! unit-mismatch
Leg: wrong = (load: t, far: 1, cost: (1, 2)); %! unit-mismatch
Leg: deep = (load: 1, far: 1, cost: (t, t)); %! unit-mismatch
any: both = [(m, t), (t, t)]; %! unit-mismatch
any: branch = if t > 0 then (x: m) else (x: t) endif; %! unit-mismatch
predicate light(Leg: l) = l.load < t; %! unit-mismatch
