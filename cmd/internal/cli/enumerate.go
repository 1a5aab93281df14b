package cli

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/render"
	"github.com/loeb-logic/loeb/semantics"
)

func (a *app) enumerateCommand() *cobra.Command {
	var listing answer.Listing
	c := &cobra.Command{
		Use:   "enumerate FORMULA",
		Short: "Decide a formula from the frames up to the 2^n bound",
		Long: `Decide a formula from frames alone. Small frames are listed one by one, under
every valuation. Classes of worlds cover the rest, up to 2^n worlds for n subformulas.`,
		Example: "  loeb enumerate '[]([]p -> p) -> []p'\n  loeb enumerate '[](p -> p)' --literal",
	}
	addFlags(c, a.decisionFlags(), a.canonicalFlags("32768, then "+canonicalLimitAlone), a.pictureFlags())
	c.Flags().BoolVar(&listing.Literal, "literal", false, "only list, and list every frame, rooted or not")
	c.Flags().Var(number(&listing.MaxWorlds, 1), "max-worlds", "only list, and only frames of up to `K` worlds")
	return a.define(c, pictureEndings, func(ctx context.Context, arguments []string) (*result, error) {
		q, err := a.validityQuestion(arguments)
		if err != nil {
			return nil, err
		}
		e, err := answer.Enumerate(ctx, q, listing)
		if err != nil {
			return nil, err
		}
		r := &result{
			text:    prints(func(p *printer) { p.enumeration(e) }),
			json:    document(newEnumerationJSON(e)),
			picture: func() (*render.Picture, error) { return e.Picture(ctx, a.pictureOptions()) },
		}
		return a.judged(r, e.Verdict, e.Stopped), nil
	})
}

type enumerationJSON struct {
	statement.Statement
	Subformulas  int              `json:"subformulas"`
	ListedWorlds int              `json:"listed_worlds"`
	ListedFrames int64            `json:"listed_frames"`
	RootedOnly   bool             `json:"rooted_only"`
	Classes      int64            `json:"classes"`
	ClassCount   string           `json:"class_count,omitempty"`
	Complete     bool             `json:"complete"`
	Countermodel *semantics.Model `json:"countermodel,omitempty"`
	Minimal      bool             `json:"minimal"`
	FewestWorlds bool             `json:"fewest_worlds"`
}

func newEnumerationJSON(e *answer.Enumeration) enumerationJSON {
	out := enumerationJSON{
		Statement:    statement.New(e.Question.Formula, e.Question.Global, e.Question.Logic, e.Verdict, e.Stopped),
		Subformulas:  e.Subformulas,
		ListedWorlds: e.ListedWorlds,
		ListedFrames: e.ListedFrames,
		RootedOnly:   !e.Listing.Literal,
		Complete:     e.Verdict != semantics.Unknown,
		Countermodel: e.Countermodel,
		Minimal:      e.Minimal,
		FewestWorlds: e.FewestWorlds,
		ClassCount:   statement.Decimal(e.ClassCount()),
	}
	// A larger number would be rounded by many readers of JSON, and has only its string.
	const exactBits = 53
	if count := e.ClassCount(); count != nil && count.BitLen() <= exactBits {
		out.Classes = count.Int64()
	}
	return out
}

func (p *printer) enumeration(e *answer.Enumeration) {
	p.verdict(e.Question, e.Verdict, e.Stopped)
	if e.Countermodel != nil {
		p.countermodel(e.Heading(), e.Countermodel, e.Question)
	}
	p.line("\n%s", e.Bound(p.Style))
	p.grid([][]string{{"listing", e.ByListing(p.Style)}, {"classes", e.ByClasses(p.Style)}})
	if e.Verdict == semantics.Unknown {
		p.line("The search stopped early, short of the bound, so it settles nothing.")
	}
}
