package lexicon

import (
	"slices"
	"strings"
	"testing"

	"mzu/infer/internal/stagetest"
)

func TestWords(t *testing.T) {
	for text, want := range map[string]string{
		"travel_times": "travel time", "maxLoad2": "max load", "HTTPServer": "http server", "JOBs": "job",
		"numships": "num ship", "rcap": "r cap", "parent": "parent", "weekend": "weekend", "cities": "city",
		"durée": "duree", "Maschinen": "maschine", "status": "status", "x_1": "x", "__": "",
	} {
		if got := strings.Join(Words(text), " "); got != want {
			t.Errorf("Words(%q) = %q, want %q", text, got, want)
		}
	}
}

// gist is the part of a Sense that the stages decide by.
type gist struct {
	noun, dimension string
	role            Role
}

func TestRead(t *testing.T) {
	for name, want := range map[string]gist{
		"dur":             {"duration", "time", Amount},
		"start_time":      {"time", "time", Position},
		"setup_time":      {"time", "time", Amount},
		"total_arrival":   {"arrival", "time", Amount},
		"makespan":        {"makespan", "time", Extent},
		"cost_truck":      {"cost", "worth", Amount},
		"cost_per_km":     {"cost", "worth", Rate},
		"cost_per_task":   {"cost", "worth", Amount},
		"unit_price":      {"price", "worth", Rate},
		"weight_capacity": {"capacity", "mass", Amount},
		"gewicht":         {"weight", "mass", Amount},
		"n_trucks":        {"truck", "", Thing},
		"num_sets":        {"set", "", Thing},
		"no_flows":        {"flow", "", Thing},
		"start_node":      {"node", "", Thing},
		"box_x":           {"x", Space, Position},
		"widget":          {"widget", "", Unknown},
		"max":             {},
	} {
		if s := Read(Words(name)); (gist{s.Noun, s.Dimension, s.Role}) != want {
			t.Errorf("%s: got %+v, want %+v", name, s, want)
		}
	}
}

func TestReadProse(t *testing.T) {
	for comment, want := range map[string]string{
		"the number of widgets":              "widget",
		"upper bound for amount of rings":    "ring",
		"least number of people in a group":  "person",
		"number of times that it may be cut": "",
		"orders filled after time t":         "order",
		"whatever we like":                   "",
	} {
		if got := ReadProse(Words(comment)).Noun; got != want {
			t.Errorf("%q: got %q, want %q", comment, got, want)
		}
	}
}

func TestEveryWordHasARole(t *testing.T) {
	for word, e := range load().senses {
		if e.Role == Unknown || word != strings.ToLower(withoutAccents(word)) {
			t.Errorf("%q can never be read: %+v", word, e)
		}
	}
}

func TestShown(t *testing.T) {
	m := stagetest.Load(t, `int: a; int: b; output ["cost: \(a) euro, \(show(b))", "\(a) then $" ++ format(a + b) ++ "\n"];`)
	var got []string
	for _, v := range Shown(m) {
		got = append(got, m.Text(v.Before)+"<"+m.Text(v.X.Where())+">"+m.Text(v.After))
	}
	if want := []string{"cost: <a> euro, ", " euro, <b>", ` then $<a + b>\n`, "<a> then $"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
