package lsp

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"mzu/infer"
)

const (
	sound = `include "units.mzn";
int@kg: limit;
int@dollar: fee;
var int: load;
constraint load <= limit;
`
	slip = "constraint fee <= limit;\n"
)

func TestDiagnosticsAsYouType(t *testing.T) {
	c := start(t, basic)
	uri := c.open("a.mzn", sound)
	c.wantCodes(uri)

	c.change(uri, contentChange{new(last(sound, "")), slip})
	c.wantCodes(uri, "unit-mismatch")
	d := c.diagnostics(uri)[0]
	if d.Range != last(sound+slip, "limit") || d.Severity != severityError || len(d.Related) == 0 || d.Related[0].Location.URI != uri {
		t.Errorf("the diagnostic is %+v", d)
	}
	if got := *c.published[uri].Version; got != c.version {
		t.Errorf("it is for version %d, want %d", got, c.version)
	}

	// The second change counts in the text that the first leaves.
	c.change(uri, contentChange{&textRange{}, "\n"}, contentChange{new(last("\n"+sound+slip, "fee")), "2 * load"})
	c.wantCodes(uri)

	c.retype(uri, sound+slip)
	c.wantCodes(uri, "unit-mismatch")
	c.close(uri)
	c.wantCodes(uri)
}

func TestPositions(t *testing.T) {
	const line = "/* é😀 */ constraint fee <= limit;"
	for name, test := range map[string]struct {
		content string
		want    position
	}{
		"UTF-16":          {sound + line, position{5, 28}},
		"CRLF":            {strings.ReplaceAll(sound, "\n", "\r\n") + line, position{5, 28}},
		"byte order mark": {"\ufeff" + sound + line, position{5, 28}},
	} {
		t.Run(name, func(t *testing.T) {
			c := start(t, basic)
			uri := c.open("a.mzn", test.content)
			c.wantCodes(uri, "unit-mismatch")
			want := textRange{test.want, position{test.want.Line, test.want.Character + len("limit")}}
			if got := c.diagnostics(uri)[0].Range; got != want {
				t.Errorf("the range is %v, want %v", got, want)
			}
			c.change(uri, contentChange{&want, "0"})
			c.wantCodes(uri)
		})
	}
}

func TestIncludedFile(t *testing.T) {
	c := start(t, basic)
	part := c.save("my parts/é.mzn", slip)
	main := c.open("main.mzn", sound+`include "my parts/é.mzn";`)
	c.wantCodes(part, "unit-mismatch")
	c.wantCodes(main)

	c.openURI(part, "") // the buffer hides the file
	c.wantCodes(part)
	c.retype(part, slip+slip) // and is no model of its own
	c.wantCodes(part, "unit-mismatch", "unit-mismatch")
	c.close(part)
	c.wantCodes(part, "unit-mismatch")
	c.close(main)
	c.wantCodes(part)
}

func TestIncludeOpenedFirst(t *testing.T) {
	c := start(t, basic)
	part := c.open("part.mzn", "int@kg: tare;")
	c.wantCodes(part, "unknown-unit")
	main := c.open("main.mzn", sound+`include "part.mzn"; constraint tare <= limit;`)
	c.wantCodes(part)
	c.wantCodes(main)

	c.retype(part, "int@dollar: tare;")
	c.wantCodes(main, "unit-mismatch")
	c.close(main)
	c.wantCodes(part, "unknown-unit")
}

func TestSharedAndCyclicIncludes(t *testing.T) {
	c := start(t, basic)
	shared := c.open("shared.mzn", sound+slip+`include "ring.mzn";`)
	c.open("ring.mzn", `include "shared.mzn";`)
	c.wantCodes(shared, "unit-mismatch")
	c.open("a.mzn", `include "shared.mzn";`)
	c.open("b.mzn", `include "shared.mzn";`)
	c.wantCodes(shared, "unit-mismatch")
}

func TestChangesOnDisk(t *testing.T) {
	c := start(t, basic)
	main := c.open("main.mzn", sound+`include "part.mzn";`)
	c.wantCodes(main, "missing-include")
	if got := c.diagnostics(main)[0]; got.Severity != severityWarning || !strings.Contains(got.Message, "help: ") {
		t.Errorf("the diagnostic is %+v, want a warning with help", got)
	}
	part := c.save("part.mzn", slip)
	c.wantCodes(main)
	c.wantCodes(part, "unit-mismatch")
	c.save("part.mzn", "")
	c.wantCodes(part)
}

func TestBufferBehindLink(t *testing.T) {
	c := start(t, basic)
	c.save("real.mzn", "")
	if err := os.Symlink("real.mzn", filepath.Join(c.dir, "link.mzn")); err != nil {
		t.Skipf("cannot make a link: %v", err)
	}
	c.open("main.mzn", sound+`include "link.mzn";`)
	c.wantCodes(c.open("real.mzn", slip), "unit-mismatch")
}

func TestClientsOwnURIs(t *testing.T) {
	c := start(t, basic)
	c.save("base.mzn", sound)
	for _, uri := range []string{"untitled:Untitled-1", c.uri("") + "/%61%2b%20b.mzn", "git:/x/a.mzn?ref=HEAD"} {
		c.wantCodes(c.openURI(uri, `include "base.mzn";`+slip), "unit-mismatch")
	}
}

func TestClosedDocumentIsWithdrawnAtOnce(t *testing.T) {
	c := start(t, basic)
	uri := c.open("stray.dzn", "stock = 3;")
	c.settle()
	c.close(uri)
	if c.wantCodes(uri); c.published[uri].Version != nil {
		t.Errorf("the client still has %+v", c.published[uri])
	}
}

func TestOptions(t *testing.T) {
	c := connect(t, infer.Config{}).initialize(basic, `{"includeDirs": ["lib"], "strict": true}`)
	c.save("lib/base.mzn", `include "units.mzn"; int@kg: limit;`)
	c.wantCodes(c.open("models/a.mzn", `include "base.mzn"; int@dollar: fee;`+slip), "unit-mismatch")
	c.wantCodes(c.open("models/b.mzn", `include "base.mzn"; constraint limit <= 5;`), "unit-mismatch")
}

func TestClientMayDeclineRelatedInformation(t *testing.T) {
	for _, takes := range []string{"true", "false"} {
		c := start(t, `{"textDocument": {"publishDiagnostics": {"relatedInformation": `+takes+`}}}`)
		got := c.diagnostics(c.open("m.mzn", "unit type a; unit type b; int@a: x; int@b: y = x;"))
		if len(got) != 1 || (got[0].Related != nil) != (takes == "true") {
			t.Errorf("with %s, got %+v", takes, got)
		}
	}
}
