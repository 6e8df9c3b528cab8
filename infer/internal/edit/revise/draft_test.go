package revise

import (
	"math/rand/v2"
	"strings"
	"testing"

	"mzu/internal/core/flow"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
)

func read(texts map[string][]byte) (*Checked, error) {
	m, err := model.Load("m.mzn", model.Options{ReadFile: func(name string) ([]byte, error) { return texts[name], nil }})
	return &Checked{Graph: &flow.Graph{Model: m}}, err
}

// Each capital letter of the first text is unique, so it shows where a position came from.
func TestStepsAddUp(t *testing.T) {
	const first = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		c, err := read(map[string][]byte{"m.mzn": []byte(first)})
		d := Start(c, read)
		for step := 0; step < 4 && err == nil; step++ {
			text := d.Model.Files[0].Source
			var edits []source.Edit
			for at := text.Base + source.Pos(random.IntN(4)); at <= text.Span().End; {
				end := min(at+source.Pos(random.IntN(3)), text.Span().End)
				edits = append(edits, source.Edit{Span: source.Span{Start: at, End: end}, Text: "xyz"[:random.IntN(4)]})
				at = end + source.Pos(random.IntN(12))
			}
			if d = d.With(edits...); d.Err != nil {
				t.Fatal(d.Err)
			}
			now := d.Model.Files[0].Source
			if want := text.Apply(edits); now.Text != want {
				t.Fatalf("%v makes %q of %q, want %q", edits, now.Text, text.Text, want)
			}
			for i, letter := range now.Text {
				origin := d.Origin(source.Span{Start: now.Base + source.Pos(i), End: now.Base + source.Pos(i)})
				if want := strings.IndexRune(first, letter); want >= 0 && now.Offset(origin.Start) != want {
					t.Fatalf("%c in %q comes from %d, want %d", letter, now.Text, now.Offset(origin.Start), want)
				}
			}
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestARefusedDraftKeepsItsFirstReason(t *testing.T) {
	c, _ := read(map[string][]byte{"m.mzn": []byte("ABC")})
	at := c.Graph.Model.Files[0].Source.Base
	d := Start(c, read).With(source.Insertion(at, "xy")).Refused(at+3, "first")
	d = d.With(source.Insertion(at, "z")).Refused(at, "second").Verified()
	if text := d.Model.Files[0].Source.Text; d.Err == nil || d.Err.Error() != "m.mzn:1:2: first" || text != "xyABC" {
		t.Errorf("got %v, with the text %s", d.Err, text)
	}
}
