package semantics

import "fmt"

// A Verdict answers "is this formula a theorem?".
type Verdict uint8

// Unknown means that a limit was reached, and says nothing about the formula.
const (
	Unknown Verdict = iota
	Valid
	Invalid
)

// String is "unknown", "valid" or "invalid".
func (v Verdict) String() string {
	switch v {
	case Valid:
		return "valid"
	case Invalid:
		return "invalid"
	default:
		return "unknown"
	}
}

// MarshalText writes what String does.
func (v Verdict) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// UnmarshalText reads what String writes.
func (v *Verdict) UnmarshalText(text []byte) error {
	for _, known := range [...]Verdict{Unknown, Valid, Invalid} {
		if string(text) == known.String() {
			*v = known
			return nil
		}
	}
	return fmt.Errorf("a verdict is valid, invalid or unknown, not %.40q", text)
}
