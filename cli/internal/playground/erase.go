package playground

import (
	"io/fs"
	"path"
	"strings"

	"mzu/infer"
)

// The path is absolute because a browser has no working directory.
const modelPath = "/model.mzn"

// A project is what the playground's two editors hold.
type project struct {
	Model    string `json:"model"`
	Data     string `json:"data"`
	DataName string `json:"dataName"` // its extension tells the format
}

// An erasure is a project as plain MiniZinc, with its errors and warnings.
type erasure struct {
	Files  []plainFile `json:"files"` // the model, then any data; none if there is an error
	Faults []fault     `json:"faults"`
}

type plainFile struct {
	Name string `json:"name"`
	Text string `json:"text"`
	// Lines has the original number of each line, for MiniZinc's messages, if the text has changed.
	Lines []int `json:"lines,omitempty"`
}

type fault struct {
	Severity infer.Severity `json:"severity"`
	File     string         `json:"file"`
	Line     int            `json:"line"` // 0 for no place
	Message  string         `json:"message"`
}

func (p project) hasData() bool { return strings.TrimSpace(p.Data) != "" }

func (p project) config() infer.Config {
	dataPath := path.Join("/", p.DataName)
	config := infer.Config{ReadFile: func(name string) ([]byte, error) {
		switch name {
		case modelPath:
			return []byte(p.Model), nil
		case dataPath:
			return []byte(p.Data), nil
		}
		return nil, fs.ErrNotExist
	}}
	if p.hasData() && path.Ext(dataPath) == ".dzn" { // JSON has no units
		config.Data = []string{dataPath}
	}
	return config
}

func erase(p project) erasure {
	e := erasure{Files: []plainFile{}, Faults: []fault{}}
	result, err := infer.Check(modelPath, p.config())
	if err != nil {
		return e.failed(err)
	}
	for _, d := range result.Diagnostics {
		e.Faults = append(e.Faults, fault{d.Severity, path.Base(d.File), d.Line, d.Message})
	}
	if result.HasErrors() {
		return e
	}
	rewrites, err := result.Erase()
	if err != nil {
		return e.failed(err)
	}
	for i, r := range rewrites {
		e.Files = append(e.Files, plainFile{path.Base(r.File), r.Text, originalLines(result.Files[i].Text, r.Edits)})
	}
	if p.hasData() && len(e.Files) == 1 { // plain data is not among the result's files
		e.Files = append(e.Files, plainFile{p.DataName, p.Data, nil})
	}
	return e
}

func (e erasure) failed(err error) erasure {
	e.Faults = append(e.Faults, fault{Severity: infer.Error, Message: err.Error()})
	return e
}

// originalLines returns, for each line of the edited text, the line of text in which it ends.
func originalLines(text string, edits []infer.Edit) []int {
	if len(edits) == 0 {
		return nil
	}
	var lines []int
	line, done := 1, 0
	keep := func(end int) {
		for range strings.Count(text[done:end], "\n") {
			lines = append(lines, line)
			line++
		}
	}
	for _, e := range edits {
		keep(e.Start)
		for range strings.Count(e.Text, "\n") {
			lines = append(lines, line)
		}
		line += strings.Count(text[e.Start:e.End], "\n")
		done = e.End
	}
	keep(len(text))
	return append(lines, line)
}
