package annotate

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"mzu/infer/internal/propose/claim"
	"mzu/internal/core/flow"
	"mzu/internal/lang/diag"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
)

// Nothing is handed out to be written until the new text has been read back:
// it must pass the checker and erase to exactly what the old text erases to.

// maxPasses bounds how often the new text is inferred again. A second pass
// seldom has anything to add, as where a cast has opened a declaration's unit.
const maxPasses = 5

// A Version is one text of a model, with what was found in it.
type Version struct {
	Model    *model.Model
	Faults   diag.List
	Erasure  [][]source.Edit // by file
	Proposal *Proposal       // nil if the text was only checked
}

// A Reader analyses a model anew, given the text of each file by its name.
type Reader func(texts map[string][]byte) (*Version, error)

// A draft is a model's text with insertions.
type draft struct {
	*Version                 // of the old text
	edits    [][]source.Edit // by file
}

// Write returns, for each file, the insertions that state a version's proposal.
// It writes until infer has nothing more to propose, so that annotating the
// result changes nothing. Only a strict proposal needs check.
func Write(v *Version, o Options, infer, check Reader) ([][]source.Edit, error) {
	d := &draft{v, make([][]source.Edit, len(v.Model.Files))}
	for range maxPasses {
		w := newWriter(v.Proposal, o)
		if w.writeAll(); len(w.marks) == 0 {
			break
		}
		d.extend(v.Model, w.edits())
		var err error
		if v, err = d.readBack(infer); err != nil {
			return nil, err
		}
	}
	if o.Strict {
		if _, err := d.readBack(check); err != nil {
			return nil, err
		}
	}
	return d.edits, nil
}

// KeepsLooseReading fails if the edits of a strict proposal change what a plain
// check, which is what read does, makes of the model.
func KeepsLooseReading(v *Version, edits [][]source.Edit, read Reader) error {
	if !slices.ContainsFunc(edits, func(list []source.Edit) bool { return len(list) > 0 }) {
		return nil
	}
	before, err := read(v.Model.Texts(make([][]source.Edit, len(edits))))
	if err != nil || before.Faults.HasErrors() {
		return err
	}
	after, err := read(v.Model.Texts(edits))
	if err == nil && !slices.Equal(before.erased(), after.erased()) {
		err = errors.New("cannot write units for a strict check, which lacks a conversion that the model needs")
	}
	return err
}

// WriteOnly is like Write for some declarations, and the casts if they need them.
func WriteOnly(v *Version, quantities []*flow.Quantity, o Options, check Reader) (_ [][]source.Edit, err error) {
	asked := *v.Proposal
	asked.Open, o.All = claim.Open{}, true
	for _, withCasts := range [...]bool{false, true} {
		w := newWriter(&asked, o)
		if withCasts {
			w.writeCasts()
		}
		for _, s := range quantities {
			w.writeDeclaration(s, true)
		}
		d := &draft{v, w.edits()}
		if _, err = d.readBack(check); err == nil {
			return d.edits, nil
		}
	}
	return nil, err
}

// extend adds the insertions that were made for the draft's present text.
func (d *draft) extend(current *model.Model, more [][]source.Edit) {
	for i, f := range d.Model.Files {
		var merged []source.Edit
		old, shift := d.edits[i], 0 // shift: the length of the insertions passed
		for _, e := range more[i] {
			offset := current.Files[i].Source.Offset(e.Start)
			for len(old) > 0 {
				inside := offset - shift - f.Source.Offset(old[0].Start)
				if inside <= 0 {
					break
				}
				n := min(inside, len(old[0].Text))
				merged, shift = append(merged, source.Insertion(old[0].Start, old[0].Text[:n])), shift+n
				if old[0].Text = old[0].Text[n:]; old[0].Text == "" {
					old = old[1:]
				}
			}
			merged = append(merged, source.Insertion(f.Source.Base+source.Pos(offset-shift), e.Text))
		}
		d.edits[i] = append(merged, old...)
	}
}

// readBack analyses the draft, and fails unless it keeps the promises.
func (d *draft) readBack(read Reader) (*Version, error) {
	next, err := read(d.Model.Texts(d.edits))
	if err != nil {
		return nil, err
	}
	for _, f := range next.Faults {
		if !f.Code.IsWarning() {
			file := cmp.Or(next.Model.Sources.File(f.Start), next.Model.Files[0].Source)
			return nil, fmt.Errorf("cannot write units that pass the check: %s would get the error %q in %.200q",
				file.Name, f.Message, strings.TrimSpace(file.Slice(file.Line(max(f.Start, file.Base)))))
		}
	}
	if !slices.Equal(d.erased(), next.erased()) {
		return nil, errors.New("cannot write units without changing what the model computes")
	}
	return next, nil
}

func (v *Version) erased() []string {
	texts := make([]string, len(v.Erasure))
	for i, edits := range v.Erasure {
		texts[i] = v.Model.Files[i].Source.Apply(edits)
	}
	return texts
}
