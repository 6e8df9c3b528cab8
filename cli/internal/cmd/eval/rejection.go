package main

// A proposal that claims too much rejects the modeller's next correct line.
// Each constraint of a working model is such a line for the model without it.

import (
	"bytes"
	"math/rand/v2"

	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

const (
	constraintsPerModel = 8
	placeholder         = "constraint :: \"taken out\" true" // ties nothing, and gains no annotation
)

// tryConstraints takes some constraints out of a model's main file, one at a
// time, annotates the rest, and puts the constraint back.
func (f figures) tryConstraints(name string, main *model.File) error {
	var constraints []source.Span
	for _, item := range main.Items {
		if c, ok := item.(*syntax.Constraint); ok {
			constraints = append(constraints, c.Span)
		}
	}
	for _, at := range draw(rand.New(rand.NewPCG(seed, seed)), constraints, constraintsPerModel) {
		isRejected, err := rejects(name, main, at)
		if err != nil {
			return err
		}
		f.count(isRejected, rejected)
	}
	return nil
}

func rejects(name string, main *model.File, constraint source.Span) (bool, error) {
	files := overlay{main.Source.Name: main.Source.Encode([]source.Edit{{Span: constraint, Text: placeholder}})}
	rest, err := infer.Infer(name, infer.Config{ReadFile: files.read})
	if err == nil {
		err = files.annotate(rest)
	}
	if err != nil {
		return false, err
	}
	files[main.Source.Name] = bytes.Replace(files[main.Source.Name], []byte(placeholder), []byte(main.Source.Slice(constraint)), 1)
	whole, err := infer.Check(name, infer.Config{ReadFile: files.read})
	return err == nil && whole.HasErrors(), err
}
