enum TASK = {A, B};
int: cap; var int: x; array[TASK] of var 0..3: made;
solve maximize made[B] div 1 + x mod cap;
