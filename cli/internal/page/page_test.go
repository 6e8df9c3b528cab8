package page

import (
	"errors"
	"fmt"
	"html"
	"io"
	"io/fs"
	"regexp"
	"strings"
	"testing"

	"mzu/infer"
)

// analyse infers the units of a.mzn among files in memory.
func analyse(t *testing.T, files map[string]string) *infer.Result {
	t.Helper()
	r, err := infer.Infer("a.mzn", infer.Config{ReadFile: func(name string) ([]byte, error) {
		if text, ok := files[name]; ok {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	}})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func render(t *testing.T, results ...*infer.Result) string {
	t.Helper()
	var page strings.Builder
	if err := Write(&page, results); err != nil {
		t.Fatal(err)
	}
	return page.String()
}

func pageOf(t *testing.T, model string) string {
	t.Helper()
	return render(t, analyse(t, map[string]string{"a.mzn": model}))
}

func wantAll(t *testing.T, page string, patterns ...string) {
	t.Helper()
	_, body, _ := strings.Cut(page, "<body>")
	body, _, _ = strings.Cut(body, "<script>")
	for _, pattern := range patterns {
		if !regexp.MustCompile(pattern).MatchString(body) {
			t.Errorf("nothing matches %s in\n%s", pattern, body)
		}
	}
}

// shownText returns the text of the listings.
func shownText(page string) string {
	var text strings.Builder
	tags := regexp.MustCompile(`<[^>]*>`)
	for line := range strings.Lines(page) {
		if strings.HasPrefix(line, "<div data-line=") {
			text.WriteString(html.UnescapeString(tags.ReplaceAllString(line, "")))
		}
	}
	return text.String()
}

const van = `include "units.mzn"; % é <b> &amp;
int@kg: limit; int@dollar: fee;

var int: load; /* two
	lines */
constraint load <= limit /\ load > 0;
constraint fee@!kg < limit;
`

func TestUnitsAndLegend(t *testing.T) {
	wantAll(t, pageOf(t, van),
		`<button class="c1" value="A".*<code>kg</code>.*limit, load`,
		`<button class="c2" value="B".*<code>dollar</code>`,
		`data-key="A">load</span><i data-tag="kg"></i>`,
		`constraint <span class="c1" data-key="A">load</span> &lt;= <span class="c1" data-key="A">limit</span>`,
		`class="cast keyless c1" data-key="A">@!kg</span>`,
		`<span class="comment">\tlines \*/</span>`)
}

func TestTupleShowsEachField(t *testing.T) {
	wantAll(t, pageOf(t, van+"tuple(int, int): pair = (limit, fee);"), `pair</span><i data-tag="kg, dollar">`)
}

func TestTextIsKept(t *testing.T) {
	for _, model := range []string{van, strings.ReplaceAll(van, "\n", "\r\n"), van + "constraint fee +\n limit > (\n", ""} {
		want := strings.TrimSpace(strings.ReplaceAll(model, "\r", ""))
		if got := strings.TrimSpace(shownText(pageOf(t, model))); got != want {
			t.Errorf("the page shows\n%s\nwant\n%s", got, want)
		}
	}
}

func TestDiagnostics(t *testing.T) {
	wantAll(t, pageOf(t, van+"constraint fee <= limit;\ninclude \"gone.mzn\";"),
		`1 error, 1 warning`,
		`<a href="#m0f0l8">a.mzn:8</a> unit mismatch`,
		`id="m0f0l8">.*class="error[^>]*>limit<.*\n.*error\[unit-mismatch\]`,
		`<span class="warning">include.*\n.*warning\[missing-include\].*help`)
	wantAll(t, pageOf(t, "int: a =\n"), `error\[syntax\]`)
}

func TestOverlappingMarks(t *testing.T) {
	span := func(start, end int) infer.Span {
		return infer.Span{File: "a.mzn", Line: 1, EndLine: 2, Start: start, End: end}
	}
	r := &infer.Result{
		Files:       []infer.File{{Name: "a.mzn", Text: "ab + c\n* d"}},
		Casts:       []infer.Cast{{Span: span(5, 10), Unit: "kg", Reason: "it is weighted"}},
		Diagnostics: []infer.Diagnostic{{Span: span(1, 6), Severity: infer.Error}},
	}
	var page strings.Builder
	if err := write(&page, []*model{newModel(0, r, []infer.Use{{Span: span(0, 2), Unit: "m", Declaration: -1}})}); err != nil {
		t.Fatal(err)
	}
	wantAll(t, page.String(),
		`<span class="keyless c1" data-key="A">a</span><span class="error c1" data-key="A">b</span>`,
		`<span class="error"> \+ </span><span class="proposed error">c</span></div>`,
		`<span class="proposed">\* d</span><i data-tag="as kg"></i></div>\n.*cast to kg</b> it is weighted`)
}

func TestEverythingIsEscaped(t *testing.T) {
	const odd = "</script><img src=\"x\">\x1b\x00\u202e\r\xff"
	at := infer.Span{File: odd, Line: 1, EndLine: 1, End: 3}
	r := &infer.Result{
		Files:        []infer.File{{Name: odd, Text: odd}, {Name: odd + "2"}},
		Declarations: []infer.Declaration{{Name: odd, Unit: odd, Span: at}},
		Casts:        []infer.Cast{{Unit: odd, Reason: odd, Span: at}},
		Diagnostics: []infer.Diagnostic{{
			Severity: infer.Error, Code: odd, Message: odd, Help: odd, Span: at, Related: []infer.Note{{Message: odd, Span: at}},
		}},
	}
	uses := []infer.Use{{Span: at, Unit: odd}}
	var page strings.Builder
	if err := write(&page, []*model{newModel(0, r, uses), newModel(1, r, uses)}); err != nil {
		t.Fatal(err)
	}
	for _, raw := range []string{"</script><", "<img", `"x"`, "\x1b", "\x00", "\u202e", "\r", "\xff"} {
		if strings.Contains(page.String(), raw) {
			t.Errorf("the page holds %q", raw)
		}
	}
	wantAll(t, page.String(), `&lt;img src=&quot;x&quot;&gt;\\x1b\\x00\\u202e\\x0d\\xff`)
}

func TestSelfContained(t *testing.T) {
	if found := regexp.MustCompile(`src=|href="[^#]|url\(|@import|https?:`).FindString(pageOf(t, van)); found != "" {
		t.Errorf("the page refers to something else, by %s", found)
	}
}

func TestSeveralModelsAndFiles(t *testing.T) {
	r := analyse(t, map[string]string{"a.mzn": van + `include "b.mzn";`, "b.mzn": "constraint fee <= limit;"})
	wantAll(t, render(t, r, r), `Units of 2 models`, `href="#m1"`, `<details open><summary>b.mzn`, `href="#m1f1l1"`, `id="m1f1l1"`)
	wantAll(t, render(t), `Units of 0 models`)
}

func TestManyUnitsHaveDistinctKeys(t *testing.T) {
	const units = 800
	var model strings.Builder
	for i := range units {
		fmt.Fprintf(&model, "unit type d%d; unit d%[1]d: u%[1]d; int@u%[1]d: x%[1]d;\n", i)
	}
	page := pageOf(t, model.String())
	keys := map[string]bool{}
	for _, key := range regexp.MustCompile(`value="[A-Z]+"`).FindAllString(page, -1) {
		keys[key] = true
	}
	if len(keys) != units || shownText(page) != model.String() {
		t.Errorf("the page has %d keys, want %d and the model's text", len(keys), units)
	}
}

func TestWriteError(t *testing.T) {
	reader, w := io.Pipe()
	reader.Close()
	if err := Write(w, nil); !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("Write: %v, want %v", err, io.ErrClosedPipe)
	}
}
