package cli

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"time"

	"mzu/cli/internal/batch"
	"mzu/cli/internal/report"
	"mzu/cli/internal/runner"
	"mzu/infer"
	"mzu/internal/lang/source"
)

const (
	stdinPath = "-"
	stdinName = runner.StdinName

	progressInterval = 100 * time.Millisecond // so a quick run shows no progress at all
)

// A survey is the outcome of analysing the paths of a call.
type survey struct {
	models   []*batch.Model
	findings []*infer.Result // of the models that could be analysed, each thing once
	failures []report.Failure
	folder   bool // a path was a folder
	written  int  // files
}

// survey calls analyse for each model that the paths name, and sets the exit status.
func (s *session) survey(paths []string, analyse func(*batch.Model) error) (*survey, error) {
	if len(paths) == 0 {
		return nil, wrongCall("%s needs a file or a folder, or - for standard input", s.command)
	}
	paths, err := s.takeStdin(paths)
	if err != nil {
		return nil, err
	}
	models, folder := batch.Find(paths, s.outputDir)
	if s.includers {
		models = batch.WithIncluders(models, ".", s.config)
	}
	if s.takesData {
		texts := s.takeDataTexts()
		models = batch.WithData(models, texts, s.config)
		if texts != nil && !slices.ContainsFunc(models, func(m *batch.Model) bool { return m.Data != nil }) {
			return nil, wrongCall("-D needs a model's file, and not only a folder")
		}
	}
	if s.config.Library {
		batch.WithSiblings(models, s.config)
	}
	progress := progress{stream: s.stderr, shownAt: time.Now()}
	models = batch.Analyse(models, s.config, analyse, progress.show)
	batch.ShareNames(models, analyse)
	progress.clear()

	v := &survey{models: models, findings: batch.Findings(models), folder: folder}
	for _, m := range models {
		if m.Err != nil {
			s.fail(m.Err)
			v.failures = append(v.failures, report.Failure{File: m.Name, Message: m.Err.Error()})
		}
	}
	if errors, warnings := v.count(); errors > 0 || s.denyWarnings && warnings > 0 {
		s.fault()
	}
	return v, nil
}

// surveyOne is survey for a command that takes a single model.
func (s *session) surveyOne(path string, analyse func(*batch.Model) error) (*survey, error) {
	if isFolder(path) {
		return nil, wrongCall("%s is a folder, but %s needs one model", path, s.command)
	}
	return s.survey([]string{path}, analyse)
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// takeStdin reads standard input if a path asks for it, and gives it a file's name.
func (s *session) takeStdin(paths []string) ([]string, error) {
	if !slices.Contains(paths, stdinPath) {
		return paths, nil
	}
	if s.write || s.outputDir != "" {
		return nil, wrongCall("standard input is not a file, so it cannot be written")
	}
	input, err := source.Read(s.stdin)
	if err != nil {
		return nil, fmt.Errorf("cannot read standard input: %w", err)
	}
	s.provide(stdinName, input)
	paths = slices.Clone(paths)
	for i, path := range paths {
		if path == stdinPath {
			paths[i] = stdinName
		}
	}
	return paths, nil
}

// takeDataTexts gives the text of each -D flag a file's name.
func (s *session) takeDataTexts() (names []string) {
	for i, text := range s.dataTexts {
		names = append(names, runner.DataTextName(i))
		s.provide(names[i], []byte(text))
	}
	return names
}

// provide makes the analysis read content for a name that no file has.
func (s *session) provide(name string, content []byte) {
	others := s.config.ReadFile
	if others == nil {
		others = source.ReadFile
	}
	s.config.ReadFile = func(wanted string) ([]byte, error) {
		if wanted == name {
			return content, nil
		}
		return others(wanted)
	}
}

// findingsOf copies what a result says, with its fixes. That lets go of the
// analysis behind it, which is many times the size of the model.
func findingsOf(r *infer.Result) *infer.Result {
	r.FindFixes()
	return &infer.Result{Files: r.Files, Declarations: r.Declarations, Casts: r.Casts, Invented: r.Invented, Diagnostics: r.Diagnostics}
}

func (v *survey) count() (errors, warnings int) {
	for _, r := range v.findings {
		for _, d := range r.Diagnostics {
			if d.Severity == infer.Error {
				errors++
			} else {
				warnings++
			}
		}
	}
	return errors, warnings
}

func (s *session) printDiagnostics(v *survey) {
	for _, r := range v.findings {
		s.stderr.Diagnostics(r)
	}
	for _, m := range v.models {
		if m.Refusal != nil {
			s.stderr.Linef("mzu: %s: %v", m.Name, m.Refusal)
		}
	}
}

// printSummary closes the text about a folder.
func (s *session) printSummary(v *survey) {
	if !v.folder {
		return
	}
	errors, warnings := v.count()
	summary := fmt.Sprintf("%s: %s, %s",
		report.Count(len(v.models), "model"), report.Count(errors, "error"), report.Count(warnings, "warning"))
	if len(v.failures) > 0 {
		summary += fmt.Sprintf(", %d not analysed", len(v.failures))
	}
	if s.write || s.outputDir != "" {
		summary += ", " + report.Count(v.written, "file") + " written"
	}
	s.stderr.Linef("%s", summary)
}

// A progress is a line on a terminal that counts the files done.
type progress struct {
	stream  stream
	shownAt time.Time
	shown   string
}

func (p *progress) show(done, total int) {
	if p.stream.Terminal && time.Since(p.shownAt) >= progressInterval {
		p.shown, p.shownAt = fmt.Sprintf("%d of %d files", done, total), time.Now()
		io.WriteString(p.stream.direct, "\r"+p.shown)
	}
}

func (p *progress) clear() {
	if p.shown != "" {
		io.WriteString(p.stream.direct, "\r"+strings.Repeat(" ", len(p.shown))+"\r")
	}
}
