package lsp

import (
	"cmp"
	"encoding/json"
	"fmt"

	"mzu/infer"
)

const serverName = "mzu"

// initializeResult is the same for all clients, but for how they get code
// actions and renaming: options are only for a client that says it takes them.
// A change of 2 means that the client sends only what is edited.
const initializeResult = `{
	"capabilities": {
		"positionEncoding": "utf-16",
		"textDocumentSync": {"openClose": true, "change": 2, "save": true},
		"hoverProvider": true,
		"definitionProvider": true,
		"completionProvider": {"triggerCharacters": ["@"]},
		"inlayHintProvider": {"resolveProvider": true},
		"codeActionProvider": %s,
		"renameProvider": %s,
		"workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}}
	},
	"serverInfo": {"name": %q}
}`

// options are the initializationOptions. They add to the command line's flags.
type options struct {
	IncludeDirs []string    `json:"includeDirs"`
	Style       infer.Style `json:"style"`
	Strict      bool        `json:"strict"`
	Library     bool        `json:"library"`
}

func (s *server) initialize(p initializeParams) (json.RawMessage, error) {
	if err := s.configure(p.Options); err != nil {
		return nil, refuse(codeInvalidParams, "initializationOptions: %v", err)
	}
	if s.folders = pathsOf(p.WorkspaceFolders); len(s.folders) == 0 {
		s.folders = pathsOf([]documentID{{p.RootURI}})
	}
	// A capability of an unexpected shape is skipped, and so counts as absent.
	_ = json.Unmarshal(p.Capabilities, &s.client)
	s.phase = running
	actions := fmt.Sprintf(`%t, "executeCommandProvider": {"commands": [%q]}`, s.client.Workspace.ApplyEdit, commandApply)
	if s.client.takesActions() {
		actions = fmt.Sprintf(`{"codeActionKinds": [%q, %q, %q], "resolveProvider": true}`,
			kindQuickFix, kindWriteOne, kindWriteAll)
	}
	renaming := "true"
	if s.client.TextDocument.Rename.PrepareSupport {
		renaming = `{"prepareProvider": true}`
	}
	return fmt.Appendf(nil, initializeResult, actions, renaming, serverName), nil
}

func (w *workspace) configure(raw json.RawMessage) error {
	if len(raw) == 0 || string(raw) == "[]" { // Lua cannot tell an empty object from an empty list
		return nil
	}
	c := &w.config
	o := options{Strict: c.Strict, Library: c.Library}
	if err := json.Unmarshal(raw, &o); err != nil {
		return err
	}
	if o.Style != "" && o.Style != infer.Inline && o.Style != infer.Comments {
		return fmt.Errorf("the style is %q, but must be %q or %q", o.Style, infer.Inline, infer.Comments)
	}
	w.includeDirs = o.IncludeDirs
	c.Style = cmp.Or(o.Style, c.Style)
	c.Strict = o.Strict
	c.Library = o.Library
	return nil
}
