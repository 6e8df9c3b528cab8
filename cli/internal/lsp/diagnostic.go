package lsp

import (
	"maps"
	"reflect"
	"slices"

	"mzu/infer"
)

// publishDiagnostics sends what differs from last time. That includes the
// version, so a client hears about each edit even if it changes nothing.
func (s *server) publishDiagnostics() {
	now := s.diagnosticsByURI()
	due := maps.Clone(now)
	for uri, old := range s.published {
		if current, ok := now[uri]; !ok {
			due[uri] = publishParams{URI: uri}
		} else if reflect.DeepEqual(old, current) {
			delete(due, uri)
		}
	}
	s.published = now
	for _, uri := range slices.Sorted(maps.Keys(due)) {
		p := due[uri]
		p.Diagnostics = array(p.Diagnostics)
		s.notify("textDocument/publishDiagnostics", p)
	}
}

// isUnpublished finds the edit of a document that is part of no model, such as stray data.
func (s *server) isUnpublished(doc *document) bool {
	version := s.published[doc.uri].Version
	return version == nil || *version != doc.version
}

// array keeps an empty list from being sent as null.
func array[T any](list []T) []T {
	if list == nil {
		return []T{}
	}
	return list
}

// diagnosticsByURI covers the open documents, and the other files that have diagnostics.
func (s *server) diagnosticsByURI() map[string]publishParams {
	files := map[string]publishParams{}
	for _, doc := range s.documents {
		files[doc.uri] = publishParams{URI: doc.uri, Version: new(doc.version)}
	}
	type saying struct {
		location
		message string
	}
	said := map[saying]bool{} // two models may share a file
	add := func(uri string, d diagnostic) {
		if key := (saying{location{uri, d.Range}, d.Message}); !said[key] {
			said[key] = true
			files[uri] = publishParams{uri, files[uri].Version, append(files[uri].Diagnostics, d)}
		}
	}
	for _, m := range s.models {
		if m.err != nil {
			add(s.uriOf(m), diagnostic{Severity: severityError, Source: serverName, Message: m.err.Error()})
			continue
		}
		for _, d := range m.checked.Diagnostics {
			add(s.convert(m, d))
		}
	}
	return files
}

func (s *server) convert(m *model, d infer.Diagnostic) (uri string, converted diagnostic) {
	at := m.locate(d.Span, location{URI: s.uriOf(m)})
	converted = diagnostic{Range: at.Range, Severity: severityError, Code: d.Code, Source: serverName, Message: d.Message}
	if d.Severity == infer.Warning {
		converted.Severity = severityWarning
	}
	if d.Help != "" {
		converted.Message += "\nhelp: " + d.Help
	}
	if takes := s.client.TextDocument.PublishDiagnostics.RelatedInformation; takes != nil && !*takes {
		return at.URI, converted
	}
	for _, note := range d.Related {
		converted.Related = append(converted.Related, related{m.locate(note.Span, at), note.Message})
	}
	return at.URI, converted
}

// locate returns instead for a span that is in no file which an editor can open.
func (m *model) locate(s infer.Span, instead location) location {
	if f := m.fileAt(s); f != nil {
		return location{f.uri, f.rangeOf(s.Start, s.End)}
	}
	return instead
}
