package runner

// MiniZinc looks for the program or library of a black box beside the file that
// names it, and blackbox_dll("cost") finds libcost.so there. The name may come
// from data, so the copy of such a file gets a link to each of its neighbours.

import (
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"mzu/cli/internal/cmdline"
	"mzu/internal/lang/model"
	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
)

// blackboxNames returns the expressions with which a file names black boxes.
func blackboxNames(f *model.File) (names []syntax.Expr) {
	for _, item := range f.Items {
		for call := range syntax.All[*syntax.Call](item) {
			if syntax.CallOf(call, "blackbox_dll", "blackbox_exec") != nil && len(call.Args) > 0 {
				names = append(names, call.Args[0].X)
			}
		}
	}
	return names
}

// anchorBlackboxes returns the edits that give a black box its absolute path where no link can serve.
func anchorBlackboxes(dir string, names []syntax.Expr) (edits []source.Edit) {
	for _, name := range names {
		lit, ok := name.(*syntax.Lit)
		if !ok || lit.Kind != syntax.StringLit || runtime.GOOS != "windows" && !strings.Contains(lit.Text, "..") {
			continue
		}
		path := filepath.Join(dir, strings.Trim(lit.Text, `"`))
		isThere := func(suffix string) bool { return isFile(path + suffix) }
		if slices.ContainsFunc([]string{"", ".so", ".dylib", ".dll", ".exe", ".bat"}, isThere) {
			edits = append(edits, source.Insertion(lit.Start+1, cmdline.Escape(dir+"/")))
		}
	}
	return edits
}

// linkNeighbours links what is in dir from the folder of a copy. Call it when all
// else is there, as anything written later could go through a link to a user's file.
func (m *mirror) linkNeighbours(copyDir, dir string) {
	const separator = string(filepath.Separator)
	m.standIn(copyDir+separator, dir+separator)
	entries, _ := os.ReadDir(dir) // MiniZinc reports what it does not find
	for _, entry := range entries {
		name, target := filepath.Join(copyDir, entry.Name()), filepath.Join(dir, entry.Name())
		if info, err := os.Lstat(name); err == nil && info.IsDir() {
			m.linkNeighbours(name, target) // an include has made it
		} else {
			link(copyDir, entry.Name(), target)
		}
	}
}
