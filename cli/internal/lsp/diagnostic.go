package lsp

import (
	"maps"
	"reflect"
	"slices"

	"mzu/cli/internal/report"
	"mzu/infer"
)

// publishDiagnostics sends what differs from last time. That includes the
// version, so a client hears about each edit even if it changes nothing.
func (s *server) publishDiagnostics() {
	before := s.published
	due := map[string]publishParams{}
	for uri := range before {
		due[uri] = publishParams{uri, nil, []diagnostic{}}
	}
	s.published = s.diagnosticsByURI()
	maps.Copy(due, s.published)
	for _, uri := range slices.Sorted(maps.Keys(due)) {
		if !reflect.DeepEqual(due[uri], before[uri]) {
			s.send(notification("textDocument/publishDiagnostics", due[uri]))
		}
	}
}

// diagnosticsByURI covers the open documents, and the other files that have diagnostics.
func (s *server) diagnosticsByURI() map[string]publishParams {
	files := map[string]publishParams{}
	for _, doc := range s.documents {
		files[doc.uri] = publishParams{doc.uri, new(doc.version), []diagnostic{}}
	}
	said := map[related]bool{} // two models may share a file
	add := func(uri string, d diagnostic) {
		if key := (related{location{uri, d.Range}, d.Message}); !said[key] {
			said[key] = true
			files[uri] = publishParams{uri, files[uri].Version, append(files[uri].Diagnostics, d)}
		}
	}
	for _, m := range s.models {
		if m.err != nil {
			own := s.newFile(infer.File{Name: m.name}, m)
			add(own.uri, diagnostic{Severity: severityError, Source: serverName, Message: m.err.Error()})
			continue
		}
		for _, d := range m.checked.Diagnostics {
			add(s.convert(m, d))
		}
	}
	return files
}

func (s *server) convert(m *model, d infer.Diagnostic) (uri string, converted diagnostic) {
	at := m.locate(d.Span, location{URI: m.files[0].uri})
	text := report.WithHelp(d.Message, d.Help)
	converted = diagnostic{Range: at.Range, Severity: severityError, Code: d.Code, Source: serverName, Message: text}
	if d.Severity == infer.Warning {
		converted.Severity = severityWarning
	}
	if takes := s.client.TextDocument.PublishDiagnostics.RelatedInformation; takes == nil || *takes {
		for _, note := range d.Related {
			converted.Related = append(converted.Related, related{m.locate(note.Span, at), note.Message})
		}
	}
	return at.URI, converted
}

// locate returns instead for a span that is in no file which an editor can open.
func (m *model) locate(s infer.Span, instead location) location {
	if f := m.named(s.File); f != nil {
		return location{f.uri, f.rangeOf(s.Start, s.End)}
	}
	return instead
}
