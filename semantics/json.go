package semantics

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"

	"github.com/loeb-logic/loeb/internal/jsonio"
)

// MarshalJSON writes the model in version 1 of the format, with the stored
// edges and the closure.
func (m *Model) MarshalJSON() ([]byte, error) { return m.AppendJSON(nil, nil), nil }

// AppendJSON appends what MarshalJSON writes. If list is not nil, each world
// also gets the field "list", as in a canonical model.
func (m *Model) AppendJSON(out []byte, list func(w int) []string) []byte {
	ids := make([][]byte, m.Len())
	for w := range ids {
		ids[w] = jsonio.AppendString(nil, m.Name(w))
	}
	out = append(out, `{"version":1`...)
	if m.root >= 0 {
		out = append(append(out, `,"root":`...), ids[m.root]...)
	}
	out = append(out, `,"worlds":[`...)
	for w, id := range ids {
		out = append(append(out, `{"id":`...), id...)
		out = jsonio.AppendStrings(append(out, `,"atoms":`...), m.Atoms(w))
		if list != nil {
			out = jsonio.AppendStrings(append(out, `,"list":`...), list(w))
		}
		out = append(out, "},"...)
	}
	out = append(bytes.TrimSuffix(out, []byte(",")), `],"edges":[`...)
	for w, id := range ids {
		for _, x := range m.frame.list(w) {
			out = append(append(append(out, '['), id...), ',')
			out = append(append(out, ids[x]...), "],"...)
		}
	}
	out = append(bytes.TrimSuffix(out, []byte(",")), ']')
	if m.frame.closure != 0 {
		out = jsonio.AppendStrings(append(out, `,"closure":`...), m.frame.closure.names())
	}
	return append(out, '}')
}

type modelJSON struct {
	Version *int       `json:"version"`
	Root    *worldID   `json:"root"`
	Closure []string   `json:"closure"`
	Edges   []edgeJSON `json:"edges"`
	Worlds  []struct {
		ID    *worldID `json:"id"`
		Atoms []string `json:"atoms"`
		List  []string `json:"list"`
	} `json:"worlds"`
}

// A worldID is a string, or a number that stands for its digits.
type worldID string

func (id *worldID) UnmarshalJSON(data []byte) error {
	switch c := data[0]; {
	case c == '"' && bytes.IndexByte(data, '\\') < 0:
		*id = worldID(data[1 : len(data)-1])
	case c == '"':
		return json.Unmarshal(data, (*string)(id))
	case c == '-' || '0' <= c && c <= '9':
		*id = worldID(data)
	default:
		return fmt.Errorf("a world's id is a string, not %.40s", data)
	}
	return nil
}

type edgeJSON []worldID

// UnmarshalJSON reads a model into m, which must be new. A key that the format
// does not have is an error.
func (m *Model) UnmarshalJSON(data []byte) error {
	var file modelJSON
	if err := jsonio.Strict(data, &file); err != nil {
		return err
	}
	read, err := file.model()
	if err == nil {
		*m = *read
	}
	return err
}

func (file *modelJSON) model() (*Model, error) {
	if err := jsonio.CheckVersion(file.Version); err != nil {
		return nil, err
	}
	if file.Worlds == nil {
		return nil, errors.New(`the model has no "worlds"`)
	}
	b := newBuilder()
	for i, world := range file.Worlds {
		if world.ID == nil {
			return nil, fmt.Errorf(`worlds[%d] has no "id"`, i)
		}
		if b.world(string(*world.ID)) != i {
			return nil, fmt.Errorf("worlds[%d] repeats the id %.40q", i, *world.ID)
		}
		for _, atom := range world.Atoms {
			b.atom(i, atom)
		}
	}
	for i, edge := range file.Edges {
		if len(edge) != 2 {
			return nil, fmt.Errorf("edges[%d] is not a pair of worlds", i)
		}
		var ends [2]int
		for j, id := range edge {
			var known bool
			if ends[j], known = b.numbers[string(id)]; !known {
				return nil, fmt.Errorf(`edges[%d] names %.40q, which is not among the "worlds"`, i, id)
			}
		}
		b.edge(ends[0], ends[1])
	}
	for _, word := range file.Closure {
		if err := b.close(word); err != nil {
			return nil, err
		}
	}
	if file.Root != nil {
		var known bool
		if b.root, known = b.numbers[string(*file.Root)]; !known {
			return nil, fmt.Errorf(`the root %.40q is not among the "worlds"`, *file.Root)
		}
	}
	return b.model()
}
