package main

// A slip is a small mistake that leaves a model looking right. One walk over
// the constraints and the objective makes a slip at every place that allows
// one, and a few of each kind are then drawn. Nothing here knows about units,
// so many slips join things of one unit and no unit checker could catch them.

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/lang/types"
)

const (
	slipsPerKind = 5 // in each model, so that a long model weighs no more than a short one
	seed         = 1
)

type slipKind string

const (
	wrongName         slipKind = "wrong name"
	wrongLoopVariable slipKind = "wrong loop variable"
	swapped           slipKind = "subscripts or arguments swapped"
	wrongOperator     slipKind = "wrong operator"
)

var slipKinds = []slipKind{wrongName, wrongLoopVariable, swapped, wrongOperator}

type slip struct {
	kind  slipKind
	file  *source.File
	edits []source.Edit
}

type seeder struct {
	*types.Info
	random *rand.Rand
	names  map[string][]string // of the global numbers, by their shape
	slips  map[slipKind][]slip
}

// seedSlips returns up to slipsPerKind slips of each kind, always the same for the same model.
func seedSlips(info *types.Info) (drawn []slip) {
	s := seeder{info, rand.New(rand.NewPCG(seed, seed)), make(map[string][]string), make(map[slipKind][]slip)}
	for _, obj := range info.Globals {
		if obj.Class == types.Variable && obj.Type != nil && isNumeric(obj.Type) {
			s.names[shape(obj.Type)] = append(s.names[shape(obj.Type)], obj.Ident.Name)
		}
	}
	for item := range info.Model.Items() {
		if !info.Model.FileAt(item.Where().Start).Own {
			continue
		}
		switch item := item.(type) {
		case *syntax.Constraint:
			syntax.Inspect(item.X, s.visit)
		case *syntax.Solve:
			syntax.Inspect(item.Objective, s.visit)
		}
	}
	for _, kind := range slipKinds {
		drawn = append(drawn, draw(s.random, s.slips[kind], slipsPerKind)...)
	}
	return drawn
}

// draw returns up to n of some things, which it shuffles.
func draw[T any](random *rand.Rand, all []T, n int) []T {
	random.Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	return all[:min(len(all), n)]
}

// isNumeric reports whether a type holds integers of no enum, or floats.
func isNumeric(t *types.Type) bool {
	t = t.Member()
	return t.Kind == types.Int && t.Enum == nil || t.Kind == types.Float
}

// shape returns as much of a type as MiniZinc's own checker tells apart, leaving
// aside var and par. One name can be mistaken for another of its shape.
func shape(t *types.Type) string {
	text := fmt.Sprintf("%d %t %p;", t.Kind, t.Set, t.Enum)
	if t.Kind == types.Array {
		for _, part := range append([]*types.Type{t.Elem}, t.Dims...) {
			text += shape(part)
		}
	}
	return text
}

func (s *seeder) visit(n syntax.Node) bool {
	switch n := n.(type) {
	case *syntax.Ident:
		s.misname(n)
	case *syntax.Access:
		s.swap(n.Subscripts)
	case *syntax.Call:
		s.swap(orderedArguments(n))
	case *syntax.Chain:
		s.mistakeOperators(n)
	case *syntax.WithAnns:
		syntax.Inspect(n.X, s.visit)
		return false
	}
	return true
}

// misname puts another name of the same sort in the place of id.
func (s *seeder) misname(id *syntax.Ident) {
	var locals, loops []string
	for obj := range s.Visible(id.Start) {
		locals = append(locals, obj.Ident.Name)
		if obj.LoopsOver() != nil {
			loops = append(loops, obj.Ident.Name)
		}
	}
	if slices.Contains(loops, id.Name) {
		if other := s.another(loops, id.Name); syntax.IsPlainName(other) {
			s.add(wrongLoopVariable, source.Edit{Span: id.Span, Text: other})
		}
	} else if !slices.Contains(locals, id.Name) {
		if other := s.another(s.names[shape(s.TypeOf(id))], id.Name); syntax.IsPlainName(other) && !slices.Contains(locals, other) {
			s.add(wrongName, source.Edit{Span: id.Span, Text: other})
		}
	}
}

// another draws one of the words that is not word, or returns "" if there is none.
func (s *seeder) another(words []string, word string) string {
	if !slices.ContainsFunc(words, func(w string) bool { return w != word }) {
		return ""
	}
	for {
		if other := words[s.random.IntN(len(words))]; other != word {
			return other
		}
	}
}

// swap exchanges two of the expressions, unless MiniZinc would plainly object.
func (s *seeder) swap(list []syntax.Expr) {
	if len(list) < 2 {
		return
	}
	order := s.random.Perm(len(list))
	a, b := list[order[0]], list[order[1]]
	aText, bText := s.Model.Text(a.Where()), s.Model.Text(b.Where())
	if aText != bText && len(s.TypeOf(a).Dims) == len(s.TypeOf(b).Dims) {
		s.add(swapped, source.Edit{Span: a.Where(), Text: bText}, source.Edit{Span: b.Where(), Text: aText})
	}
}

// orderedArguments returns the arguments of a call for which their order matters.
func orderedArguments(call *syntax.Call) []syntax.Expr {
	if call.Name.Name == "min" || call.Name.Name == "max" {
		return nil
	}
	var list []syntax.Expr
	for _, arg := range call.Args {
		if arg.Name == nil {
			list = append(list, arg.X)
		}
	}
	return list
}

func (s *seeder) mistakeOperators(c *syntax.Chain) {
	for i, link := range c.Links[1:] {
		switch link.Op {
		case syntax.Add, syntax.Sub, syntax.Mul, syntax.Quo, syntax.Div:
			other := s.another([]string{"+", "-", "*"}, link.Op.String())
			s.add(wrongOperator, source.Edit{Span: c.Gap(i + 1), Text: " " + other + " "})
		}
	}
}

func (s *seeder) add(kind slipKind, edits ...source.Edit) {
	s.slips[kind] = append(s.slips[kind], slip{kind, s.Model.FileAt(edits[0].Start).Source, edits})
}
