package erase

import (
	"math/big"
	"slices"
	"strings"
	"testing"

	"mzu/internal/core/check"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

// A model is some parsed files, with what a checker might find in them.
type model struct {
	t           *testing.T
	files       []*syntax.File
	conversions []check.Conversion
	upcasts     []check.Upcast
}

func parse(t *testing.T, texts ...string) *model {
	t.Helper()
	m := &model{t: t}
	var set source.Set
	for _, text := range texts {
		src, err := set.Add("model.mzn", []byte(text))
		if err != nil {
			t.Fatal(err)
		}
		file := syntax.Parse(src)
		if len(file.Errors) > 0 {
			t.Fatalf("%s at %q in %q", file.Errors[0].Message, src.Slice(file.Errors[0].Span), text)
		}
		m.files = append(m.files, file)
	}
	return m
}

// A step asks for the first expression that is written as text to be scaled by
// factor: upcast if it is a call of ceil, floor or round, and else converted.
type step struct {
	text   string
	typ    *types.Type
	factor string
	path   []string
}

func scale(text string, typ *types.Type, factor string, path ...string) step {
	return step{text, typ, factor, path}
}

// plan records steps for expressions within root, which is in file.
func (m *model) plan(file *syntax.File, root syntax.Node, steps ...step) {
	m.t.Helper()
	for _, s := range steps {
		at := find(file.Source, root, s.text)
		if at == nil {
			m.t.Fatalf("no expression %q in %q", s.text, file.Source.Slice(root.Where()))
		}
		factor, _ := new(big.Rat).SetString(s.factor)
		if call, ok := at.(*syntax.Call); ok && strings.Contains(" ceil floor round ", " "+call.Name.Name+" ") {
			m.upcasts = append(m.upcasts, check.Upcast{Call: call, Type: s.typ, Factor: factor})
		} else {
			m.conversions = append(m.conversions, check.Conversion{At: at, Type: s.typ, Path: s.path, Factor: factor})
		}
	}
}

// find returns the first expression, or start of a chain, that is written as text.
func find(f *source.File, root syntax.Node, text string) (found syntax.Node) {
	syntax.Inspect(root, func(n syntax.Node) bool {
		if _, ok := n.(syntax.Expr); ok && found == nil && f.Slice(n.Where()) == text {
			found = n
		}
		if chain, ok := n.(*syntax.Chain); ok && found == nil {
			for _, link := range chain.Links[1:] {
				if s := (source.Span{Start: chain.Start, End: link.X.Where().End}); f.Slice(s) == text {
					found = s
				}
			}
		}
		return found == nil
	})
	return found
}

// erased returns the text of each file, and checks that its edits are in order.
func (m *model) erased() []string {
	m.t.Helper()
	var texts []string
	all, helpers := Edits(m.files, m.conversions, m.upcasts)
	for i, edits := range all {
		for j := 1; j < len(edits); j++ {
			if edits[j].Start < edits[j-1].End {
				m.t.Fatalf("edits out of order: %v", edits)
			}
		}
		texts = append(texts, m.files[i].Source.Apply(edits))
	}
	for _, definition := range Definitions(helpers) {
		if !strings.Contains(texts[0], definition) {
			m.t.Errorf("%q is not in the model", definition)
		}
	}
	return texts
}

var (
	integer  = types.Basic(types.Int)
	float    = types.Basic(types.Float)
	optInt   = optional(*integer)
	optFloat = optional(*float)
	intSet   = types.SetOf(integer)
	floatSet = types.SetOf(float)
)

func optional(t types.Type) *types.Type {
	t.Opt = true
	return &t
}

func array(dims int, elem *types.Type) *types.Type {
	return &types.Type{Kind: types.Array, Parts: &types.Parts{Dims: slices.Repeat([]*types.Type{integer}, dims), Elem: elem}}
}

func field(name string, t *types.Type) types.Field { return types.Field{Name: name, Type: t} }

func record(fields ...types.Field) *types.Type {
	return &types.Type{Kind: types.Record, Parts: &types.Parts{Fields: fields}}
}

func TestPlainModelHasNoEdits(t *testing.T) {
	m := parse(t, "int: unit = 1; % a@b\n\n  \nint: coord /* c */ = 2", "")
	all, _ := Edits(m.files, nil, nil)
	for _, edits := range all {
		if len(edits) > 0 {
			t.Errorf("got %v", edits)
		}
	}
}

func TestMarks(t *testing.T) {
	for _, test := range []struct{ text, want string }{
		{"int@kg: x = 1@kg;", "int: x = 1;"},
		{"int/*@kg*/: x = y/*@!kg*/ ;", "int: x = y ;"},
		{"array[p of P] of int@(kg/p): x;", "array[P] of int: x;"},

		{"unit type a;\nint: x;\n", "int: x;\n"},
		{"int: x;\r\n \tunit type a; unit a: b; \r\n\r\nint: y;", "int: x;\r\n\r\nint: y;"},
		{"/*@: unit type a; */\ninclude \"units.mzn\";\n\n", "\n"},
		{"int: x;\nunit type a;", "int: x;\n"},
		{"unit a:\n\n  b = 2@c;\nint: x;", "int: x;"},
		{"unit type a; % why\n", " % why\n"},
		{"unit type a;int: x;unit type b;\n", "int: x;\n"},
		{"int: x; unit\r\ntype a; int: y;", "int: x; \r\n int: y;"},
		{"int: x = 1\n@(m/\n s)\n;", "int: x = 1\n\n\n;"},

		{"any: x = 1@kg..5;", "any: x = 1..5;"},
		{"any: x = y@(m)div 2;", "any: x = y div 2;"},
		{"any: x = y@(m)@!(s)div 2;", "any: x = y div 2;"},
		{"any: x = 7@(m)div 2;", "any: x = 7div 2;"},
		{"any: x = 0x7@(m)div 0x2@(m)mod 2;", "any: x = 0x7 div 0x2mod 2;"},
		{"any: x = y</*@: (*/-z/*@: )*/;", "any: x = y< -z;"},
	} {
		if got := parse(t, test.text).erased()[0]; got != test.want {
			t.Errorf("%q erases to %q, want %q", test.text, got, test.want)
		}
	}
}

func TestText(t *testing.T) {
	pair := record(field("1", integer), field("2", intSet))
	for _, test := range []struct {
		expr, want string
		steps      []step
	}{
		{"a + 5@g", "(a * 1000) + 5", []step{scale("a", integer, "1000")}},
		{"a - b@kg", "((a - b) * 5.0 / 2.0)", []step{scale("a - b@kg", integer, "2.5")}},
		{"(1..n)@kg", "((1 * 2)..(n * 2))", []step{scale("(1..n)@kg", intSet, "2")}},
		{"[1, _]", "[(1 * 2), _]", []step{scale("[1, _]", array(1, integer), "2")}},
		{"r", "(let { any: mzu_1 = r } in ((mzu_1.1 * 2), {mzu_2 * 3 | mzu_2 in mzu_1.2}))",
			[]step{scale("r", pair, "3", "2"), scale("r", pair, "2", "1")}},
		{"r", "(let { any: mzu_1 = r } in ((mzu_1.1 * 2),))",
			[]step{scale("r", record(field("1", integer)), "2", "1")}},
		{"f(r, r.'var')", "f((let { any: mzu_1 = r } in (w: (mzu_1.w * 2), 'var': mzu_1.'var')), r.'var')",
			[]step{scale("r", record(field("w", integer), field("var", integer)), "2", "w")}},
		{"f(r, r.'w')", "f((let { any: mzu_1 = r } in (w: (mzu_1.w * 2), 'a b': mzu_1.'a b')), r.'w')",
			[]step{scale("r", record(field("w", integer), field("a b", integer)), "2", "w")}},
		{"rs", "(let { any: mzu_1 = rs } in arrayXd(mzu_1, [(let { any: mzu_3 = mzu_2 } in " +
			"(p: (let { any: mzu_4 = mzu_3.p } in ((mzu_4.1 * 2), mzu_4.2)))) | mzu_2 in mzu_1]))",
			[]step{scale("rs", array(2, record(field("p", pair))), "2", "p", "1")}},
		{"s ++ mzu_1 ++ mzu1_1", "{mzu2_1 * 2 | mzu2_1 in s} ++ mzu_1 ++ mzu1_1", []step{scale("s", intSet, "2")}},
	} {
		m := parse(t, "any: x = "+test.expr)
		m.plan(m.files[0], m.files[0].Items[0], test.steps...)
		if got := strings.TrimPrefix(m.erased()[0], "any: x = "); got != test.want {
			t.Errorf("%s\n got %s\nwant %s", test.expr, got, test.want)
		}
	}
}

func TestHelpersFollowTheModel(t *testing.T) {
	const library = "int: y = floor(\n(kg), % why\n1);\n"
	for _, test := range []struct{ text, want string }{
		{"", "function"},
		{"int: x;\n", "int: x;\nfunction"},
		{"int: x", "int: x\n; function"},
		{"int: x /* ; */ % ;", "int: x /* ; */ % ;\n; function"},
		{"int: x /* a */ ; % b", "int: x /* a */ ; % b\nfunction"},
		{"int: x;\r\n% last", "int: x;\r\n% last\r\nfunction"},
		{"unit type a;\nint: x = 1@a\n", "int: x = 1\n; function"},
		{"int: x; unit type a", "int: x; \nfunction"},
	} {
		m := parse(t, test.text, library)
		m.plan(m.files[1], m.files[1].Items[0], scale("floor(\n(kg), % why\n1)", integer, "1000"))
		got := m.erased()
		if !strings.HasPrefix(got[0], test.want+" int: mzu_floor(") || !strings.HasSuffix(got[0], ";"+m.files[0].Source.Newline()) {
			t.Errorf("%q erases to %q", test.text, got[0])
		}
		if want := "int: y = mzu_floor(\n(1000), % why\n1);\n"; got[1] != want {
			t.Errorf("the library erases to %q, want %q", got[1], want)
		}
		parse(t, got[0])
	}
}
