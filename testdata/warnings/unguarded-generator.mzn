int: kits; set of int: VAN = 1..3;
array[1..kits] of set of VAN: covers; array[0..kits] of set of VAN: padded;
array[VAN] of var 0..kits: kit; array[VAN] of 0..kits: given; array[VAN] of var bool: met; array[VAN] of var bool: used;

constraint forall(v in VAN where kit[v] != 0, n in covers[kit[v]])(met[n]); %! unguarded-generator "kit[v] != 0"
constraint sum(v in VAN, n in covers[kit[v]] where kit[v] > 0)(met[n]) > 1; %! unguarded-generator
constraint exists(v in VAN where used[v], n in covers[kit[v]])(met[n]); %! unguarded-generator
constraint forall(v in VAN where used[v], n in covers[given[v]])(met[n]); %! unguarded-generator

constraint forall(v in VAN where given[v] != 0, n in covers[given[v]])(met[n]);
constraint forall(v in VAN where kit[v] != 0, n in padded[kit[v]])(met[n]);
constraint forall(v in VAN)(kit[v] != 0 -> forall(n in covers[kit[v]])(met[n]));
constraint forall(v in VAN where kit[v] != 0)(forall(n in covers[kit[v]])(met[n]));
