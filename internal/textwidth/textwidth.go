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

// Subscript writes a default world name such as w12 as w₁₂, and leaves any other as it is.
func Subscript(name string) string {
	digits := strings.TrimLeft(name, "wl")
	if len(digits) != len(name)-1 || digits == "" || strings.Trim(digits, "0123456789") != "" {
		return name
	}
	return name[:1] + strings.Map(func(r rune) rune { return r - '0' + '₀' }, digits)
}
