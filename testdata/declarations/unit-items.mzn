unit type speed = length/duration;
unit speed: knot = nautical/watch;
unit length: nautical = 10@cable;
unit length: cable; unit duration: watch;
unit type length; unit type duration;
int@knot: v = 2;
int@watch: t = 3;
int@cable: far = v * t; %= 60
int@length: abstract = 1; %: length
int@(speed * duration): also = abstract; %: length
