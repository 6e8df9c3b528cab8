package main

import (
	"path"
	"regexp"
	"slices"
	"testing"
)

func TestManualNamesOnlyFilesOfTheArchive(t *testing.T) {
	t.Chdir("../../../..")
	manual := readManual()
	link, example := regexp.MustCompile(`\]\(([\w./-]+)[#)]`), regexp.MustCompile(`(?m)^\$ .*?(\S*examples/\S+)`)
	for _, page := range slices.DeleteFunc(slices.Clone(manual), func(m member) bool { return path.Ext(m.name) != ".md" }) {
		for dir, pattern := range map[string]*regexp.Regexp{path.Dir(page.name) + "/": link, "": example} {
			for _, match := range pattern.FindAllStringSubmatch(string(page.content), -1) {
				if name := path.Clean(dir + match[1]); !slices.ContainsFunc(manual, func(m member) bool { return m.name == name }) {
					t.Errorf("%s names %s", page.name, name)
				}
			}
		}
	}
}
