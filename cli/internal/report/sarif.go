package report

import (
	"fmt"
	"hash/fnv"
	"io"
	"net/url"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"mzu/docs"
	"mzu/infer"
	"mzu/internal/lang/diag"
	"mzu/internal/lists"
)

// The part of SARIF 2.1.0 that mzu writes.
type (
	sarifLog struct {
		Schema  string     `json:"$schema"`
		Version string     `json:"version"`
		Runs    []sarifRun `json:"runs"`
	}
	sarifRun struct {
		Tool        sarifTool         `json:"tool"`
		Invocations []sarifInvocation `json:"invocations"`
		ColumnKind  string            `json:"columnKind"`
		Results     []sarifResult     `json:"results"`
	}
	sarifTool struct {
		Driver sarifDriver `json:"driver"`
	}
	sarifDriver struct {
		Name    string      `json:"name"`
		Version string      `json:"version"`
		Rules   []sarifRule `json:"rules"`
	}
	sarifRule struct {
		ID          string     `json:"id"`
		Description sarifText  `json:"shortDescription"`
		Full        sarifText  `json:"fullDescription"`
		Help        sarifHelp  `json:"help"`
		Default     sarifLevel `json:"defaultConfiguration"`
	}
	sarifLevel struct {
		Level infer.Severity `json:"level"`
	}
	sarifText struct {
		Text string `json:"text"`
	}
	sarifHelp struct {
		sarifText
		Markdown string `json:"markdown"`
	}
	sarifInvocation struct {
		Successful    bool                `json:"executionSuccessful"`
		Notifications []sarifNotification `json:"toolExecutionNotifications,omitempty"`
	}
	sarifNotification struct {
		Level     infer.Severity  `json:"level"`
		Message   sarifText       `json:"message"`
		Locations []sarifLocation `json:"locations"`
	}
	sarifResult struct {
		RuleID    string `json:"ruleId"`
		RuleIndex int    `json:"ruleIndex"`
		sarifNotification
		Related      []sarifLocation   `json:"relatedLocations,omitempty"`
		Fingerprints map[string]string `json:"partialFingerprints"`
		Fixes        []sarifFix        `json:"fixes,omitempty"`
	}
	sarifFix struct {
		Description sarifText     `json:"description"`
		Changes     []sarifChange `json:"artifactChanges"`
	}
	sarifChange struct {
		Artifact     sarifArtifact      `json:"artifactLocation"`
		Replacements []sarifReplacement `json:"replacements"`
	}
	sarifReplacement struct {
		Deleted  sarifRegion `json:"deletedRegion"`
		Inserted sarifText   `json:"insertedContent"` // no message, so its braces stay single
	}
	sarifLocation struct {
		ID       int           `json:"id,omitempty"`
		Physical sarifPhysical `json:"physicalLocation,omitzero"`
		Message  sarifText     `json:"message,omitzero"`
	}
	sarifPhysical struct {
		Artifact sarifArtifact `json:"artifactLocation"`
		Region   sarifRegion   `json:"region,omitzero"`
	}
	sarifArtifact struct {
		URI string `json:"uri"`
	}
	sarifRegion struct {
		StartLine   int `json:"startLine"`
		StartColumn int `json:"startColumn,omitempty"`
		EndLine     int `json:"endLine,omitempty"`
		EndColumn   int `json:"endColumn,omitempty"`
	}
)

const sarifSchema = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"

// SARIF writes the diagnostics of all results as the log of one run of the given version of mzu.
func SARIF(w io.Writer, version string, results []*infer.Result, failures []Failure) error {
	invocation := sarifInvocation{Successful: len(failures) == 0}
	for _, f := range failures {
		invocation.Notifications = append(invocation.Notifications,
			sarifNotification{infer.Error, newSarifText(f.Message), []sarifLocation{locate(infer.Span{File: f.File}, "")}})
	}
	run := sarifRun{
		Tool:        sarifTool{sarifDriver{"mzu", version, sarifRules()}},
		Invocations: []sarifInvocation{invocation},
		ColumnKind:  "unicodeCodePoints",
		Results:     []sarifResult{},
	}
	prints := fingerprints{}
	for _, r := range results {
		for _, d := range r.Diagnostics {
			result := newSarifResult(d, run.Tool.Driver.Rules)
			result.Fingerprints = map[string]string{fingerprintName: prints.next(d, r.Files)}
			run.Results = append(run.Results, result)
		}
	}
	return newEncoder(w, jsonIndent).Encode(sarifLog{sarifSchema, "2.1.0", []sarifRun{run}})
}

