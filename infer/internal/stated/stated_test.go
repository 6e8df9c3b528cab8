package stated

import (
	"strings"
	"testing"

	"mzu/infer/internal/stagetest"
	"mzu/internal/core/flow"
)

// scaleOfFirst returns the scale that a model states for its first declaration.
func scaleOfFirst(t *testing.T, text string) string {
	g := stagetest.Lower(t, text)
	if s := Read(g); len(s.statements) > 0 && s.statements[0].Quantity == g.Quantities[0] {
		return s.statements[0].Phrase.String()
	}
	return ""
}

// each checks the cases of a table, which gives texts by their scale, with | between them.
func each(t *testing.T, table map[string]string, model func(string) string) {
	for want, texts := range table {
		for text := range strings.SplitSeq(texts, "|") {
			if got := scaleOfFirst(t, model(strings.TrimSpace(text))); got != want {
				t.Errorf("%s: got %q, want %q", strings.TrimSpace(text), got, want)
			}
		}
	}
}

func TestNames(t *testing.T) {
	each(t, map[string]string{
		"kg":          "load_kg | LOAD_KG | weightKg | weight_kg_max | kg_capacity | co2_kg | load_in_kilos | kg_per_item",
		"km":          "legKm | leg1_km | km_driven | distance_kilometres",
		"m":           "dist_m | width_m | gap_metres | 'largeur_mètres'",
		"hour":        "hours | drive_hours | hours_worked | maxHoursWeek | work_hrs | duration_h | hours_2",
		"minute":      "pause_mins | minutes_of_rest | timeInMinutes",
		"s":           "wait_secs | duration_s | drive_sec | lap_seconds",
		"ms":          "latency_ms | frame_millis",
		"MWh":         "capMWh | demand_mwh",
		"kWh":         "energy_kWh | energyKWh",
		"foot":        "height_ft | depth_feet",
		"kph":         "speed_kmh",
		"tonne":       "capacity_tonnes | load_tons",
		"percent":     "tax_rate_pct | loss_per_cent",
		"per hour":    "cost_per_hour | hourly_wage | costPerMachineHour",
		"per minute":  "fee_per_min",
		"euro/kWh":    "price_eur_per_kwh",
		"minute/hour": "minutes_per_hour | minutes_in_hour",
		"": `load_min | duration_min | second_start | m | n_days | num_hours | start_day | end_hour | second | cost_lb |
			task_mins | ms | x_s | job_dl | engine_hp | mj | mm | flow_kj | detour_m | n_m | price_kg | km_cost | hours_penalty | hours_to_minutes | half_hours | cost_k_euro | costKEuro |
			area_km2 | litres_per_100km | speed_km_h | yard | n_bits | tw | sec_objective | cost_per_job | slot_15_minutes | 'longueur_côtés' | 'time_années'`,
	}, func(name string) string { return "int: " + name + ";" })
}

func TestComments(t *testing.T) {
	each(t, map[string]string{
		"minute":    "in minutes | (mins) | rest [min] | duration (min) | time in min | 8 hours in minutes | unit: minutes | rest, minutes",
		"hour":      "hours | working hours | length of shifts in hours | [h] | hours worked by a nurse | (in hours, rounded up)",
		"MW":        "[MW] | capacity of the plant (MW) | MW",
		"m":         "height (m) | [m] | in m | (m)",
		"kg":        "kg | kg per item | weight in kg of each crate",
		"percent":   "share (%) | in % | in percent",
		"euro/hour": "cost per hour in euros | EUR/h | [€/h] | wage (euros per hour)",
		"per km":    "cost per km",
		"": `load (min) | number of days | 8 hours | in 15 minutes | in thousands of euros | penalty for late minutes | second stage |
			area in m2 | area [m^2] | task(s) | cap[h] is the limit | rank[i][j] | for each [j] | position in L | in square metres | position in n | minutes, later turned into hours | day | first day in week |
			in hours, scaled by ten | min | number of machines (m) | in kW hours | lower bound (lb) | in hours * 10`,
	}, func(comment string) string { return "int: x; % " + comment + "\nint: n;" })
}

func TestPrintedText(t *testing.T) {
	each(t, map[string]string{
		"minute":  `"\(x) minutes" | "\(x) min\n" | show(x), " mins" | show(x) ++ " minutes left" | "time (min): \(x)" | "rest in minutes = ", show(x)`,
		"kg":      `"\(x)kg" | show_int(5, x), " kg\n" | format(5, x), " kg" | showJSON(x), " kg" | "\(fix(x)) kg, \(y)"`,
		"dollar":  `"cost: $\(x)"`,
		"km/hour": `"\(x) km/h"`,
		"":        `"\(x) min \(y)" | "\(x) hours: \(y)" | "days: \(x)" | "\(x) m=\(y)" | "\(x) second" | "\(x) day \(y)" | "\(x) stones" | "\(x) pennies" | show_load(x), " kg"`,
	}, func(text string) string { return "var 0..9: x; var 0..9: y; output [" + text + "];" })
}

func TestLabels(t *testing.T) {
	for output, want := range map[string]int{
		`"\(load_tonnes) kg"`:        1,
		`"\(1000 * load_tonnes) kg"`: 0,
		`"\(7 * load_tonnes) kg"`:    0, // it may be seven loads, and a text has no name to tell
		`"\(truck.load_tonnes) kg"`:  1,
		`"\(load_tonnes@!load) kg"`:  0, // an annotation takes the place of what a name states, as it does in a constraint
	} {
		g := stagetest.Lower(t, "unit type load; var 0..9: load_tonnes; record(int: load_tonnes): truck; output ["+output+"];")
		if got := Read(g).Clashes(func(flow.ID) bool { return false }); len(got) != want {
			t.Errorf("%s: got %d clashes, want %d", output, len(got), want)
		}
	}
}
