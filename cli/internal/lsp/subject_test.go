package lsp

import (
	"testing"

	"mzu/infer"
)

func TestIncludedFileIsCheckedWithinItsSavedModel(t *testing.T) {
	const part = "var int@crate: packed;\nconstraint packed <= stock;\n"
	c := start(t, modern)
	c.save("depot.mzn", `unit type crate; unit type shift; int@crate: stock; int@shift: length; include "parts/pack.mzn";`)
	uri := c.save("parts/pack.mzn", part)
	c.openURI(uri, part)
	c.wantCodes(uri)
	c.retype(uri, part+"constraint packed <= length;\n")
	c.wantCodes(uri, "unit-mismatch")
}

func TestNewIncluderIsFoundOnceSaved(t *testing.T) {
	const part = "var int@crate: packed;\n"
	c := start(t, modern)
	uri := c.openURI(c.save("pack.mzn", part), part)
	c.wantCodes(uri, "unknown-unit")
	c.save("depot.mzn", `unit type crate; include "pack.mzn";`)
	c.notify("workspace/didChangeWatchedFiles", struct{}{})
	c.wantCodes(uri)
}

func TestFileOfLibrarySeesItsSiblings(t *testing.T) {
	const (
		callee = "predicate below(var int@$u: a, var int@$u: b) = a < b;\n"
		caller = "predicate odd(var int@$u: a, var int@$v: b) = below(a, b);\n"
	)
	c := connect(t, infer.Config{Library: true}).initialize(modern, "null")
	sibling := c.save("below.mzn", callee)
	uri := c.openURI(c.save("odd.mzn", caller), caller)
	c.wantCodes(uri, "unit-mismatch")

	// A sibling that is opened is still checked by itself.
	c.openURI(sibling, callee+"predicate bad(var int@$u: a, var int@$v: b) = a < b;\n")
	c.wantCodes(sibling, "unit-mismatch")
}
