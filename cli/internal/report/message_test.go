package report

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"

	"mzu/infer"
)

// spanOf returns the span of the first occurrence of part in a file.
func spanOf(f infer.File, part string) infer.Span {
	start := strings.Index(f.Text, part)
	return spanAt(f, start, start+len(part))
}

func spanAt(f infer.File, start, end int) infer.Span {
	position := func(offset int) (line, column int) {
		before := f.Text[:offset]
		return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[strings.LastIndex(before, "\n")+1:]) + 1
	}
	s := infer.Span{File: f.Name, Start: start, End: end}
	s.Line, s.Column = position(start)
	s.EndLine, s.EndColumn = position(end)
	return s
}

func mismatch(at infer.Span, label string, related ...infer.Note) infer.Diagnostic {
	return infer.Diagnostic{Severity: infer.Error, Code: "unit-mismatch", Message: "no fit", Span: at, Label: label, Related: related}
}

func messages(files []infer.File, list ...infer.Diagnostic) string {
	var out strings.Builder
	Printer{W: &out}.Diagnostics(&infer.Result{Files: files, Diagnostics: list})
	return out.String()
}

// expect compares text with want, which starts with a line end for legibility.
func expect(t *testing.T, got, want string) {
	t.Helper()
	if want = strings.TrimPrefix(want, "\n"); got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func TestMessage(t *testing.T) {
	model := infer.File{Name: "van.mzn", Text: "int@kg: load;\r\nconstraint sum(fare) + tip <= load;\r\n"}
	prices := infer.File{Name: "prices.mzn", Text: "\n\nint@dollar: tip;"}
	d := mismatch(spanAt(model, 45, 49), "kg",
		infer.Note{Message: "dollar", Span: spanOf(model, "sum(fare) + tip")},
		infer.Note{Message: "load is declared in kg here", Span: spanOf(model, "@kg")},
		infer.Note{Message: "and tip here", Span: spanOf(prices, "@dollar")})
	d.Help = "cast one side"
	expect(t, messages([]infer.File{model, prices}, d), `
van.mzn:2:31: error[unit-mismatch]: no fit
   2 | constraint sum(fare) + tip <= load;
     |            ---- dollar ---    ^^^^ kg
   1 | int@kg: load;
     |    --- load is declared in kg here
   --> prices.mzn:3:4
   3 | int@dollar: tip;
     |    ------- and tip here
     = help: cast one side
`)
}

func TestMarksThatCollideGetTheirOwnRows(t *testing.T) {
	f := infer.File{Name: "m", Text: "a < b;"}
	expect(t, messages([]infer.File{f}, mismatch(spanOf(f, "b"), "kg", infer.Note{Message: "metre", Span: spanOf(f, "a")})), `
m:1:5: error[unit-mismatch]: no fit
   1 | a < b;
     | - metre
     |     ^ kg
`)
}

func TestCarets(t *testing.T) {
	long := strings.Repeat("a", 500)
	for _, test := range []struct{ name, text, marked, line, carets string }{
		{"tabs", "\tx\t= bad;", "bad", "    x    = bad;", "           ^^^"},
		{"wide characters", `"日本" ++ '語'`, "'語'", `"日本" ++ '語'`, "          ^^^^"},
		{"combining accent", "e\u0301 bad", "bad", "e\u0301 bad", "  ^^^"},
		{"control characters", "\x1b[2J\u202e bad", "bad", `\x1b[2J\u202e bad`, "              ^^^"},
		{"several lines", "x = one +\r\n two;", "one +\r\n two", "x = one +", "    ^^^^^"},
		{"empty span", "x;", "", "x;", "^"},
		{"long line", long + "bad" + long, "bad", "..." + long[:60] + "bad" + long[:97] + "...", spaces(63) + "^^^"},
		{"end of a long line", long + "bad", "bad", "..." + long[:157] + "bad", spaces(160) + "^^^"},
	} {
		t.Run(test.name, func(t *testing.T) {
			f := infer.File{Name: "m", Text: test.text}
			_, got, _ := strings.Cut(messages([]infer.File{f}, mismatch(spanOf(f, test.marked), "")), "\n")
			expect(t, got, "   1 | "+test.line+"\n     | "+test.carets+"\n")
		})
	}
}

func TestNoteWithoutSource(t *testing.T) {
	f := infer.File{Name: "m", Text: "x;"}
	expect(t, messages([]infer.File{f}, mismatch(spanOf(f, "x"), "", infer.Note{Message: "built in"})), `
m:1:1: error[unit-mismatch]: no fit
   1 | x;
     | ^
     = note: built in
`)
}

func TestColor(t *testing.T) {
	f := infer.File{Name: "m", Text: "x;"}
	var out strings.Builder
	Printer{W: &out, Color: true}.Diagnostics(&infer.Result{Files: []infer.File{f}, Diagnostics: []infer.Diagnostic{mismatch(spanOf(f, "x"), "kg")}})
	if want := "\x1b[1;31m^ kg\x1b[0m"; !strings.Contains(out.String(), want) {
		t.Errorf("%q lacks %q", out.String(), want)
	}
}

func TestWarningsGiveWayToErrors(t *testing.T) {
	f := infer.File{Name: "m", Text: "x;"}
	var list []infer.Diagnostic
	for range 2 * maxMessages {
		list = append(list, infer.Diagnostic{Severity: infer.Warning, Span: spanOf(f, "x")})
	}
	got := messages([]infer.File{f}, append(list, mismatch(spanOf(f, ";"), ""))...)
	if !strings.Contains(got, "error[unit-mismatch]") || !strings.Contains(got, fmt.Sprintf("m: %d more messages", maxMessages+1)) {
		t.Errorf("the error or the count is missing:\n%s", got)
	}
}

func TestAnyMessageIsShortAndHarmless(t *testing.T) {
	piece := rapid.SampledFrom([]string{"a", "\n", "\r", "\t", "\x1b", "\x00", "\u009b", "\u2066", "\xff", "日", "\u0301"})
	text := rapid.Custom(func(t *rapid.T) string {
		return strings.Repeat(strings.Join(rapid.SliceOfN(piece, 0, 6).Draw(t, "pieces"), ""), rapid.IntRange(1, 500).Draw(t, "times"))
	})
	rapid.Check(t, func(t *rapid.T) {
		f := infer.File{Name: text.Draw(t, "name"), Text: text.Draw(t, "text")}
		span := func() infer.Span {
			start := rapid.IntRange(0, len(f.Text)).Draw(t, "start")
			return spanAt(f, start, rapid.IntRange(start, len(f.Text)).Draw(t, "end"))
		}
		d := mismatch(span(), text.Draw(t, "label"))
		d.Message, d.Help = text.Draw(t, "message"), text.Draw(t, "help")
		for range rapid.IntRange(0, 2*maxNotes).Draw(t, "notes") {
			d.Related = append(d.Related, infer.Note{Message: text.Draw(t, "note"), Span: span()})
		}
		got := messages([]infer.File{f}, slices.Repeat([]infer.Diagnostic{d}, 100)...)
		if lines := strings.ReplaceAll(got, "\n", ""); Escape(lines) != lines || len(got) >= 20_000 {
			t.Fatalf("%d bytes: %q", len(got), got)
		}
	})
}

func TestTable(t *testing.T) {
	at := func(file string, line int) infer.Span { return infer.Span{File: file, Line: line} }
	var out strings.Builder
	Printer{W: &out}.Table(&infer.Result{
		Files: []infer.File{{Name: "a.mzn"}, {Name: "empty.mzn"}, {Name: "b.mzn"}},
		Declarations: []infer.Declaration{
			{Name: "重さ", Scope: infer.ScopeModel, Span: at("a.mzn", 1), Unit: "kg", Written: true},
			{Name: "x", Scope: infer.ScopeParameter, Function: "twice", Span: at("a.mzn", 12), Unit: "$u"},
			{Name: "n\x07", Scope: infer.ScopeModel, Span: at("b.mzn", 2), Unit: "1"},
		},
	})
	expect(t, out.String(), `
a.mzn
  line  name     unit
     1  重さ     kg    written
    12  twice.x  $u    parameter
b.mzn (included by a.mzn)
  line  name   unit
     2  n\x07  1
`)
}
