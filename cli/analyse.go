package cli

import (
	"fmt"
	"io"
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

	progressInterval = 100 * time.Millisecond // so a quick run shows no progress at all
)

// A task is what a command does with one model.
type task = func(*batch.Model) error

// survey calls analyse for each model that the paths name, and sets the exit status.
func (s *session) survey(paths []string, analyse task) error {
	if len(paths) == 0 {
		return wrongCall("%s needs a file or a folder, or - for standard input", s.command)
	}
	s.texts = make(map[string][]byte)
	s.config.ReadFile = s.read
	paths, err := s.takeStdin(paths)
	if err != nil {
		return err
	}
	s.models, s.folder = batch.Find(paths, s.outputDir)
	if s.includers {
		s.models = batch.WithIncluders(s.models, ".", s.config)
	}
	var common []string
	for i, text := range s.dataTexts {
		common = append(common, runner.DataTextName(i))
		s.texts[common[i]] = []byte(text)
	}
	if s.takesData {
		s.models = batch.WithData(s.models, common, s.config)
	}
	if common != nil && !slices.ContainsFunc(s.models, func(m *batch.Model) bool { return m.Data != nil }) {
		return wrongCall("-D needs a model's file, and not only a folder")
	}
	if s.config.Library {
		batch.WithSiblings(s.models, s.config)
	}
	progress := progress{stream: s.stderr, shownAt: time.Now()}
	s.models = batch.Analyse(s.models, s.config, analyse, progress.show)
	batch.ShareNames(s.models, analyse)
	progress.clear()

	s.findings = batch.Findings(s.models)
	for _, m := range s.models {
		if m.Err != nil {
			s.fail(m.Err)
			s.failures = append(s.failures, report.Failure{File: m.Name, Message: m.Err.Error()})
		}
	}
	if count := s.count(); count[infer.Error] > 0 || s.denyWarnings && count[infer.Warning] > 0 {
		s.fault()
	}
	return nil
}

// surveyOne is survey for a command that takes a single model.
func (s *session) surveyOne(path string, analyse task) error {
	if batch.IsFolder(path) {
		return wrongCall("%s is a folder, but %s needs one model", path, s.command)
	}
	return s.survey([]string{path}, analyse)
}

// takeStdin reads standard input if a path asks for it, and gives it a file's name.
func (s *session) takeStdin(paths []string) (named []string, err error) {
	if !slices.Contains(paths, stdinPath) {
		return paths, nil
	}
	if s.write || s.outputDir != "" {
		return nil, wrongCall("standard input is not a file, so it cannot be written")
	}
	if s.texts[runner.StdinName], err = source.Read(s.stdin); err != nil {
		return nil, fmt.Errorf("cannot read standard input: %w", err)
	}
	for _, path := range paths {
		if path == stdinPath {
			path = runner.StdinName
		}
		named = append(named, path)
	}
	return named, nil
}

func (s *session) read(name string) ([]byte, error) {
	if text, ok := s.texts[name]; ok {
		return text, nil
	}
	return source.ReadFile(name)
}

// using returns the task that finds a model's result, lets a command use it, and finds the fixes.
func (s *session) using(analyse func(string, infer.Config) (*infer.Result, error), use task) task {
	return func(m *batch.Model) error {
		r, err := analyse(m.Name, m.Config(s.config))
		if err != nil {
			return err
		}
		m.Result = r
		err = use(m)
		r.FindFixes()
		// A copy lets go of the analysis, which is many times the size of the model. Only a page asks for more.
		if s.format != formatHTML {
			m.Result = &infer.Result{
				Files: r.Files, Declarations: r.Declarations, Casts: r.Casts, Invented: r.Invented, Diagnostics: r.Diagnostics,
			}
		}
		return err
	}
}

func (s *session) count() map[infer.Severity]int {
	count := make(map[infer.Severity]int)
	for _, r := range s.findings {
		for _, d := range r.Diagnostics {
			count[d.Severity]++
		}
	}
	return count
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
