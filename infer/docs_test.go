package infer_test

// The manual's examples are tests. Each ```minizinc block is a whole model, and
// gets exactly the diagnostics that comments such as % error[coordinate] mark on
// their lines. A word after minizinc changes what is asked of a block:
//
//	strict    it is checked with --strict
//	fix       its lines replace the marked ones of the block before it
//	erased    it is what erasing the block before it gives
//	inferred  it is what infer --write makes of the block before it

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"mzu/infer"
	"mzu/internal/lang/diag"
)

type docExample struct {
	heading string // the last one above it
	line    int
	option  string
	text    string
}

func docExamples(t *testing.T, page string) []docExample {
	t.Helper()
	content, err := os.ReadFile(filepath.Join("..", "docs", page))
	if err != nil {
		t.Fatal(err)
	}
	var examples []docExample
	var heading string
	lines := strings.Split(strings.ReplaceAll(string(content), "\r\n", "\n"), "\n")
	for i := 0; i < len(lines); i++ {
		if strings.HasPrefix(lines[i], "#") {
			heading = strings.TrimLeft(lines[i], "# ")
		} else if info, ok := strings.CutPrefix(lines[i], "```"); ok {
			length := slices.Index(lines[i+1:], "```")
			if length < 0 {
				t.Fatalf("%s:%d: the block is not closed", page, i+1)
			}
			if language, option, _ := strings.Cut(info, " "); language == "minizinc" {
				text := strings.Join(lines[i+1:i+1+length], "\n") + "\n"
				if option == "fix" {
					faulty := examples[len(examples)-1]
					option, text = faulty.option, faulty.fixed(text)
				}
				examples = append(examples, docExample{heading, i + 1, option, text})
			}
			i += length + 1
		}
	}
	if len(examples) == 0 {
		t.Fatalf("%s has no examples", page)
	}
	return examples
}

// fixed returns the example with fix in the place of its run of marked lines.
func (e docExample) fixed(fix string) string {
	return regexp.MustCompile(`(.*% (error|warning)\[.*\n)+`).ReplaceAllLiteralString(e.text, fix)
}

// model returns the example without its marks, whose words could sway
// inference, and the diagnostics that they stand for.
func (e docExample) model() (text string, marks []string) {
	mark := regexp.MustCompile(` *% ((error|warning)\[[a-z-]+\]).*`)
	for i, line := range strings.Split(e.text, "\n") {
		if m := mark.FindStringSubmatch(line); m != nil {
			marks = append(marks, fmt.Sprintf("line %d: %s", i+1, m[1]))
		}
	}
	return mark.ReplaceAllString(e.text, ""), marks
}

func (e docExample) project() project {
	text, _ := e.model()
	p := single(text)
	p.config.Strict = e.option == "strict"
	return p
}

func (e docExample) checkMarks(t *testing.T) {
	var got, messages []string
	for _, d := range e.project().check(t).Diagnostics {
		got = append(got, fmt.Sprintf("line %d: %s[%s]", d.Line, d.Severity, d.Code))
		messages = append(messages, d.Message)
	}
	if _, want := e.model(); !slices.Equal(got, want) {
		t.Errorf("got %q, want %q\nmessages: %q\n%s", got, want, messages, e.text)
	}
}

func (e docExample) checkMadeFrom(t *testing.T, before docExample) {
	r := before.project().infer(t)
	rewrites, err := r.Erase()
	if e.option == "inferred" {
		rewrites, err = r.Annotate()
	}
	if err != nil || len(rewrites) != 1 {
		t.Fatalf("got %d files, and the error %v", len(rewrites), err)
	}
	if got := rewrites[0].Text; got != e.text {
		t.Errorf("the page shows\n%s\nbut mzu gives\n%s", e.text, got)
	}
}

func TestDocsExamples(t *testing.T) {
	for _, page := range []string{"language.md", "diagnostics.md", "adopting.md"} {
		var before docExample
		for _, e := range docExamples(t, page) {
			t.Run(fmt.Sprintf("%s:%d", page, e.line), func(t *testing.T) {
				switch e.option {
				case "", "strict":
					e.checkMarks(t)
				case "erased", "inferred":
					e.checkMadeFrom(t, before)
				default:
					t.Errorf("unknown option %q", e.option)
				}
			})
			before = e
		}
	}
}

func TestDocsHaveAnEntryForEachCode(t *testing.T) {
	entries := map[string][]docExample{}
	for _, e := range docExamples(t, "diagnostics.md") {
		entries[e.heading] = append(entries[e.heading], e)
	}
	for _, kind := range diag.Kinds() {
		code := string(kind.Code)
		entry := entries[code]
		delete(entries, code)
		if kind.Code == diag.MisplacedInclude || kind.Code == diag.LineEnds {
			continue // no block of text shows a folder or a line end
		}
		if len(entry) < 2 {
			t.Errorf("%s needs an entry with an example and its fix", code)
			continue
		}
		example, fix := entry[0].project().check(t), entry[1].project().check(t)
		if !slices.ContainsFunc(example.Diagnostics, func(d infer.Diagnostic) bool { return d.Code == code }) {
			t.Errorf("the example of %s gives %v", code, example.Diagnostics)
		}
		if len(fix.Diagnostics) > 0 {
			t.Errorf("the fix of %s gives %v", code, fix.Diagnostics)
		}
	}
	for heading := range entries {
		t.Errorf("%q is not a code", heading)
	}
}
