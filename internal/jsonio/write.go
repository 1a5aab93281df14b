package jsonio

import (
	"bytes"
	"encoding/json"
	"errors"
	"strings"
)

// Marshal encodes v on one line.
func Marshal(v any) ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	for err := encoder.Encode(v); err != nil; {
		wrapper, ok := errors.AsType[*json.MarshalerError](err)
		if !ok {
			return nil, err
		}
		err = wrapper.Err // the cause says more than the types that it passed through
	}
	return bytes.TrimSuffix(out.Bytes(), []byte("\n")), nil
}

// AppendString appends text as a JSON string.
func AppendString(out []byte, text string) []byte {
	if strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' || r == '"' || r == '\\' }) {
		quoted, _ := Marshal(text) // a string always encodes
		return append(out, quoted...)
	}
	return append(append(append(out, '"'), text...), '"')
}

// AppendStrings appends a JSON list of strings.
func AppendStrings(out []byte, list []string) []byte {
	out = append(out, '[')
	for i, text := range list {
		if i > 0 {
			out = append(out, ',')
		}
		out = AppendString(out, text)
	}
	return append(out, ']')
}

const (
	lineWidth   = 90 // a value of up to so many bytes stays on one line
	deepestStep = 12 // deeper levels are not indented further, or a deep tree would be mostly spaces
)

// Indent lays out compact JSON for reading, and ends it with a newline. A short
// value, and a list of numbers, stays on one line.
func Indent(compact []byte) []byte {
	out, depth := make([]byte, 0, len(compact)+len(compact)/4), 0
	newline := func() {
		out = append(out, '\n')
		for range min(depth, deepestStep) {
			out = append(out, "  "...)
		}
	}
	flatUntil := 0
	for i := 0; i < len(compact); i++ {
		c := compact[i]
		switch flat := i < flatUntil; {
		case c == '"':
			end := stringEnd(compact, i)
			out, i = append(out, compact[i:end]...), end-1
		case c == ':' || c == ',' && flat:
			out = append(out, c, ' ')
		case flat:
			out = append(out, c)
		case c == '{' || c == '[':
			out = append(out, c)
			if flatUntil = flatEnd(compact, i); flatUntil == 0 || i == 0 {
				flatUntil = 0
				depth++
				newline()
			}
		case c == '}' || c == ']':
			depth--
			newline()
			out = append(out, c)
		case c == ',':
			out = append(out, c)
			newline()
		default:
			out = append(out, c)
		}
	}
	return append(out, '\n')
}

func stringEnd(data []byte, start int) int {
	for i := start + 1; ; i++ {
		switch data[i] {
		case '\\':
			i++
		case '"':
			return i + 1
		}
	}
}

// flatEnd returns the end of the list or object at start, or 0 if it needs more than a line.
func flatEnd(data []byte, start int) int {
	depth, numbers := 0, true
	for i := start; numbers || i < start+lineWidth; i++ {
		switch data[i] {
		case '"':
			i, numbers = stringEnd(data, i)-1, false
		case '{', '[':
			depth++
			numbers = numbers && depth == 1
		case '}', ']':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}
