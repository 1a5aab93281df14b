package answer

import (
	"cmp"
	"context"
	"math/big"

	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

// A Listing asks for frames to be listed, with no classes. The zero Listing uses both methods.
type Listing struct {
	Literal   bool // every frame, rooted or not
	MaxWorlds int
}

// An Enumeration is a verdict from frames alone.
type Enumeration struct {
	*enumerate.Result
	Question Question
	Listing  Listing
}

// firstMaxClasses is the limit of the first try. Past it a decision diagram is mostly far quicker than a list.
const firstMaxClasses = 1 << 15

// Enumerate decides a formula from the frames up to the bound.
func Enumerate(ctx context.Context, q Question, listing Listing) (*Enumeration, error) {
	options := enumerate.Options{
		Logic:      q.Logic,
		Global:     q.Global,
		Literal:    listing.Literal,
		MaxWorlds:  listing.MaxWorlds,
		MaxClasses: cmp.Or(q.MaxCanonical, firstMaxClasses),
		MaxSteps:   q.MaxSteps,
	}
	result, err := EnginesOf(ctx).Enumerate(ctx, q.Formula, options)
	mayTryHarder := q.MaxCanonical == 0 && listing == Listing{} && ctx.Err() == nil
	if err == nil && result.Verdict == semantics.Unknown && mayTryHarder {
		options.MaxClasses = 0 // the library's own limit
		result, err = EnginesOf(ctx).Enumerate(ctx, q.Formula, options)
	}
	if err != nil {
		return nil, err
	}
	return &Enumeration{Result: result, Question: q, Listing: listing}, nil
}

// Heading names the countermodel by what is known of its size.
func (e *Enumeration) Heading() string { return countermodelHeading(e.Minimal, e.FewestWorlds) }

// Past 2 to this power, the bound is not worth working out.
const maxSpelledExponent = 20

// Bound states the bound on the size of a countermodel.
func (e *Enumeration) Bound(s Style) string {
	bound := s.Symbols(powerOfTwo(e.Subformulas))
	if e.Subformulas <= maxSpelledExponent {
		bound += " = " + plural.Of(1<<e.Subformulas, "world")
	} else {
		bound += " worlds"
	}
	return s.Sprintf("There are n = %d subformulas, so the bound is %s.", e.Subformulas, bound)
}

// ByListing says what listing covered.
func (e *Enumeration) ByListing(s Style) string {
	if e.ListedWorlds == 0 {
		return "no size was finished"
	}
	kind := "rooted frame"
	if e.Listing.Literal {
		kind = "frame"
	}
	size := plural.Of(e.ListedWorlds, "world")
	return s.Sprintf("every %s of up to %s (%s), under every valuation", kind, size, plural.Of(e.ListedFrames, "frame"))
}

// ByClasses says what the classes covered.
func (e *Enumeration) ByClasses(s Style) string {
	switch {
	case e.ClassCount() != nil:
		return coverage(s, e.Result)
	case e.Listing == Listing{}:
		return "stepped aside: " + statement.Reason(e.Stopped)
	default:
		return "not used"
	}
}

func coverage(s Style, e *enumerate.Result) string {
	var subject string
	switch {
	case e.Classes == nil:
		subject = largeNumber(s, e.ClassCount()) + " classes, in a decision diagram, cover"
	case e.Classes.Len() == 1:
		subject = "1 class covers"
	default:
		subject = plural.Of(e.Classes.Len(), "class") + " cover"
	}
	return s.Sprintf("%s every frame up to %s worlds", subject, s.Symbols(powerOfTwo(e.Subformulas)))
}

// largeNumber spells a number whole while it can be taken in, and past that as a power of two.
func largeNumber(s Style, n *big.Int) string {
	const spelledBits = 40
	exponent := n.BitLen() - 1
	switch {
	case exponent < spelledBits:
		return n.String()
	case n.TrailingZeroBits() == uint(exponent):
		return s.Symbols(powerOfTwo(exponent))
	default:
		return "over " + s.Symbols(powerOfTwo(exponent))
	}
}

// Picture draws the countermodel, or states the theorem.
func (e *Enumeration) Picture(ctx context.Context, o render.Options) (*render.Picture, error) {
	if e.Countermodel == nil {
		return e.Question.theoremPicture(nil, o), nil
	}
	return render.Countermodel(ctx, e.Countermodel, e.Question.Formula, e.Question.drawing(o))
}
