package report

import (
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/diag"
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
		Default     sarifLevel `json:"defaultConfiguration"`
	}
	sarifLevel struct {
		Level infer.Severity `json:"level"`
	}
	sarifText struct {
		Text string `json:"text"`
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
		Related []sarifLocation `json:"relatedLocations,omitempty"`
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
			sarifNotification{infer.Error, sarifText{f.Message}, []sarifLocation{locate(infer.Span{File: f.File}, "")}})
	}
	run := sarifRun{
		Tool:        sarifTool{sarifDriver{"mzu", version, sarifRules()}},
		Invocations: []sarifInvocation{invocation},
		ColumnKind:  "unicodeCodePoints",
		Results:     []sarifResult{},
	}
	for _, r := range results {
		for _, d := range r.Diagnostics {
			run.Results = append(run.Results, newSarifResult(d, run.Tool.Driver.Rules))
		}
	}
	return encode(w, sarifLog{sarifSchema, "2.1.0", []sarifRun{run}})
}

func sarifRules() []sarifRule {
	var rules []sarifRule
	for _, kind := range diag.Kinds() {
		level := infer.Error
		if kind.Warning {
			level = infer.Warning
		}
		rules = append(rules, sarifRule{string(kind.Code), sarifText{kind.Summary}, sarifLevel{level}})
	}
	return rules
}

func newSarifResult(d infer.Diagnostic, rules []sarifRule) sarifResult {
	text := d.Message
	if d.Help != "" {
		text += "\nhelp: " + d.Help
	}
	result := sarifResult{
		RuleID:            d.Code,
		RuleIndex:         slices.IndexFunc(rules, func(r sarifRule) bool { return r.ID == d.Code }),
		sarifNotification: sarifNotification{d.Severity, sarifText{text}, []sarifLocation{locate(d.Span, d.Label)}},
	}
	for i, note := range d.Related {
		related := locate(note.Span, note.Message)
		related.ID = i + 1
		result.Related = append(result.Related, related)
	}
	return result
}

func locate(at infer.Span, message string) sarifLocation {
	location := sarifLocation{Message: sarifText{message}}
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
	if here, err := filepath.Abs("."); err == nil {
		if relative, err := filepath.Rel(here, name); err == nil && filepath.IsLocal(relative) {
			return relative
		}
	}
	return filepath.Clean(name)
}
