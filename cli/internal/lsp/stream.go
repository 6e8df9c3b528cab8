package lsp

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/sourcegraph/jsonrpc2"

	"mzu/internal/lang/source"
)

// maxMessageSize leaves room for the largest file with its characters escaped.
const maxMessageSize = 4 * source.MaxFileSize

// A stream is a jsonrpc2.ObjectStream. It differs from the library's own in
// that a malformed message does not end the session, and that the end of the
// input waits its turn, so that the requests before it are answered.
type stream struct {
	in     *bufio.Reader
	out    *bufio.Writer
	queue  *queue
	closed chan struct{}
}

// A response differs from the library's in that its ID may be negative, or
// null for a message whose ID is not known.
type response struct {
	Version string           `json:"jsonrpc"`
	ID      *requestID       `json:"id"`
	Result  *json.RawMessage `json:"result,omitempty"`
	Error   *jsonrpc2.Error  `json:"error,omitempty"`
}

// A requestID is an ID whose number has a sign. The library reads a negative
// one into an unsigned field, and would write it back as a huge number.
type requestID jsonrpc2.ID

func (id requestID) MarshalJSON() ([]byte, error) {
	if id.IsString {
		return json.Marshal(id.Str)
	}
	return json.Marshal(int64(id.Num))
}

func (id *requestID) UnmarshalJSON(data []byte) error {
	var number int64
	if json.Unmarshal(data, &number) == nil {
		*id = requestID{Num: uint64(number)}
		return nil
	}
	*id = requestID{IsString: true}
	return json.Unmarshal(data, &id.Str)
}

func newStream(in io.Reader, out io.Writer, q *queue) *stream {
	return &stream{bufio.NewReader(in), bufio.NewWriter(out), q, make(chan struct{})}
}

func (s *stream) WriteObject(object any) error {
	if err := (jsonrpc2.VSCodeObjectCodec{}).WriteObject(s.out, object); err != nil {
		return err
	}
	return s.out.Flush()
}

func (s *stream) ReadObject(object any) error {
	for {
		body, err := s.readBody()
		if err != nil {
			s.queue.put(message{end: err})
			<-s.closed
			return err
		}
		if err = json.Unmarshal(body, object); err == nil {
			return nil
		}
		refused := &jsonrpc2.Error{Code: jsonrpc2.CodeInvalidRequest, Message: err.Error()}
		if !json.Valid(body) {
			refused.Code = jsonrpc2.CodeParseError
		}
		s.queue.put(message{malformed: refused})
	}
}

func (s *stream) Close() error {
	close(s.closed)
	return nil
}

// readBody returns io.EOF only between messages.
func (s *stream) readBody() ([]byte, error) {
	if _, err := s.in.Peek(1); err != nil {
		return nil, err
	}
	var body []byte
	size, err := s.readHeader()
	if err == nil {
		body = make([]byte, size)
		_, err = io.ReadFull(s.in, body)
	}
	if err == io.EOF {
		err = io.ErrUnexpectedEOF
	}
	return body, err
}

func (s *stream) readHeader() (size int, err error) {
	size = -1
	for {
		line, err := s.in.ReadSlice('\n')
		if err != nil {
			return 0, err
		}
		name, value, isField := strings.Cut(strings.TrimSpace(string(line)), ":")
		switch {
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
