package playground

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"mzu/infer"
)

func TestServe(t *testing.T) {
	messages := make(chan string)
	go func() {
		defer close(messages)
		messages <- `{"id":1,"method":"initialize","params":{}}`
		messages <- `{"method":"textDocument/didOpen","params":{"textDocument":{"uri":"file:///model.mzn","text":"include \"part.mzn\";"}}}`
		messages <- `{"id":"e","method":"playground/erase","params":{"model":"int@1: n;"}}`
		messages <- `{"id":2,"method":"shutdown"}`
	}()
	var sent []string
	if err := Serve(messages, func(message string) { sent = append(sent, message) }); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{
		`{"jsonrpc":"2.0","id":1,"result":{"capabilities"`,
		`"code":"missing-include"`,
		`{"jsonrpc":"2.0","id":"e","result":{"files":[{"name":"model.mzn","text":"int: n;","lines":[1]}],"faults":[]}}`,
		`{"jsonrpc":"2.0","id":2,"result":null}`,
	} {
		if !slices.ContainsFunc(sent, func(message string) bool { return strings.Contains(message, want) }) {
			t.Errorf("no message has %s:\n%s", want, strings.Join(sent, "\n"))
		}
	}
}

const converting = "include \"units.mzn\";\nint@kg: a;\nint@gram: b = a;"

func TestErase(t *testing.T) {
	model := plainFile{"model.mzn", "int: a;\nint: b = (a * 1000);", []int{2, 3}}
	for _, test := range []struct {
		name, data string
		want       []plainFile
	}{
		{"data.dzn", " \n", []plainFile{model}},
		{"data.dzn", "a = 2;\n", []plainFile{model, {"data.dzn", "a = 2;\n", nil}}},
		{"data.dzn", "a = 2@kg;", []plainFile{model, {"data.dzn", "a = 2;", []int{1}}}},
		{"data.json", `{"a": 2}`, []plainFile{model, {"data.json", `{"a": 2}`, nil}}},
	} {
		if got := erase(project{converting, test.data, test.name}).Files; !reflect.DeepEqual(got, test.want) {
			t.Errorf("with the data %q, got %+v, want %+v", test.data, got, test.want)
		}
	}
}

func TestEraseRefusesErrors(t *testing.T) {
	for want, p := range map[fault]project{
		{infer.Error, "model.mzn", 3, ""}: {Model: strings.Replace(converting, "gram", "hour", 1)},
		{infer.Error, "data.dzn", 2, ""}:  {converting, "\na = 2@hour;", "data.dzn"},
	} {
		got := erase(p)
		if len(got.Files) > 0 || len(got.Faults) != 1 {
			t.Fatalf("got %+v, want one error", got)
		}
		if want.Message = got.Faults[0].Message; got.Faults[0] != want {
			t.Errorf("got %+v, want %+v", got.Faults[0], want)
		}
	}
}

func TestOriginalLines(t *testing.T) {
	edits := []infer.Edit{{Start: 0, End: 2}, {Start: 4, End: 4, Text: "x\ny\n"}}
	if got, want := originalLines("a\nb\nc\nd", edits), []int{2, 3, 3, 3, 4}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
