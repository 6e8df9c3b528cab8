package report

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	udiff "github.com/aymanbagabas/go-udiff"
	"pgregory.net/rapid"

	"mzu/infer"
)

func rewrite(text string, edits ...infer.Edit) infer.Rewrite {
	edited := text
	for _, e := range slices.Backward(edits) {
		edited = edited[:e.Start] + e.Text + edited[e.End:]
	}
	return infer.Rewrite{Old: []byte(text), New: []byte(edited), Text: edited, Edits: edits}
}

func diff(t *testing.T, p Printer, path, old string, r infer.Rewrite) string {
	t.Helper()
	var out strings.Builder
	p.W = &out
	if err := p.Diff(path, old, r); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestDiffIsOfTheSavedBytes(t *testing.T) {
	const text = "% café\r\nint: a;"
	r := rewrite(text, infer.Edit{Text: "unit type d;\r\n"}, infer.Edit{Start: 12, End: 12, Text: "@d"})
	r.Old, r.New = []byte("% caf\xe9\r\nint: a;"), []byte("unit type d;\r\n% caf\xe9\r\nint@d: a;")
	const unfinished = "\n\\ No newline at end of file\n"
	expect(t, diff(t, Printer{}, "my m.mzn", text, r), "--- a/my m.mzn\t\n+++ b/my m.mzn\t\n@@ -1,2 +1,3 @@\n"+
		"+unit type d;\r\n % caf\xe9\r\n-int: a;"+unfinished+"+int@d: a;"+unfinished)
}

func TestDiffOnATerminalIsEscaped(t *testing.T) {
	const text = "int: a; % \x1b[2J\r\n"
	expect(t, diff(t, Printer{Terminal: true}, "\x1bm", text, rewrite(text, infer.Edit{Start: 3, End: 3, Text: "@d"})), `
--- "a/\033m"
+++ "b/\033m"
@@ -1 +1 @@
-int: a; % \x1b[2J
+int@d: a; % \x1b[2J
`)
}

func TestDiffOfManyChangesIsShortest(t *testing.T) {
	const changes = 500
	var text strings.Builder
	var edits []infer.Edit
	for i := range changes {
		edits = append(edits, infer.Edit{Start: text.Len() + 3, End: text.Len() + 3, Text: "@d"})
		fmt.Fprintf(&text, "int: a%d;\n\n", i)
	}
	got := diff(t, Printer{}, "m", text.String(), rewrite(text.String(), edits...))
	if removed := strings.Count(got, "\n-"); removed != changes {
		t.Errorf("the diff removes %d lines, want %d", removed, changes)
	}
}

func TestLineEditsGiveTheNewText(t *testing.T) {
	lines := rapid.StringOfN(rapid.RuneFrom([]rune("ab\n")), 0, 8, -1)
	rapid.Check(t, func(t *rapid.T) {
		var text string
		var edits []infer.Edit
		for range rapid.IntRange(0, 5).Draw(t, "edits") {
			removed := lines.Draw(t, "removed")
			edits = append(edits, infer.Edit{Start: len(text), End: len(text) + len(removed), Text: lines.Draw(t, "inserted")})
			text += removed + lines.Draw(t, "kept")
		}
		want := rewrite(text, edits...).Text
		if got, err := udiff.Apply(text, lineEdits(text, want, touchedLines(text, edits))); got != want || err != nil {
			t.Fatalf("got %q, %v; want %q", got, err, want)
		}
	})
}
