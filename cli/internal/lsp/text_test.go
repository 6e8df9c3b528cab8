package lsp

import (
	"strings"
	"testing"
	"unicode/utf16"

	"pgregory.net/rapid"
)

func someText() *rapid.Generator[string] {
	pieces := rapid.SampledFrom([]string{"a", "é", "€", "😀", "\n", "\r\n", "\rx", strings.Repeat("😀é", 50)})
	return rapid.Map(rapid.SliceOf(pieces), func(s []string) string { return strings.Join(s, "") })
}

func TestPositionsRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		before, after := someText().Draw(t, "before"), someText().Draw(t, "after")
		lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(before), "\n")
		want := position{len(lines) - 1, len(utf16.Encode([]rune(lines[len(lines)-1])))}
		text := newText(before + after)
		if got := text.position(len(before)); got != want {
			t.Errorf("position: %v, want %v", got, want)
		}
		if got := text.offset(want); got != len(before) {
			t.Errorf("offset: %d, want %d", got, len(before))
		}
	})
}

func TestOffsetOutOfRange(t *testing.T) {
	text := newText("a😀\r\nb")
	for p, want := range map[position]int{{0, 2}: 1, {0, 99}: 5, {1, -1}: 7, {-1, 0}: 0, {9, 0}: 8} {
		if got := text.offset(p); got != want {
			t.Errorf("offset(%v) = %d, want %d", p, got, want)
		}
	}
}

func TestShiftKeepsText(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		head, tail := someText().Draw(t, "head"), someText().Draw(t, "tail")
		old, new := head+someText().Draw(t, "old")+tail, head+someText().Draw(t, "new")+tail
		start := rapid.IntRange(0, len(old)).Draw(t, "start")
		end := rapid.IntRange(start, len(old)).Draw(t, "end")
		moved, ok := shiftBetween(old, new).carry(start, end)
		if ok && new[moved:moved+end-start] != old[start:end] || !ok && end <= len(head) {
			t.Errorf("carry: %d, %t", moved, ok)
		}
	})
}

func TestURIs(t *testing.T) {
	for _, test := range []struct {
		uri, path string
		windows   bool
		canonical bool
	}{
		{uri: "file:///home/a%20b/%C3%A9%23.mzn", path: "/home/a b/é#.mzn", canonical: true},
		{uri: "file:/home/a.mzn", path: "/home/a.mzn"},
		{uri: "FILE://localhost/a+b.mzn", path: "/a+b.mzn"},
		{uri: "file:///100%.mzn", path: "/100%.mzn"},
		{uri: "file:///c:/a.mzn", path: "/c:/a.mzn"},
		{uri: "file:///C:/My%20Models/a.mzn", path: "C:/My Models/a.mzn", windows: true, canonical: true},
		{uri: "file:///c%3A/a.mzn", path: "c:/a.mzn", windows: true},
		{uri: "file://c:/a.mzn", path: "c:/a.mzn", windows: true},
		{uri: "file://host/share/a.mzn", path: "//host/share/a.mzn", windows: true, canonical: true},
		{uri: "untitled:Untitled-1"},
		{uri: "file:"},
	} {
		if path, ok := slashedPath(test.uri, test.windows); path != test.path || ok != (path != "") {
			t.Errorf("%s is the path %q, %t; want %q", test.uri, path, ok, test.path)
		}
		if uri := slashedURI(test.path); test.canonical && uri != test.uri {
			t.Errorf("%s is the URI %s, want %s", test.path, uri, test.uri)
		}
	}
}
