package syntax

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"

	"mzu/internal/lang/source"
)

func FuzzParse(f *testing.F) {
	for _, test := range slices.Concat(precedenceTests, exprTests, unitExprTests) {
		f.Add("x = " + test.text)
	}
	for _, test := range slices.Concat(itemTests, unitItemTests) {
		f.Add(test.text)
	}
	for _, test := range errorTests {
		f.Add(strings.NewReplacer("«", "", "»", "").Replace(test.text))
	}
	f.Fuzz(func(t *testing.T, content string) {
		if file, err := new(source.Set).Add("m.mzn", []byte(content)); err == nil {
			checkInvariants(t, Parse(file))
		}
	})
}

// checkInvariants checks what holds of the tree of any text.
func checkInvariants(t *testing.T, f *File) {
	t.Helper()
	whole := f.Source.Span()
	checkOrder(t, whole, f.Items)
	for _, item := range f.Items {
		checkNesting(t, item)
	}
	checkOrder(t, whole, f.Marks)
	checkOrder(t, whole, f.Comments)
	for _, e := range f.Errors {
		checkOrder(t, whole, []Error{e})
		if len(e.Message) > 500 || strings.ContainsFunc(e.Message, unicode.IsControl) {
			t.Errorf("the message %q is not fit to print", e.Message)
		}
	}
	if f.Errors == nil {
		checkErasure(t, f)
	}
}

// checkOrder checks that nodes lie in outer, one after the other.
func checkOrder[N Node](t *testing.T, outer source.Span, nodes []N) {
	t.Helper()
	for _, n := range nodes {
		span := n.Where()
		if span.Start > span.End || !outer.Contains(span) {
			t.Fatalf("a %T at %v is not in %v", n, span, outer)
		}
		outer.Start = span.End
	}
}

func checkNesting(t *testing.T, parent Node) {
	t.Helper()
	var children []Node
	Inspect(parent, func(n Node) bool {
		if n != parent {
			children = append(children, n)
		}
		return n == parent
	})
	checkOrder(t, parent.Where(), children)
	for _, child := range children {
		checkNesting(t, child)
	}
}

// checkErasure checks that plain MiniZinc is left when the marks are blanked.
func checkErasure(t *testing.T, f *File) {
	t.Helper()
	var edits []source.Edit
	for _, m := range f.Marks {
		edits = append(edits, source.Edit{Span: m.Span, Text: " "})
	}
	erased := parseText(f.Source.Apply(edits))
	// A comment may now stand where it is read: the second of int/*@a*//*@b*/.
	if erased.Errors != nil || slices.ContainsFunc(erased.Marks, func(m Mark) bool { return !m.Comment }) {
		t.Errorf("%q erases to %q, with errors %v and marks %v", f.Source.Text, erased.Source.Text, erased.Errors, erased.Marks)
	}
}

// BenchmarkParse reads 3 MB in the manner of a generated model.
func BenchmarkParse(b *testing.B) {
	var text strings.Builder
	for i := 0; text.Len() < 3<<20; i++ {
		fmt.Fprintf(&text, "var 0..100: start%d :: output; %% task %[1]d\n", i)
		fmt.Fprintf(&text, "constraint start%d + 3 * x[%[1]d] - 2 * x[7] <= limit \\/ fits([a, b, c], start%[1]d);\n", i)
	}
	file := &source.File{Text: text.String(), Base: 1}
	b.SetBytes(int64(text.Len()))
	b.ReportAllocs()
	for b.Loop() {
		if f := Parse(file); f.Errors != nil {
			b.Fatal(f.Errors)
		}
	}
}
