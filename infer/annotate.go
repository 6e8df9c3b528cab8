package infer

// Nothing is handed out to be written until the new text has been read back:
// it must pass the checker and erase to exactly what the old text erases to.

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"mzu/internal/flow"
	"mzu/internal/source"
)

// maxPasses bounds how often the new text is inferred again. A second pass
// seldom has anything to add, as where a cast has opened a declaration's unit.
const maxPasses = 5

// A draft is a model's text with insertions.
type draft struct {
	*analysis                 // of the old text
	edits     [][]source.Edit // by file
}

func (a *analysis) annotate() ([]Rewrite, error) {
	rewrites, err := a.annotateAll(everything)
	for aim := coarse; err != nil && aim <= plain; aim++ {
		modest := &analysis{config: a.config, model: a.model}
		modest.infer(aim)
		if simpler, failure := modest.annotateAll(aim); failure == nil {
			return simpler, nil
		}
	}
	return rewrites, err
}

// annotateAll writes until there is nothing left to write,
// so that annotating the result changes nothing.
func (a *analysis) annotateAll(aim ambition) ([]Rewrite, error) {
	d := &draft{a, make([][]source.Edit, len(a.model.Files))}
	for current, pass := a, 0; pass < maxPasses; pass++ {
		w := current.newWriter()
		if w.strict {
			w.writeNumbers()
		}
		w.writeCasts()
		for _, s := range w.g.Slots {
			if s.Index {
				w.writeIndex(s)
			} else {
				w.writeDeclaration(s, false)
			}
		}
		w.writeObjective()
		if len(w.marks) == 0 {
			break
		}
		d.extend(current, w.edits())
		var err error
		if current, err = d.read(); err != nil {
			return nil, err
		}
		current.infer(aim)
		if err := d.verify(current); err != nil {
			return nil, err
		}
	}
	if a.config.Strict {
		if err := d.check(true); err != nil {
			return nil, err
		}
	}
	return d.rewrites(), nil
}

// annotateOnly writes some declarations, and the casts if they need them.
func (a *analysis) annotateOnly(slots []*flow.Slot) (rewrites []Rewrite, err error) {
	for _, withCasts := range [...]bool{false, true} {
		w := a.newWriter()
		if withCasts {
			w.writeCasts()
		}
		for _, s := range slots {
			w.writeDeclaration(s, true)
		}
		d := &draft{a, w.edits()}
		if err = d.check(false); err == nil {
			return d.rewrites(), nil
		}
	}
	return nil, err
}

// extend adds the insertions that were made for the draft's present text.
func (d *draft) extend(current *analysis, more [][]source.Edit) {
	for i, f := range d.model.Files {
		var merged []source.Edit
		old, shift := d.edits[i], 0 // shift: the length of the insertions passed
		for _, e := range more[i] {
			offset := current.model.Files[i].Source.Offset(e.Start)
			for len(old) > 0 {
				inside := offset - shift - f.Source.Offset(old[0].Start)
				if inside <= 0 {
					break
				}
				n := min(inside, len(old[0].Text))
				merged, shift = append(merged, insertion(old[0].Start, old[0].Text[:n])), shift+n
				if old[0].Text = old[0].Text[n:]; old[0].Text == "" {
					old = old[1:]
				}
			}
			merged = append(merged, insertion(f.Source.Base+source.Pos(offset-shift), e.Text))
		}
		d.edits[i] = append(merged, old...)
	}
}

// read loads the draft as a model.
func (d *draft) read() (*analysis, error) {
	texts := make(map[string][]byte, len(d.model.Files))
	for i, f := range d.model.Files {
		texts[f.Source.Name] = []byte(f.Source.Apply(d.edits[i]))
	}
	config := d.config
	config.Style = d.style()
	config.ReadFile = func(name string) ([]byte, error) {
		if text, ok := texts[name]; ok {
			return text, nil
		}
		return nil, fs.ErrNotExist
	}
	return load(d.model.Files[0].Source.Name, config)
}

func (d *draft) check(strict bool) error {
	next, err := d.read()
	if err != nil {
		return err
	}
	next.check(strict)
	return d.verify(next)
}

// verify returns an error unless next, the draft's analysis, keeps the promises.
func (d *draft) verify(next *analysis) error {
	for _, f := range next.allFaults() {
		if !f.Code.IsWarning() {
			at := next.span(f.Span)
			line := next.model.Text(next.model.Sources.File(f.Start).Line(f.Start))
			return fmt.Errorf("cannot write units that pass the check: %s would get the error %q in %.200q",
				at.File, f.Message, strings.TrimSpace(line))
		}
	}
	if !slices.Equal(d.erasedTexts(), next.erasedTexts()) {
		return errors.New("cannot write units without changing what the model computes")
	}
	return nil
}

func (a *analysis) erasedTexts() []string {
	var texts []string
	for i, edits := range a.erasure() {
		texts = append(texts, a.model.Files[i].Source.Apply(edits))
	}
	return texts
}

func (d *draft) rewrites() []Rewrite {
	var rewrites []Rewrite
	for i, edits := range d.edits {
		if len(edits) > 0 {
			rewrites = append(rewrites, rewrite(d.model.Files[i].Source, edits))
		}
	}
	return rewrites
}

func rewrite(f *source.File, edits []source.Edit) Rewrite {
	r := Rewrite{File: f.Name, Old: f.Encode(nil), New: f.Encode(edits), Text: f.Apply(edits)}
	for _, e := range edits {
		// An editor needs each place to have one edit.
		if last := len(r.Edits) - 1; last >= 0 && r.Edits[last].End == f.Offset(e.Start) {
			r.Edits[last].End, r.Edits[last].Text = f.Offset(e.End), r.Edits[last].Text+e.Text
		} else {
			r.Edits = append(r.Edits, Edit{Start: f.Offset(e.Start), End: f.Offset(e.End), Text: e.Text})
		}
	}
	return r
}
