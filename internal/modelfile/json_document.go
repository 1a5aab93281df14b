package modelfile

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/loeb-logic/loeb/internal/jsonio"
)

// This file finds the model in a document of JSON.

// isJSON tells JSON, even with the wrong quotes, from typed lines such as "{a, b} -> c".
func isJSON(text string) bool {
	text = skipComments(text) // JSON has none, but its error says so best
	if text == "" || text[0] != '{' && text[0] != '[' || strings.HasPrefix(skipBlanks(text[1:]), "(") {
		return false
	}
	firstLine, _, _ := strings.Cut(text[:min(len(text), 200)], "\n")
	end := strings.IndexAny(firstLine, "}]")
	if end < 0 || strings.Contains(firstLine[:end], `"`) {
		return true
	}
	after := skipBlanks(firstLine[end+1:])
	return arrowLength(after) == 0 && !strings.HasPrefix(after, ":")
}

// readDocument reads a model, or the output of a command that holds one.
func readDocument(data []byte) (*Description, error) {
	d, notAModel := readModelJSON(data)
	if notAModel == nil {
		return d, nil
	}
	var output struct {
		Version      *int             `json:"version"`
		Verdict      *string          `json:"verdict"`
		Model        *json.RawMessage `json:"model"`
		Countermodel *json.RawMessage `json:"countermodel"`
		Compact      *json.RawMessage `json:"compact_countermodel"`
		Worlds       *json.RawMessage `json:"worlds"` // only to see that the document is not itself a model too
	}
	if err := jsonio.Read(data, &output); err != nil {
		return nil, err
	}
	if err := jsonio.CheckVersion(output.Version); err != nil {
		return nil, err
	}
	switch {
	case output.Model != nil && output.Countermodel != nil:
		return nil, errors.New(`the file has both a "model" and a "countermodel"; keep one`)
	case output.Worlds != nil && (output.Model != nil || output.Countermodel != nil):
		return nil, errors.New(`the file has "worlds" of its own, and holds another model too; keep one`)
	case output.Model != nil:
		return readHeldModel(data, "model", *output.Model)
	case output.Compact != nil:
		return nil, errors.New("this countermodel is compact, and has no list of worlds; loeb verify checks it, and loeb prove draws its start")
	case output.Countermodel != nil:
		return readHeldModel(data, "countermodel", *output.Countermodel)
	case output.Verdict == nil:
		return nil, notAModel
	case *output.Verdict == "invalid":
		return nil, errors.New("this output holds no model; loeb prove --countermodel gives one")
	default:
		return nil, fmt.Errorf("this output holds no model: its verdict is %.20s", *output.Verdict)
	}
}

// readHeldModel reads the value that a document has under key.
func readHeldModel(document []byte, key string, value []byte) (*Description, error) {
	d, err := readModelJSON(value)
	return d, jsonio.Within(document, key, err)
}

// readModelJSON tries our own form, and then the others. If both fail, it blames the one that was meant.
func readModelJSON(data []byte) (*Description, error) {
	var file modelJSON
	notOurs := jsonio.Strict(data, &file)
	if notOurs == nil {
		return file.describe(file.Version != nil) // a person seldom writes the version
	}
	d, err := readPlainJSON(data)
	if err != nil && !isPlainJSON(data) {
		return nil, notOurs
	}
	return d, err
}
