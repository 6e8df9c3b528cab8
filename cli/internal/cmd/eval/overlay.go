package main

import (
	"os"

	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lang/types"
)

// An overlay holds the content of files by name, and hides what they hold on disk.
type overlay map[string][]byte

func (o overlay) read(name string) ([]byte, error) {
	if content, ok := o[name]; ok {
		return content, nil
	}
	return os.ReadFile(name)
}

// annotate puts the annotated files of a model in place.
func (o overlay) annotate(r *infer.Result) error {
	rewrites, err := r.Annotate()
	for _, r := range rewrites {
		o[r.File] = r.New
	}
	return err
}

// load returns what MiniZinc knows of the named model.
func (o overlay) load(name string) (*types.Info, error) {
	m, err := model.Load(name, model.Options{ReadFile: o.read})
	if err != nil {
		return nil, err
	}
	return types.Check(m, types.Options{}), nil
}
