package cli

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/loeb-logic/loeb/semantics"
)

// This file has a pflag.Value for each type that a flag can take. The help
// shows what String returns as the default, unless that is "" or "0".

// A logicValue is a logic, or all of them.
type logicValue struct {
	semantics.Logic
	set, all bool
}

func (v *logicValue) Type() string { return "logic" }

func (v *logicValue) Set(text string) error {
	v.set = true
	v.all = strings.EqualFold(text, "all")
	if v.all {
		return nil
	}
	return v.UnmarshalText([]byte(text))
}

func (v *logicValue) words() []string {
	var names []string
	for _, logic := range semantics.Logics() {
		names = append(names, logic.String())
	}
	return append(names, semantics.IPC.String())
}

// A numberValue is a whole number from least up.
type numberValue[N int | int64] struct {
	into  *N
	least N
}

func number[N int | int64](into *N, least N) numberValue[N] {
	return numberValue[N]{into: into, least: least}
}

func (v numberValue[N]) Type() string { return "number" }

func (v numberValue[N]) String() string { return strconv.FormatInt(int64(*v.into), 10) }

func (v numberValue[N]) Set(text string) error {
	n, ok := wholeNumber(text)
	fits := int64(N(n)) == n
	if !ok || !fits || N(n) < v.least {
		return fmt.Errorf("expected a whole number from %d up", v.least)
	}
	*v.into = N(n)
	return nil
}

// maxFloat is the bound under which a float64 safely becomes an int64.
const maxFloat = 1 << 62

// wholeNumber reads 1000000, 1_000_000 and 1e6.
func wholeNumber(text string) (int64, bool) {
	digits := strings.ReplaceAll(text, "_", "")
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return n, true
	}
	f, err := strconv.ParseFloat(digits, 64)
	return int64(f), err == nil && f == math.Trunc(f) && math.Abs(f) < maxFloat
}

// A durationValue is a time such as 10s or 2m. A bare number is seconds.
type durationValue time.Duration

func (v *durationValue) Type() string { return "time" }

func (v *durationValue) String() string {
	if *v == 0 {
		return ""
	}
	return time.Duration(*v).String()
}

func (v *durationValue) Set(text string) error {
	duration, err := time.ParseDuration(text)
	if err != nil {
		duration, err = time.ParseDuration(text + "s")
	}
	if err != nil || duration < 0 {
		return errors.New("expected a time such as 500ms, 10s or 2m")
	}
	*v = durationValue(duration)
	return nil
}

// A sizeValue is a number of bytes.
type sizeValue int64

const (
	mebibyte = 1 << 20
	gibibyte = 1 << 30
)

func (v *sizeValue) Type() string { return "size" }

func (v *sizeValue) String() string {
	if *v%gibibyte == 0 {
		return fmt.Sprintf("%dGiB", *v/gibibyte)
	}
	return fmt.Sprintf("%dMiB", *v/mebibyte)
}

func (v *sizeValue) Set(text string) error {
	units := map[string]float64{
		"": 1, "b": 1,
		"kb": 1e3, "mb": 1e6, "gb": 1e9, "tb": 1e12,
		"k": 1 << 10, "m": 1 << 20, "g": 1 << 30, "t": 1 << 40,
		"kib": 1 << 10, "mib": 1 << 20, "gib": 1 << 30, "tib": 1 << 40,
	}
	text = strings.ToLower(text)
	digits := strings.TrimRight(text, "kmgtib ")
	unit, known := units[strings.TrimSpace(text[len(digits):])]
	count, err := strconv.ParseFloat(digits, 64)
	size := count * unit
	inRange := size >= mebibyte && size < maxFloat
	if err != nil || !known || !inRange {
		return errors.New("expected a size from 1MiB up, such as 512MiB or 2GiB")
	}
	*v = sizeValue(size)
	return nil
}

// A shardValue is part I of N, written I/N.
type shardValue struct{ part, parts *int }

func (v shardValue) Type() string { return "shard" }

func (v shardValue) String() string {
	if *v.parts == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", *v.part, *v.parts)
}

func (v shardValue) Set(text string) error {
	part, parts, _ := strings.Cut(text, "/")
	err := errors.Join(number(v.part, 1).Set(part), number(v.parts, 1).Set(parts))
	if err != nil || *v.part > *v.parts {
		return errors.New("expected I/N with I from 1 to N, such as 2/8")
	}
	return nil
}

// A patternValue is a regular expression, in which ^ and $ match at each line.
type patternValue struct{ into **regexp.Regexp }

func (v patternValue) Type() string { return "regexp" }

func (v patternValue) String() string {
	if *v.into == nil {
		return ""
	}
	return (*v.into).String()
}

func (v patternValue) Set(text string) (err error) {
	*v.into, err = regexp.Compile("(?m)" + text)
	return err
}

// A choiceValue is one of a few words, each of which stands for a value.
type choiceValue[T comparable] struct {
	into     *T
	spelling []string
	values   []T
}

// choose starts a choice. [choiceValue.or] adds each of its words.
func choose[T comparable](into *T) *choiceValue[T] { return &choiceValue[T]{into: into} }

func (v *choiceValue[T]) or(word string, value T) *choiceValue[T] {
	v.spelling = append(v.spelling, word)
	v.values = append(v.values, value)
	return v
}

func (v *choiceValue[T]) Type() string { return "choice" }

func (v *choiceValue[T]) String() string {
	for i, value := range v.values {
		if value == *v.into {
			return v.spelling[i]
		}
	}
	return ""
}

func (v *choiceValue[T]) Set(text string) error {
	for i, word := range v.spelling {
		if strings.EqualFold(word, text) {
			*v.into = v.values[i]
			return nil
		}
	}
	return fmt.Errorf("choose %s", either(v.spelling))
}

func (v *choiceValue[T]) words() []string { return v.spelling }

func either(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}
