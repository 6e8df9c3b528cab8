% No annotation can reach a Boolean field of a name, so strict mode leaves what it flows into unitless.
tuple(bool, bool): switches = (true, false);
tuple(int, float): levels = switches;
function record(int: rank, bool: open): gate() = (rank: 2, open: true);
record(int: rank, int: open): north = gate();
predicate ordered(tuple(int, int): pair) = pair.1 <= pair.2;
constraint ordered(switches);
var 0..9: depth;
constraint depth >= levels.1 + north.open;
