package runner

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"

	"mzu/infer"
	"mzu/internal/lang/model"
	"mzu/internal/lang/syntax"
)

// objectiveName is what MiniZinc calls the objective in a solution.
const objectiveName = "_objective"

// A legend holds the units of what a solution may list, by the name of the variable.
type legend map[string][]entry

// An entry is the unit of a variable, or of a field such as job.length.
type entry struct{ name, unit string }

// findLegend returns nil if MiniZinc is not to print solutions in a form of its own.
func (j *Job) findLegend() (legend, error) {
	c, e := j.command, j.model
	hasOwnOutput := slices.Collect(model.ItemsOf[*syntax.Output](e.Model)) != nil
	if c.Compile || c.OneObject || hasOwnOutput && c.OutputMode != "dzn" && c.OutputMode != "json" {
		return nil, nil
	}
	r, err := infer.Infer(e.name(), e.config)
	if err != nil {
		return nil, err
	}
	l, isKnown := legend{}, knownUnits(r)
	for _, d := range r.Declarations {
		if variable, _, _ := strings.Cut(d.Name, "."); d.Scope == infer.ScopeModel && (!d.Open || isKnown(d)) {
			l[variable] = append(l[variable], entry{d.Name, d.Unit})
		}
	}
	if unit := r.ObjectiveUnit(); unit != "" {
		l[objectiveName] = []entry{{objectiveName, unit}}
	}
	return l, nil
}

// comment returns what follows the assignment to a variable.
func (l legend) comment(variable string) string {
	var parts []string
	for _, e := range l[variable] {
		if field, ok := strings.CutPrefix(e.name, variable+"."); ok {
			e.unit = field + ": " + e.unit
		}
		parts = append(parts, e.unit)
	}
	if parts == nil {
		return ""
	}
	return " % " + strings.Join(parts, ", ")
}

// object returns a solution in JSON with the member _units added. Any other text stays as it is.
func (l legend) object(text []byte) []byte {
	var solution map[string]json.RawMessage
	if json.Unmarshal(text, &solution) != nil || len(solution) == 0 {
		return text
	}
	units := map[string]string{}
	for variable := range solution {
		for _, e := range l[variable] {
			units[e.name] = e.unit
		}
	}
	encoded, _ := json.Marshal(units)
	members := bytes.TrimRight(text[:bytes.LastIndexByte(text, '}')], " \r\n")
	end := text[len(members):]
	return fmt.Appendf(nil, `%s,%s  "_units" : %s%s`, members, end[:bytes.IndexByte(end, '}')], encoded, end)
}

// message returns a line of MiniZinc's JSON stream, with units if it is a solution.
func (l legend) message(line []byte) []byte {
	var message struct {
		Type   string
		Output struct{ JSON, DZN json.RawMessage }
	}
	if json.Unmarshal(line, &message) != nil || message.Type != "solution" {
		return line
	}
	old, labelled := message.Output.JSON, l.object(message.Output.JSON)
	if text := ""; json.Unmarshal(message.Output.DZN, &text) == nil {
		old = message.Output.DZN
		labelled, _ = json.Marshal(string(l.label([]byte(text))))
	}
	return bytes.Replace(line, old, labelled, 1)
}
