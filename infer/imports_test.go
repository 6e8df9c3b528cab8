package infer_test

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// layers lists every package of the module, each after all that it may import.
var layers = strings.Fields(`
	units
	solver
	docs
	internal/lists
	internal/mzntest
	internal/proptest

	internal/lang/source
	internal/lang/diag
	internal/lang/syntax
	internal/lang/stdlib
	internal/lang/unittable
	internal/lang/model
	internal/lang/types

	internal/core/flow
	internal/core/check
	internal/core/scale
	internal/core/erase

	infer/internal/stagetest
	infer/internal/equations
	infer/internal/suggest
	infer/internal/lexicon

	infer/internal/stated
	infer/internal/warn/bridge
	infer/internal/warn

	infer/internal/propose/evidence
	infer/internal/propose/cut
	infer/internal/propose/merge
	infer/internal/propose/naming
	infer/internal/propose/claim
	infer/internal/propose/kind

	infer/internal/edit/annotate
	infer/internal/edit/revise
	infer/internal/edit/misfit
	infer/internal/edit/fix
	infer/internal/edit/set

	infer

	cli/internal/replace
	cli/internal/cmdline
	cli/internal/shim
	cli/internal/batch
	cli/internal/report
	cli/internal/page
	cli/internal/runner
	cli/internal/lsp
	cli/internal/playground
	cli/internal/cmd/bench
	cli/internal/cmd/dist
	cli/internal/cmd/eval
	cli/internal/cmd/wasm

	cli
	cmd/mzu
`)

// moduleImports returns, for each package of the module, the others that it
// imports on any platform. Tests do not count.
func moduleImports(t *testing.T) map[string][]string {
	t.Helper()
	root, imports := os.DirFS(".."), map[string][]string{}
	err := fs.WalkDir(root, ".", func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			return err
		case entry.IsDir() && name != "." && isOutsideModule(root, name):
			return fs.SkipDir
		case !strings.HasSuffix(name, ".go") || strings.HasSuffix(name, "_test.go"):
			return nil
		}
		file, err := parser.ParseFile(token.NewFileSet(), path.Join("..", name), nil, parser.ImportsOnly)
		if err != nil {
			return err
		}
		own := imports[path.Dir(name)]
		for _, spec := range file.Imports {
			imported, _ := strconv.Unquote(spec.Path.Value)
			if rest, ok := strings.CutPrefix(imported, "mzu/"); ok && !slices.Contains(own, rest) {
				own = append(own, rest)
			}
		}
		imports[path.Dir(name)] = own
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return imports
}

func isOutsideModule(root fs.FS, dir string) bool {
	_, err := fs.Stat(root, path.Join(dir, "go.mod"))
	return err == nil || path.Base(dir) == "testdata" || strings.HasPrefix(path.Base(dir), ".")
}

func TestImportsGoOneWay(t *testing.T) {
	for name, imports := range moduleImports(t) {
		layer := slices.Index(layers, name)
		if layer < 0 {
			t.Errorf("%s has no place in layers", name)
			continue
		}
		for _, imported := range imports {
			if slices.Contains(layers[layer:], imported) {
				t.Errorf("%s imports %s, which comes after it", name, imported)
			}
		}
	}
}

func TestAlgebraKnowsNothingOfMiniZinc(t *testing.T) {
	imports := moduleImports(t)
	for _, name := range []string{"units", "solver"} {
		if len(imports[name]) > 0 {
			t.Errorf("%s imports %v", name, imports[name])
		}
	}
}
