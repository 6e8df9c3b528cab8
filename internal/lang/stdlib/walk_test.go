package stdlib_test

// Every bundled signature is called with arguments that are made to fit it, but
// for one that is in another scale or of another dimension.

import (
	"fmt"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mzu/infer"
	"mzu/internal/lang/stdlib"
	"mzu/internal/lang/syntax"
)

// A site is a number or an index set in the type of a parameter.
type site struct {
	*syntax.Type
	param *syntax.Decl
	index bool
	count bool // it counts things, and so shares a unit only with other counts
}

func sitesOf(fn *syntax.Func) (sites []site) {
	for _, p := range fn.Params {
		var add func(t *syntax.Type)
		add = func(t *syntax.Type) {
			for _, index := range t.Indexes {
				sites = append(sites, site{Type: index.Set, param: p, index: true})
			}
			for _, field := range t.Fields {
				add(field.Type)
			}
			if t.Elem != nil {
				add(t.Elem)
			} else if t.Kind == syntax.IntType || t.Kind == syntax.FloatType || t.Kind == syntax.VarType {
				sites = append(sites, site{Type: t, param: p})
			}
		}
		add(p.Type)
	}
	for i, s := range sites {
		if u := s.Unit; u != nil && len(u.Factors) == 1 {
			name := u.Factors[0].Name.Name
			isIndex := slices.ContainsFunc(sites, func(other site) bool { return other.index && other.Name == name })
			sites[i].count = u.Rule == syntax.Count || u.Rule == syntax.NoRule && strings.HasPrefix(name, "$$") && !isIndex
		}
	}
	return sites
}

// powers returns the variables that the unit of a site is made of.
func (s site) powers() map[string]int {
	if s.Unit == nil {
		if s.Kind != syntax.VarType {
			return nil
		}
		return map[string]int{s.Name: 1}
	}
	powers := make(map[string]int)
	for _, f := range s.Unit.Factors {
		switch {
		case s.count:
			powers["count"] = 1
		case f.Exponent != nil:
			powers[f.Name.Name] = 2
		case strings.HasPrefix(f.Name.Name, "$"):
			powers[f.Name.Name] += f.Power
		}
	}
	return powers
}

func (s site) isUnchecked() bool { return s.Unit != nil && s.Unit.Rule == syntax.Unchecked }

// A trial is a call in which a variable is grams at every site but one.
type trial struct {
	fn       *syntax.Func
	sites    []site
	variable string
	odd      site
	unit     string // at the odd site
}

// unitAt returns the annotation of a site. Any other variable of a product is 1.
func (c trial) unitAt(t *syntax.Type) string {
	s := c.sites[slices.IndexFunc(c.sites, func(s site) bool { return s.Type == t })]
	unit := "gram"
	if t == c.odd.Type {
		unit = c.unit
	}
	switch power := s.powers()[c.variable]; {
	case power == 0 && (s.Unit == nil || len(s.powers()) == 0):
		return ""
	case power == 0:
		return "@1"
	case t.Unit != nil && t.Unit.Kind == syntax.Coord:
		return "@coord(" + unit + ")"
	default:
		return fmt.Sprintf("@(%s^%d)", unit, power)
	}
}

func (c trial) typeOf(t *syntax.Type) string {
	var parts []string
	switch t.Kind {
	case syntax.IntType, syntax.VarType:
		return "int" + c.unitAt(t)
	case syntax.FloatType:
		return "float" + c.unitAt(t)
	case syntax.SetType:
		return "set of " + c.typeOf(t.Elem)
	case syntax.ArrayType:
		for _, index := range t.Indexes {
			parts = append(parts, "1..2"+c.unitAt(index.Set))
		}
		return "array[" + strings.Join(parts, ", ") + "] of " + c.typeOf(t.Elem)
	case syntax.TupleType:
		for _, field := range t.Fields {
			parts = append(parts, c.typeOf(field.Type))
		}
		return "tuple(" + strings.Join(parts, ", ") + ")"
	}
	return stdlib.TextOf(t)
}

func (c trial) model() string {
	text, args := "include \"units.mzn\";\n", make([]string, len(c.fn.Params))
	for i, p := range c.fn.Params {
		args[i] = "the_" + p.Name.Name
		if strings.Contains(stdlib.TextOf(c.fn), "^"+p.Name.Name+")") {
			args[i] = "2" // an exponent
		} else {
			text += c.typeOf(p.Type) + ": " + args[i] + ";\n"
		}
	}
	return text + "any: result = '" + c.fn.Name.Name + "'(" + strings.Join(args, ", ") + ");\n"
}

