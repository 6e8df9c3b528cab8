package lsp

// A client that does not declare code action literals takes only commands. It
// gets each action wrapped in one, and the edit when it has that executed.

import "mzu/internal/lists"

const commandApply = "mzu.applyAction"

func (c *clientCapabilities) takesActions() bool {
	return c.TextDocument.CodeAction.CodeActionLiteralSupport != nil
}

func (s *server) commands(p rangeParams) ([]command, error) {
	if !s.client.Workspace.ApplyEdit {
		return []command{}, nil
	}
	actions, err := s.codeActions(p)
	return lists.Map(actions, func(a codeAction) command { return command{a.Title, commandApply, []codeAction{a}} }), err
}

func (s *server) execute(c command) (*struct{}, error) {
	if c.Command != commandApply || len(c.Arguments) != 1 {
		return nil, refuse(codeInvalidParams, "the command is not one of mzu's")
	}
	a, err := s.resolve(c.Arguments[0])
	if err == nil && len(a.Edit.Changes)+len(a.Edit.DocumentChanges) > 0 {
		s.tell("workspace/applyEdit", encode(applyEditParams{a.Title, a.Edit}))
	}
	return nil, err
}
