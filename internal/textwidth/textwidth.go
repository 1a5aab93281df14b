// Package textwidth measures text as a terminal shows it.
package textwidth

import (
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Columns is the number of terminal cells that text takes.
func Columns(text string) int {
	n := 0
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case r > unicode.MaxASCII && unicode.In(r, unicode.Mn, unicode.Me, unicode.Cf):
		case kind == width.EastAsianWide || kind == width.EastAsianFullwidth:
			n += 2
		default:
			n++
		}
	}
	return n
}

// Pad adds spaces after text until it takes the given number of cells.
func Pad(text string, columns int) string {
	return text + strings.Repeat(" ", max(0, columns-Columns(text)))
}
