package lsp

import (
	"cmp"
	"encoding/json"
	"fmt"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/infer"
)

const serverName = "mzu"

// options are the initializationOptions. They add to the command line's flags.
type options struct {
	IncludeDirs []string    `json:"includeDirs"`
	Style       infer.Style `json:"style"`
	Strict      *bool       `json:"strict"`
	Library     *bool       `json:"library"`
}

func (s *server) initialize(p initializeParams) (*initializeResult, error) {
	o, err := parseOptions(p.Options)
	if err != nil {
		return nil, failure(jsonrpc2.CodeInvalidParams, "initializationOptions: %v", err)
	}
	s.configure(o)
	if s.folders = pathsOf(p.WorkspaceFolders); len(s.folders) == 0 {
		s.folders = pathsOf([]documentID{{p.RootURI}})
	}
	// A capability of an unexpected shape is skipped, and so counts as absent.
	_ = json.Unmarshal(p.Capabilities, &s.client)
	can := serverCapabilities{
		PositionEncoding: "utf-16",
		Sync:             syncOptions{OpenClose: true, Change: syncIncremental, Save: true},
		Hover:            true,
		Definition:       true,
		Completion:       completionOptions{[]string{"@"}},
		InlayHint:        inlayHintOptions{Resolve: true},
		Rename:           json.RawMessage("true"),
		Workspace:        workspaceOptions{folderOptions{Supported: true, ChangeNotifications: true}},
	}
	if s.client.TextDocument.Rename.PrepareSupport { // options are only for a client that says so
		can.Rename = json.RawMessage(`{"prepareProvider":true}`)
	}
	if s.client.takesActions() {
		can.CodeAction, err = json.Marshal(codeActionOptions{Kinds: []string{kindQuickFix, kindWriteOne, kindWriteAll}, Resolve: true})
	} else {
		can.CodeAction, err = json.Marshal(s.client.Workspace.ApplyEdit)
		can.ExecuteCommand = &commandOptions{[]string{commandApply}}
	}
	s.phase = running
	return &initializeResult{can, serverInfo{serverName}}, err
}

func parseOptions(raw json.RawMessage) (o options, err error) {
	if len(raw) == 0 || string(raw) == "[]" { // Lua cannot tell an empty object from an empty list
		return o, nil
	}
	if err := json.Unmarshal(raw, &o); err != nil {
		return o, err
	}
	if o.Style != "" && o.Style != infer.Inline && o.Style != infer.Comments {
		return o, fmt.Errorf("the style is %q, but must be %q or %q", o.Style, infer.Inline, infer.Comments)
	}
	return o, nil
}

func (w *workspace) configure(o options) {
	w.includeDirs = o.IncludeDirs
	c := &w.config
	c.Style = cmp.Or(o.Style, c.Style)
	c.Strict = *cmp.Or(o.Strict, &c.Strict)
	c.Library = *cmp.Or(o.Library, &c.Library)
}
