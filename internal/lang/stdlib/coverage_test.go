package stdlib

import (
	"encoding/json"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"mzu/internal/lang/source"
	"mzu/internal/lang/syntax"
	"mzu/internal/mzntest"
)

// libraryVariable names a folder that holds the std library of MiniZinc 2.10.
const libraryVariable = "MZU_STDLIB"

// An exception excuses the declarations whose whole name, or name/arity,
// matches its pattern.
type exception struct{ pattern, reason string }

func (e exception) excuses(fn *syntax.Func) bool {
	re := regexp.MustCompile(`^(` + e.pattern + `)(/\d+)?$`)
	return re.MatchString(fn.Name.Name + "/" + strconv.Itoa(len(fn.Params)))
}

var exceptions = []exception{
	{`.*[^\w/].*|~?/|not|xor|in|subset|superset|union|diff|symdiff|intersect|div|mod|default|pow`,
		"the checker has rules for operators"},
	{`output`, "a keyword, which no call can name"},
	{`mzn_.*|.*_internal(_.*)?|ide_launch_server`, "reserved for the compiler and the IDE"},
	{`(occurs|deopt)_(bool|int|float)|reverse_map_var_opt.*|objective_deopt_`,
		"the compiler's encoding of optional variables"},
	{`arg_(min|max|val)_(total|weak_.*)|array_intersect_t|cumulatives_helper|mincreasing|blackbox_flatten_literals|.*_decomp`,
		"undocumented parts of a decomposition"},
	{`arg_sort_int/3|fzn_seq_precede_chain_set_reif/1`, "reified forms that the library misdeclares"},
}

// InstalledLibraries returns the folder that holds std and the solvers' libraries.
func InstalledLibraries(t *testing.T) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), mzntest.Require(t), "--config-dirs").Output()
	if err != nil {
		t.Fatal(err)
	}
	var dirs struct {
		Stdlib string `json:"mznStdlibDir"`
	}
	if err := json.Unmarshal(out, &dirs); err != nil {
		t.Fatal(err)
	}
	return dirs.Stdlib
}

func TestCoversInstalledLibrary(t *testing.T) {
	// Earlier releases have no named arguments, and other names for their parameters.
	checkCoverage(t, filepath.Join(InstalledLibraries(t), "std"), false)
}

func TestCoversCurrentLibrary(t *testing.T) {
	dir := os.Getenv(libraryVariable)
	if dir == "" {
		t.Skipf("set %s to the folder std of MiniZinc 2.10", libraryVariable)
	}
	checkCoverage(t, dir, true)
}

// checkCoverage fails for each file of the library in dir that IsInclude does
// not know, and for each public declaration that has no signature.
func checkCoverage(t *testing.T, dir string, withNames bool) {
	checked, excused := 0, make([]int, len(exceptions))
	for _, file := range parseLibrary(t, dir) {
		name := file.Source.Name
		if !IsInclude(name) || withNames && !IsStandard(name) {
			t.Errorf("includes.txt does not list %s where it belongs", name)
		}
		for _, fn := range publicFuncs(file) {
			checked++
			// A deprecated file repeats a declaration with its former parameter names.
			if covered(fn, withNames && !strings.Contains(name, ".deprecated")) {
				continue
			}
			if i := slices.IndexFunc(exceptions, func(e exception) bool { return e.excuses(fn) }); i >= 0 {
				excused[i]++
			} else {
				head, _, _ := strings.Cut(file.Source.Slice(fn.Span), "=")
				t.Errorf("%s: no signature for %s", name, strings.Join(strings.Fields(head), " "))
			}
		}
	}
	if checked == 0 {
		t.Fatalf("%s holds no declarations", dir)
	}
	t.Logf("%d declarations in %s", checked, dir)
	for i, e := range exceptions {
		t.Logf("%d excused: %s", excused[i], e.reason)
	}
}

func parseLibrary(t *testing.T, dir string) []*syntax.File {
	var files []*syntax.File
	library := os.DirFS(dir)
	err := fs.WalkDir(library, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".mzn" {
			return err
		}
		text, err := fs.ReadFile(library, name)
		if err != nil {
			return err
		}
		file := syntax.Parse(&source.File{Name: name, Text: string(text), Base: 1})
		for _, e := range file.Errors {
			t.Errorf("%s: at offset %d: %s", name, e.Start-file.Source.Base, e.Message)
		}
		files = append(files, file)
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return files
}

// publicFuncs returns what a model may call or a solver redefine in file.
func publicFuncs(file *syntax.File) []*syntax.Func {
	stem := strings.TrimSuffix(path.Base(file.Source.Name), ".mzn")
	if stem == "stdlib_internal" || stem == "nosets" {
		return nil // the compiler's own file, and an encoding of sets for solvers
	}
	var funcs []*syntax.Func
	for _, item := range file.Items {
		fn, ok := item.(*syntax.Func)
		switch {
		case !ok:
		case fn.Result.Kind == syntax.AnnType && len(fn.Params) == 0:
			// A name rather than a call.
		case strings.HasPrefix(stem, solverPrefix) && fn.Name.Name != stem && Redefined(fn.Name.Name) == nil:
			// A helper of the decomposition that the file is named after.
		default:
			funcs = append(funcs, fn)
		}
	}
	return funcs
}

// covered reports whether every arity of fn has a signature that takes its
// arguments. Only public forms are called with named arguments.
func covered(fn *syntax.Func, withNames bool) bool {
	name := fn.Name.Name
	withNames = withNames && Lookup(name) != nil && !strings.HasPrefix(name, solverPrefix)
	for params := fn.Params; ; params = params[:len(params)-1] {
		fits := func(signature *syntax.Func) bool {
			return slices.EqualFunc(signature.Params, params, func(ours, theirs *syntax.Decl) bool {
				named := !withNames || theirs.Name == nil || ours.Name.Name == theirs.Name.Name
				return named && takes(ours.Type, theirs.Type)
			})
		}
		if !slices.ContainsFunc(Redefined(name), fits) {
			return false
		}
		if len(params) == 0 || params[len(params)-1].Value == nil {
			return true
		}
	}
}

// takes reports whether a parameter of our type accepts a value of theirs.
func takes(ours, theirs *syntax.Type) bool {
	switch {
	case isGeneric(ours):
		return theirs.Kind != syntax.ArrayType
	case ours.Kind == syntax.ArrayType:
		return theirs.Kind == syntax.ArrayType && takes(ours.Elem, theirs.Elem) &&
			(hasAnyDimensions(ours) || len(ours.Indexes) == len(theirs.Indexes) && !hasAnyDimensions(theirs))
	case ours.Kind == syntax.SetType:
		return theirs.Kind == syntax.SetType && takes(ours.Elem, theirs.Elem)
	}
	numbers := []syntax.TypeKind{syntax.BoolType, syntax.IntType, syntax.FloatType}
	if rank := slices.Index(numbers, baseKind(ours)); rank >= 0 {
		return slices.Contains(numbers[:rank+1], baseKind(theirs))
	}
	return ours.Kind == theirs.Kind
}

// isGeneric reports whether t is a variable for any type, such as $T.
func isGeneric(t *syntax.Type) bool {
	return t.Kind == syntax.VarType && !strings.HasPrefix(t.Name, "$$")
}

func hasAnyDimensions(array *syntax.Type) bool { return isGeneric(array.Indexes[0].Set) }

// baseKind counts enums and domains as int.
func baseKind(t *syntax.Type) syntax.TypeKind {
	if t.Kind == syntax.DomainType || t.Kind == syntax.VarType && !isGeneric(t) {
		return syntax.IntType
	}
	return t.Kind
}
