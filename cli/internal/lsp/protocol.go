package lsp

// The parts of the protocol's structures that the server uses.

import "encoding/json"

// A position counts from 0, and counts characters in UTF-16 code units.
type position struct {
	Line      int `json:"line"`
	Character int `json:"character"`
}

type textRange struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type location struct {
	URI   string    `json:"uri"`
	Range textRange `json:"range"`
}

type documentID struct {
	URI string `json:"uri"`
}

type versionedID struct {
	URI     string `json:"uri"`
	Version *int   `json:"version"` // nil for a file that is not open
}

type initializeParams struct {
	RootURI          string          `json:"rootUri"`
	WorkspaceFolders []documentID    `json:"workspaceFolders"`
	Capabilities     json.RawMessage `json:"capabilities"`
	Options          json.RawMessage `json:"initializationOptions"`
}

type clientCapabilities struct {
	Workspace struct {
		ApplyEdit     bool
		WorkspaceEdit struct{ DocumentChanges bool }
		InlayHint     struct{ RefreshSupport bool }
	}
	TextDocument struct {
		Hover              struct{ ContentFormat []string }
		InlayHint          struct{ ResolveSupport struct{ Properties []string } }
		PublishDiagnostics struct{ RelatedInformation *bool }
		Rename             struct{ PrepareSupport bool }
		CodeAction         struct {
			CodeActionLiteralSupport *struct{}
			DataSupport              bool
			DisabledSupport          bool
			ResolveSupport           struct{ Properties []string }
		}
	}
}

type didChangeFoldersParams struct {
	Event struct {
		Added   []documentID `json:"added"`
		Removed []documentID `json:"removed"`
	} `json:"event"`
}

const (
	messageError   = 1
	messageWarning = 2
	messageInfo    = 3
)

type messageParams struct {
	Type    int    `json:"type"`
	Message string `json:"message"`
}

type openedDocument struct {
	URI     string `json:"uri"`
	Version int    `json:"version"`
	Text    string `json:"text"`
}

type didOpenParams struct {
	Document openedDocument `json:"textDocument"`
}

type didChangeParams struct {
	Document versionedID     `json:"textDocument"`
	Changes  []contentChange `json:"contentChanges"`
}

type contentChange struct {
	Range *textRange `json:"range,omitempty"` // nil for the whole text
	Text  string     `json:"text"`
}

type documentParams struct {
	Document documentID `json:"textDocument"`
}

type publishParams struct {
	URI         string       `json:"uri"`
	Version     *int         `json:"version,omitempty"`
	Diagnostics []diagnostic `json:"diagnostics"`
}

const (
	severityError   = 1
	severityWarning = 2
)

type diagnostic struct {
	Range    textRange `json:"range"`
	Severity int       `json:"severity"`
	Code     string    `json:"code,omitempty"`
	Source   string    `json:"source"`
	Message  string    `json:"message"`
	Related  []related `json:"relatedInformation,omitempty"`
}

type related struct {
	Location location `json:"location"`
	Message  string   `json:"message"`
}

type positionParams struct {
	Document documentID `json:"textDocument"`
	Position position   `json:"position"`
}

type renameParams struct {
	positionParams
	NewName string `json:"newName"`
}

type renameTarget struct {
	Range textRange `json:"range"`
	Unit  string    `json:"placeholder"`
}

type hover struct {
	Contents markup    `json:"contents"`
	Range    textRange `json:"range"`
}

const (
	plainText = "plaintext"
	markdown  = "markdown"
)

type markup struct {
	Kind  string `json:"kind"`
	Value string `json:"value"`
}

type rangeParams struct {
	Document documentID `json:"textDocument"`
	Range    textRange  `json:"range"`
	Context  struct {
		Only []string `json:"only"` // the kinds of code action that are wanted
	} `json:"context"`
}

const hintType = 1

type inlayHint struct {
	Position position    `json:"position"`
	Label    string      `json:"label"`
	Kind     int         `json:"kind,omitempty"`
	Tooltip  *markup     `json:"tooltip,omitempty"`
	Edits    []textEdit  `json:"textEdits,omitempty"`
	Data     *actionData `json:"data,omitempty"`
}

const completionUnit = 11

type completionItem struct {
	Label     string     `json:"label"`
	Kind      int        `json:"kind"`
	Detail    string     `json:"detail,omitempty"`
	SortText  string     `json:"sortText"`
	Edit      textEdit   `json:"textEdit"`
	MoreEdits []textEdit `json:"additionalTextEdits,omitempty"`
}

type codeAction struct {
	Title       string         `json:"title"`
	Kind        string         `json:"kind"`
	Diagnostics []diagnostic   `json:"diagnostics,omitempty"` // that it mends
	Edit        *workspaceEdit `json:"edit,omitempty"`
	Data        *actionData    `json:"data,omitempty"`
	Disabled    *disabled      `json:"disabled,omitempty"`
}

type disabled struct {
	Reason string `json:"reason"`
}

// A command also serves as the parameters of workspace/executeCommand.
type command struct {
	Title     string       `json:"title"`
	Command   string       `json:"command"`
	Arguments []codeAction `json:"arguments"`
}

type applyEditParams struct {
	Label string         `json:"label"`
	Edit  *workspaceEdit `json:"edit"`
}

type workspaceEdit struct {
	Changes         map[string][]textEdit `json:"changes,omitempty"`
	DocumentChanges []documentEdit        `json:"documentChanges,omitempty"`
}

type documentEdit struct {
	Document versionedID `json:"textDocument"`
	Edits    []textEdit  `json:"edits"`
}

type textEdit struct {
	Range   textRange `json:"range"`
	NewText string    `json:"newText"`
}
