unit type mass;
var bool@mass: heavy; %! syntax "only a number"
var bool/*@mass*/: light;