func sarifRules() []sarifRule {
	link, fence := regexp.MustCompile(`\[([^]]+)\]\([a-z.]*(#[a-z-]+)?\)`), regexp.MustCompile("(?m)^```.*\n?")
	var rules []sarifRule
	for _, kind := range diag.Kinds() {
		level := infer.Error
		if kind.Warning {
			level = infer.Warning
		}
		entry := link.ReplaceAllString(docs.Diagnostic(string(kind.Code)), "$1") // the links lead to other pages
		full, _, _ := strings.Cut(entry, "\n\n")
		if strings.HasSuffix(full, ":") { // a list follows
			full, _, _ = strings.Cut(entry, "\n\n```")
		}
		rules = append(rules, sarifRule{
			ID: string(kind.Code), Description: newSarifText(kind.Summary), Default: sarifLevel{level},
			Full: newSarifText(strings.ReplaceAll(full, "\n", " ")),
			Help: sarifHelp{newSarifText(fence.ReplaceAllString(entry, "")), newSarifText(entry).Text},
		})
	}
	return rules
}

// newSarifText doubles braces, which otherwise enclose a placeholder (§3.11.5).
func newSarifText(text string) sarifText {
	return sarifText{strings.ReplaceAll(strings.ReplaceAll(text, "{", "{{"), "}", "}}")}
}

// fingerprintName has a version, which must go up if the way to compute a fingerprint changes.
const fingerprintName = "mzuSourceHash/v1"

// fingerprints lets a service know a result again after edits elsewhere. It counts the uses of each hash.
type fingerprints map[uint64]int

// next hashes the code, the file and the text at and around a diagnostic,
// and leaves out its position, its wording and the spacing of the line.
func (count fingerprints) next(d infer.Diagnostic, files []infer.File) string {
	const context = 200 // bytes to each side; a generated model can be all one line
	words := []string{d.Code, uri(d.File)}
	if text, ok := textOf(files, d.File); ok {
		before := text[max(d.Start-context, 0):d.Start]
		after, _, _ := strings.Cut(text[d.Start:min(d.Start+context, len(text))], "\n")
		before = before[strings.LastIndexByte(before, '\n')+1:]
		words = append(words, strings.Fields(before+" ^ "+after)...)
	}
	hash := fnv.New64a()
	io.WriteString(hash, strings.Join(words, " "))
	count[hash.Sum64()]++
	return fmt.Sprintf("%016x:%d", hash.Sum64(), count[hash.Sum64()])
}

func newSarifResult(d infer.Diagnostic, rules []sarifRule) sarifResult {
	text := newSarifText(WithHelp(d.Message, d.Help))
	result := sarifResult{
		RuleID:            d.Code,
		RuleIndex:         slices.IndexFunc(rules, func(r sarifRule) bool { return r.ID == d.Code }),
		sarifNotification: sarifNotification{d.Severity, text, []sarifLocation{locate(d.Span, d.Label)}},
	}
	for i, note := range d.Related {
		related := locate(note.Span, note.Message)
		related.ID = i + 1
		result.Related = append(result.Related, related)
	}
	result.Fixes = lists.Map(d.Fixes, newSarifFix)
	return result
}

func newSarifFix(f infer.Fix) sarifFix {
	fix := sarifFix{Description: newSarifText(f.Title)}
	for i, e := range f.Edits {
		at := locate(e.Span, "").Physical
		if i == 0 || e.File != f.Edits[i-1].File {
			fix.Changes = append(fix.Changes, sarifChange{Artifact: at.Artifact})
		}
		last := &fix.Changes[len(fix.Changes)-1]
		last.Replacements = append(last.Replacements, sarifReplacement{at.Region, sarifText{e.Text}})
	}
	return fix
}

func locate(at infer.Span, message string) sarifLocation {
	location := sarifLocation{Message: newSarifText(message)}
	if at.File != "" {
		location.Physical = sarifPhysical{sarifArtifact{uri(at.File)}, sarifRegion{at.Line, at.Column, at.EndLine, at.EndColumn}}
	}
	return location
}

// uri returns a reference to a file: a relative one wherever possible, as
// code-scanning services match it against the paths of a repository.
func uri(name string) string {
	name = Relative(name)
	if filepath.IsAbs(name) {
		return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(name), "/")}).String()
	}
	return (&url.URL{Path: filepath.ToSlash(name)}).String()
}

// Relative returns a clean name for a file, relative to the working directory if the file is below it.
func Relative(name string) string {
	here, _ := filepath.Abs(".")
	if relative, err := filepath.Rel(here, name); err == nil && filepath.IsLocal(relative) {
		return relative
	}
	return filepath.Clean(name)
}
