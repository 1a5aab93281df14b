// Package jsonio reads JSON with errors that a person can act on, and writes
// it so that formulas stay legible: -> and & are not escaped.
package jsonio

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"
)

// Version is the version of every format that is written.
const Version = 1

// CheckVersion accepts the versions that can be read, and a missing one.
func CheckVersion(version *int) error {
	if version != nil && *version != Version {
		return fmt.Errorf("the file has format version %d, and this loeb reads version %d", *version, Version)
	}
	return nil
}

// Read decodes data, which must be one value, and skips unknown keys.
func Read(data []byte, into any) error { return explain(data, json.Unmarshal(data, into)) }

// Strict is Read, with an unknown key as an error.
func Strict(data []byte, into any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(into); err != nil {
		return explain(data, err)
	}
	if rest := bytes.TrimSpace(data[decoder.InputOffset():]); len(rest) > 0 {
		return fmt.Errorf("line %d: text follows the JSON value", line(data, len(data)-len(rest)))
	}
	return nil
}

func line(data []byte, offset int) int {
	return 1 + bytes.Count(data[:max(0, min(offset, len(data)))], []byte("\n"))
}

func explain(data []byte, err error) error {
	if err == nil {
		return nil
	}
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) || strings.HasPrefix(err.Error(), "unexpected end") {
		return fmt.Errorf("line %d: the JSON ends too soon", line(data, len(bytes.TrimSpace(data))))
	}
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("line %d: not JSON: %s", line(data, int(syntax.Offset)-1), syntax.Error())
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		field := "the file"
		if mismatch.Field != "" {
			field = fmt.Sprintf("%q", mismatch.Field)
		}
		return fmt.Errorf("line %d: in %s, expected %s, found a JSON %s",
			line(data, int(mismatch.Offset)-1), field, describe(mismatch.Type), mismatch.Value)
	}
	if key, ok := strings.CutPrefix(err.Error(), "json: unknown field "); ok {
		return fmt.Errorf("line %d: the key %.60s is not known", line(data, bytes.Index(data, []byte(key))), key)
	}
	return err
}

func describe(t reflect.Type) string {
	if t.Kind() == reflect.Pointer {
		t = t.Elem()
	}
	if _, text := reflect.PointerTo(t).MethodByName("UnmarshalText"); text {
		return "a string"
	}
	switch t.Kind() {
	case reflect.Slice, reflect.Array:
		return "a list"
	case reflect.Struct, reflect.Map:
		return "an object"
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	default:
		return "a whole number"
	}
}
