package source

import (
	"bytes"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"pgregory.net/rapid"
)

func load(t rapid.TB, content string) *File {
	t.Helper()
	f, err := new(Set).Add("m.mzn", []byte(content))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func (f *File) edit(start, end int, text string) Edit {
	return Edit{Span{f.Base + Pos(start), f.Base + Pos(end)}, text}
}

func TestEncodings(t *testing.T) {
	tests := []struct{ name, saved, text, edited string }{
		{"UTF-8", "é;x", "é;x", "é@ü;x"},
		{"UTF-8 with a mark", "\xef\xbb\xbfé;x", "é;x", "\xef\xbb\xbfé@ü;x"},
		{"Latin-1", "\xe9;x", "é;x", "\xe9@\xfc;x"},
		{"Windows-1252", "\x80\x81\x93;\r\n", "€\u0081“;\r\n", "\x80\x81\x93@\xfc;\r\n"},
		{"mixed", "\xe9é;\xe9", "éé;é", "\xe9é@ü;\xe9"},
		{"mixed with a mark", "\xef\xbb\xbf\xe9;", "é;", "\xef\xbb\xbf\xe9@ü;"},
		{"UTF-16 LE", "\xff\xfe\xe9\x00;\x00", "é;", "\xff\xfe\xe9\x00@\x00\xfc\x00;\x00"},
		{"UTF-16 BE", "\xfe\xff\xd8\x34\xdd\x1e\x00;", "𝄞;", "\xfe\xff\xd8\x34\xdd\x1e\x00@\x00\xfc\x00;"},
		{"lone surrogates", "\xfe\xff\xd8\x34\x00;\xd8\x34", "\ufffd;\ufffd", "\xfe\xff\xd8\x34\x00@\x00\xfc\x00;\xd8\x34"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			f := load(t, test.saved)
			if f.Text != test.text {
				t.Fatalf("Text = %q, want %q", f.Text, test.text)
			}
			at := strings.Index(f.Text, ";")
			if got := f.Encode([]Edit{f.edit(at, at, "@ü")}); string(got) != test.edited {
				t.Errorf("Encode = %q, want %q", got, test.edited)
			}
		})
	}
}

func TestEncodeBeyondWindows1252(t *testing.T) {
	f := load(t, "\xe9")
	if got, want := string(f.Encode([]Edit{f.edit(0, 0, "€μ ")})), "\x80μ \xe9"; got != want {
		t.Errorf("Encode = %q, want %q", got, want)
	}
}

func TestRefusedFiles(t *testing.T) {
	tests := []struct {
		set     Set
		content []byte
		want    string
	}{
		{content: []byte("\xff\xfea\x00b"), want: "odd number of bytes"},
		{content: make([]byte, MaxFileSize+1), want: "limit of 64 MiB"},
		{set: Set{used: maxSetSize - 2}, content: []byte("abc"), want: "limit of 512 MiB"},
	}
	for _, test := range tests {
		used := test.set.used
		if _, err := test.set.Add("m.mzn", test.content); err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got error %v, want one with %q", err, test.want)
		}
		if test.set.used != used {
			t.Errorf("the file refused for %q is in the set", test.want)
		}
	}
}

func TestLines(t *testing.T) {
	f := &File{Text: "aé\tb\r\n\nlast", Base: -100}
	tests := []struct {
		offset, line, column int
		text                 string
	}{
		{0, 1, 1, "aé\tb"}, {4, 1, 4, "aé\tb"}, {6, 1, 6, "aé\tb"}, {7, 2, 1, ""}, {8, 3, 1, "last"}, {12, 3, 5, "last"},
	}
	for _, test := range tests {
		p := f.Base + Pos(test.offset)
		line, column := f.Position(p)
		if text := f.Slice(f.Line(p)); line != test.line || column != test.column || text != test.text {
			t.Errorf("offset %d is at %d:%d in %q, want %v", test.offset, line, column, text, test)
		}
	}
}

func TestNewline(t *testing.T) {
	for text, want := range map[string]string{"": "\n", "\n": "\n", "a\nb\r\n": "\n", "a\r\nb": "\r\n"} {
		if got := load(t, text).Newline(); got != want {
			t.Errorf("Newline of %q = %q, want %q", text, got, want)
		}
	}
}

func TestPositionsAcrossBlocks(t *testing.T) {
	f := load(t, strings.Repeat(strings.Repeat("a€𝄞é", blockSize)+"\n", 3))
	line, column := 1, 1
	for i, r := range f.Text {
		if l, c := f.Position(f.Base + Pos(i)); l != line || c != column {
			t.Fatalf("offset %d is at %d:%d, want %d:%d", i, l, c, line, column)
		}
		if column++; r == '\n' {
			line, column = line+1, 1
		}
	}
}

func TestEditOrder(t *testing.T) {
	f := &File{Text: "abcd", Base: -9}
	edits := []Edit{f.edit(4, 4, "!"), f.edit(1, 3, "X"), f.edit(1, 1, "1"), f.edit(1, 1, "2")}
	given := slices.Clone(edits)
	if got, saved := f.Apply(edits), f.Encode(edits); got != "a12Xd!" || string(saved) != got {
		t.Errorf("Apply = %q and Encode = %q, want a12Xd!", got, saved)
	}
	if !slices.Equal(edits, given) {
		t.Error("the caller's edits were reordered")
	}
}

// Whatever the bytes, inserting text and deleting it again gives them back.
func TestRoundTrip(t *testing.T) {
	marks := rapid.SampledFrom([]string{"", "\xef\xbb\xbf", "\xff\xfe", "\xfe\xff"})
	pieces := rapid.SampledFrom([]string{"a", "\x00", "\r\n", "é", "𝄞", "\ufffd", "\xe9", "\x80", "\xc3", "\xd8", "\xdc"})
	rapid.Check(t, func(t *rapid.T) {
		body := strings.Join(rapid.SliceOf(pieces).Draw(t, "pieces"), "")
		saved := marks.Draw(t, "mark") + body + strings.Repeat(" ", len(body)%2)
		f := load(t, saved)
		if !utf8.ValidString(f.Text) || string(f.Encode(nil)) != saved {
			t.Fatalf("Text = %q, Encode(nil) = %q", f.Text, f.Encode(nil))
		}

		const inserted = "@kg"
		var insertions, deletions []Edit
		for i := range f.Text + " " {
			if rapid.Bool().Draw(t, "insert") {
				moved := i + len(insertions)*len(inserted)
				insertions = append(insertions, f.edit(i, i, inserted))
				deletions = append(deletions, f.edit(moved, moved+len(inserted), ""))
			}
		}
		edited := load(t, string(f.Encode(insertions)))
		if want := f.Apply(insertions); edited.Text != want {
			t.Fatalf("the edited file reads %q, want %q", edited.Text, want)
		}
		if got := edited.Encode(deletions); !bytes.Equal(got, f.Encode(nil)) {
			t.Fatalf("got back %q, want %q", got, f.Encode(nil))
		}
	})
}

func BenchmarkPositionOnLongLine(b *testing.B) {
	f := load(b, strings.Repeat("é + ", 1<<20))
	for i := 0; b.Loop(); i += 7919 {
		f.Position(f.Base + Pos(i%len(f.Text)))
	}
}
