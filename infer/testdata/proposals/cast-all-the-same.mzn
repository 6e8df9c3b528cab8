% Leaving the rounds open would spare no cast, so they are written, and the cast names its unit.
unit type team; unit type round;
int@team: n_teams; array[1..n_teams] of var bool: home;
int@round: n_rounds; array[1..n_rounds] of var bool: played;
int: n_games; array[1..n_games] of var bool: shown;
int@team: both_ways = n_teams + n_teams;
int@team: with_reserves = n_teams + n_teams;
constraint n_games <= n_rounds@!(team/round);
constraint n_rounds * n_games <= n_teams;
% Open: n_games@team/round
