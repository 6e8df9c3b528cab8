% What is named for each of something, and multiplies a decision, is a rate though it is a size too.
unit type group;
int: players_per_group;
int@group: n_groups;
array[1..n_groups, 1..players_per_group] of var 0..9: skill;
var 0..9: groups_open;
int: n_players;
constraint players_per_group * groups_open >= n_players;
constraint forall(g in 1..n_groups, p in 1..players_per_group)(skill[g, p] > 0);
solve minimize groups_open;
% Open: players_per_group@player/open_group skill@skill groups_open@open_group n_players@player
