package semantics

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/internal/jsonio"
)

// MaxModelLength is the most bytes that [ParseModel] reads.
const MaxModelLength = 256 << 20

// ParseModel reads a model in any of four forms: typed; JSON, alone or inside
// a command's output; a link from the Modal Logic Playground; or the term that
// HOL Light prints as a countermodel. If that term claims something false, the
// model comes with a [*FalseClaim].
func ParseModel(text string) (*Model, error) {
	if len(text) > MaxModelLength {
		return nil, fmt.Errorf("the model is longer than %d MiB", MaxModelLength>>20)
	}
	switch trimmed := strings.TrimSpace(text); {
	case strings.HasPrefix(trimmed, "{"), strings.HasPrefix(trimmed, "["):
		return parseDocument([]byte(text))
	case isLink(trimmed):
		return parseLink(trimmed)
	case isTerm(trimmed):
		return parseTerm(text)
	default:
		return parseTyped(text)
	}
}

// parseDocument reads a model, or the output of a command that holds one.
func parseDocument(data []byte) (*Model, error) {
	m := new(Model)
	err := m.UnmarshalJSON(data)
	if err == nil {
		return m, nil
	}
	var document struct {
		Version      *int
		Verdict      *string
		Model        *json.RawMessage
		Countermodel *json.RawMessage
	}
	if jsonio.Read(data, &document) != nil {
		return nil, err
	}
	switch {
	case jsonio.CheckVersion(document.Version) != nil:
		err = jsonio.CheckVersion(document.Version)
	case document.Model != nil:
		err = m.UnmarshalJSON(*document.Model)
	case document.Countermodel != nil:
		err = m.UnmarshalJSON(*document.Countermodel)
	case document.Verdict != nil && *document.Verdict == Invalid.String():
		err = errors.New("this output holds no model; loeb prove --countermodel gives one")
	case document.Verdict != nil:
		err = fmt.Errorf("this output holds no model: its verdict is %.20s", *document.Verdict)
	}
	if err != nil {
		return nil, err
	}
	return m, nil
}
