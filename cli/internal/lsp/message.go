package lsp

// The messages of JSON-RPC, and the headers that frame them in a stream. The
// tests' client uses jsonrpc2, but as a server that would end the session at a
// malformed message, drop the requests before the end of the input, and garble a negative ID.

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"mzu/internal/lang/source"
)

// maxMessageSize leaves room for the largest file with its characters escaped.
const maxMessageSize = 4 * source.MaxFileSize

// The error codes of JSON-RPC and of the protocol.
const (
	codeParseError      = -32700
	codeInvalidRequest  = -32600
	codeMethodNotFound  = -32601
	codeInvalidParams   = -32602
	codeInternalError   = -32603
	codeNotInitialized  = -32002
	codeCancelled       = -32800
	codeContentModified = -32801
	codeRequestFailed   = -32803
)

// A message is a request, a notification or a response.
type message struct {
	Version string          `json:"jsonrpc"`
	ID      json.RawMessage `json:"id,omitempty"` // nil in a notification
	Method  string          `json:"method,omitempty"`
	Params  json.RawMessage `json:"params,omitempty"`
	Result  json.RawMessage `json:"result,omitempty"`
	Error   *refusal        `json:"error,omitempty"`

	end error // why there are no more messages, in place of one
}

// A refusal is an error with the code under which a client gets it.
type refusal struct {
	Code    int    `json:"code"`
	Message string `json:"message"`
}

func (r *refusal) Error() string { return r.Message }

func refuse(code int, format string, args ...any) *refusal {
	return &refusal{code, fmt.Sprintf(format, args...)}
}

// parseMessage returns a request or a notification as it is, a response as an
// empty message, and for anything else the response that refuses it.
func parseMessage(body []byte) (m message) {
	const null = "null"
	switch err := json.Unmarshal(body, &m); {
	case err != nil && !json.Valid(body):
		return message{ID: []byte(null), Error: refuse(codeParseError, "%v", err)}
	case err != nil || m.Method == "" && m.Result == nil && m.Error == nil:
		return message{ID: []byte(null), Error: refuse(codeInvalidRequest, "the message is neither a request nor a response")}
	case m.Method == "":
		return message{}
	case string(m.ID) == null:
		m.ID = nil
	}
	return m
}

func notification[Params any](method string, params Params) message {
	return message{Method: method, Params: encode(params)}
}

// encode takes one of the protocol's structures, all of which can be encoded.
func encode[Structure any](s Structure) json.RawMessage {
	encoded, _ := json.Marshal(s)
	return encoded
}

func (m message) isCancelledBy(later message) bool {
	var named message
	return later.Method == "$/cancelRequest" && json.Unmarshal(later.Params, &named) == nil && bytes.Equal(named.ID, m.ID)
}

// readFrame returns the body of the next message, and io.EOF only between messages.
func readFrame(in *bufio.Reader) (body []byte, err error) {
	if _, err := in.Peek(1); err != nil {
		return nil, err
	}
	size, err := readHeader(in)
	if err == nil {
		body = make([]byte, size)
		_, err = io.ReadFull(in, body)
	}
	if err == io.EOF {
		err = io.ErrUnexpectedEOF
	}
	return body, err
}

func readHeader(in *bufio.Reader) (size int, err error) {
	for size = -1; ; {
		line, err := in.ReadSlice('\n')
		name, value, isField := strings.Cut(strings.TrimSpace(string(line)), ":")
		switch {
		case err != nil:
			return 0, err
		case !isField && size < 0:
			return 0, errors.New("a message has no Content-Length header")
		case !isField:
			return size, nil
		case strings.EqualFold(name, "Content-Length"):
			value = strings.TrimSpace(value)
			if size, err = strconv.Atoi(value); err != nil || size < 0 || size > maxMessageSize {
				return 0, fmt.Errorf("the Content-Length %q is not a number from 0 to %d", value, maxMessageSize)
			}
		}
	}
}
