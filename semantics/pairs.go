package semantics

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/loeb-logic/loeb/internal/jsonio"
)

// ParsePairs reads a relation between the worlds of two models. It is JSON (a
// list of pairs, or an object with "pairs"), or names taken two by two, as in
// "a x, b y", "a ~ x; b ~ y" or "(a, x) (b, y)".
func ParsePairs(text string, m, n *Model) ([]Pair, error) {
	named, err := pairNames(strings.TrimSpace(text))
	if err != nil {
		return nil, err
	}
	pairs := make([]Pair, len(named))
	for side, model := range [...]*Model{m, n} {
		numbers := make(map[string]int, model.Len())
		for w := range model.Len() {
			numbers[model.Name(w)] = w
		}
		for i, pair := range named {
			if len(pair) != 2 {
				return nil, fmt.Errorf("pair %d does not have two worlds", i+1)
			}
			var known bool
			if pairs[i][side], known = numbers[string(pair[side])]; !known {
				return nil, fmt.Errorf("pair %d names %.40q, which is no world of the %s model", i+1, pair[side], [...]string{"first", "second"}[side])
			}
		}
	}
	return pairs, nil
}

func pairNames(text string) (pairs []edgeJSON, err error) {
	switch {
	case strings.HasPrefix(text, "["):
		err = jsonio.Read([]byte(text), &pairs)
		return pairs, err
	case strings.HasPrefix(text, "{") && strings.Contains(text, `"`):
		var document struct{ Pairs []edgeJSON }
		if err = jsonio.Read([]byte(text), &document); err == nil && document.Pairs == nil {
			err = errors.New(`the JSON has no "pairs"`)
		}
		return document.Pairs, err
	}
	var names edgeJSON
	for line := range strings.Lines(text) {
		if !strings.Contains(line, `"`) {
			line = strings.NewReplacer("<->", " ", "(", " ", ")", " ", "{", " ", "}", " ", ";", " ", "~", " ", "≈", " ", "=", " ").Replace(line)
		}
		words, err := cutWords(nil, line)
		if err != nil {
			return nil, err
		}
		for _, w := range words {
			if w.name && (w.quoted || w.text != "-") {
				names = append(names, worldID(w.text))
			}
		}
	}
	return slices.Collect(slices.Chunk(names, 2)), nil
}
