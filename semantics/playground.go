package semantics

import (
	"fmt"
	"net/url"
	"strconv"
	"strings"
	"unicode"
)

// This file reads links from the Modal Logic Playground, such as
// ?model=AS1;ApS1,2;AqS; There is one record for each world from 0: A and its
// atoms, then S and its successors. An empty record is a deleted world.

func isLink(text string) bool {
	return !strings.ContainsFunc(text, unicode.IsSpace) &&
		(strings.HasPrefix(text, "model=") || strings.Contains(text, "?model=") || strings.Contains(text, "&model="))
}

func parseLink(link string) (*Model, error) {
	_, value, _ := strings.Cut(link, "model=")
	if end := strings.IndexAny(value, "?&#"); end >= 0 {
		value = value[:end]
	}
	value, err := url.QueryUnescape(value)
	if err != nil {
		return nil, fmt.Errorf("in the link: %w", err)
	}
	b, records := newBuilder(), strings.Split(value, ";")
	for i, record := range records {
		if record != "" {
			b.world(defaultName(i))
		}
	}
	comma := func(r rune) bool { return r == ',' }
	for i, record := range records {
		if record == "" {
			continue
		}
		w, split := b.world(defaultName(i)), strings.LastIndexByte(record, 'S')
		if record[0] != 'A' || split < 0 {
			return nil, fmt.Errorf("record %d of the link is %.40q; expected A, the atoms, S and the successors", i, record)
		}
		for _, atom := range strings.FieldsFunc(record[1:split], comma) {
			b.atom(w, atom)
		}
		for _, successor := range strings.FieldsFunc(record[split+1:], comma) {
			x, err := strconv.Atoi(successor)
			if err != nil || x < 0 || x >= len(records) || records[x] == "" {
				return nil, fmt.Errorf("record %d of the link has the successor %.40q, which is no world", i, successor)
			}
			b.edge(w, b.world(defaultName(x)))
		}
	}
	return b.model()
}
