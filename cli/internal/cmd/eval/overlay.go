package main

import "os"

// An overlay holds the content of files by name, and hides what they hold on disk.
type overlay map[string][]byte

func (o overlay) read(name string) ([]byte, error) {
	if content, ok := o[name]; ok {
		return content, nil
	}
	return os.ReadFile(name)
}