// outcome says what becomes of the call, or gives the code of an unexpected diagnostic.
func (c trial) outcome(t *testing.T) string {
	r, err := infer.Check("call.mzn", infer.Config{ReadFile: func(name string) ([]byte, error) {
		if name != "call.mzn" {
			return nil, fs.ErrNotExist
		}
		return []byte(c.model()), nil
	}})
	if err != nil {
		t.Fatal(err)
	}
	for _, d := range r.Diagnostics {
		if d.Code == "unit-mismatch" || d.Code == "cannot-convert" {
			return "refused"
		}
	}
	if len(r.Diagnostics) > 0 {
		return r.Diagnostics[0].Code
	}
	if erased, err := r.Erase(); err != nil {
		t.Fatal(err)
	} else if strings.Contains(erased[0].Text, "1000") {
		return "converted"
	}
	return "passed"
}

// unconverted are the parameters that, like an index set, only number things.
var unconverted = []string{"row.r", "col.c", "to_enum.X"}

func TestSharedUnitsAreConvertedOrRefused(t *testing.T) {
	calls := 0
	for _, fn := range stdlib.Bundled(t) {
		sites := sitesOf(fn)
		for _, odd := range sites {
			for variable := range odd.powers() {
				others := slices.DeleteFunc(slices.Clone(sites), func(s site) bool { return s.param == odd.param || s.powers()[variable] == 0 })
				if len(others) == 0 || odd.index && !strings.HasPrefix(variable, "$$") {
					continue
				}
				want := map[string]string{"gram": "passed", "kg": "converted", "hour": "refused"}
				if odd.isUnchecked() {
					want["kg"], want["hour"] = "unchecked-scale", "passed"
				} else if odd.index || slices.Contains(unconverted, fn.Name.Name+"."+odd.param.Name.Name) {
					want["kg"] = "refused"
				}
				for unit, want := range want {
					c := trial{fn, sites, variable, odd, unit}
					if calls++; c.outcome(t) != want {
						t.Errorf("%s\n%s: got %s, want %s\n%s", stdlib.TextOf(fn), odd.param.Name.Name, c.outcome(t), want, c.model())
					}
				}
			}
		}
	}
	t.Logf("%d calls", calls)
}

// unitless lists the numeric parameters that have no unit, as patterns for function.parameter.
var unitless = []struct{ pattern, reason string }{
	{`(int|float)_lin_.*`, "a coefficient may be the factor between two scales; these get a warning"},
	{`(neural_net|blackbox|blackbox_bounds)\.(\w+_)?(in|out)puts?`, "only the model's author knows the function; two scales get a warning"},
	{`var_(perm|sqr)_sym\.xs`, "only variables that a symmetry exchanges are compared; two scales get a warning"},
	{`neural_net\.(bias|edge_weight)`, "each neuron and edge has a unit of its own"},
	{`(show\w*|format|vis_\w+|trace_to_json_section)\.[xy]|output_to_json_section\.o`, "it is only shown"},
	{`(show_int|show_float|format|format_justify_string)\.[wp]`, "a number of characters"},
	{`(\w+_search|relax_and_reconstruct|\w+_goal)\.x|defines_var\.arr|diverse_pairwise\.xs`, "each variable is taken by itself"},
	{`float_search\.prec|relax_and_reconstruct\.p|restart_\w+\.\w+|diversity_incremental\.\w+|diverse_pairwise\.\w+`, "it steers the search"},
	{`(length|dom_size|has_bounds|has_ub_set|had_zero)\.x`, "the result does not depend on its scale"},
	{`bool2int\.y|set_card\.x`, "a bare number, as the result of the function is"},
	{`pow\.y`, "the rule for powers makes an exponent unitless"},
	{`(lognormal|chisquared|[tf]distribution)\.\w+`, "a shape, which no scale changes"},
	{`regular\.xs`, "the numbers of the expression are in its unit"},
	{`sliding_among\.window_size`, "the array has several dimensions, so its positions have no one unit"},
	{`shift_index_set\.s|slice_\dd\.s|output_array\.a|set_to_sparse_inverse\.S`, "index sets, each with a unit of its own"},
	{`anon_enum\.n|anon_enum_set\.S|enum2int\.x`, "it numbers the members of an enum"},
	{`geost\w*\.k`, "the number of axes"},
	{`\w+\._kind|neural_net\.neuron_type|mzn_version_to_string\.v|blackbox_default_reason\.n|fzn_on_restart_status\.s`, "a code"},
}

func TestParametersWithoutUnitsHaveReasons(t *testing.T) {
	var names []string
	for _, fn := range stdlib.Bundled(t) {
		for _, s := range sitesOf(fn) {
			if !s.index && s.Kind != syntax.VarType && (s.Unit == nil || s.isUnchecked()) {
				names = append(names, fn.Name.Name+"."+s.param.Name.Name)
			}
		}
	}
	for _, entry := range unitless {
		before := len(names)
		if names = slices.DeleteFunc(names, regexp.MustCompile(`^(`+entry.pattern+`)$`).MatchString); len(names) == before {
			t.Errorf("no parameter needs the reason %q", entry.reason)
		}
	}
	if len(names) > 0 {
		t.Errorf("these need a unit or a reason: %s", slices.Compact(names))
	}
}
