package cli

import (
	"context"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/jsonio"
	"github.com/loeb-logic/loeb/internal/plural"
	"github.com/loeb-logic/loeb/internal/posed"
	"github.com/loeb-logic/loeb/semantics"
)

type verifyJSON struct {
	Version int                `json:"version"`
	OK      bool               `json:"ok"`
	Reason  string             `json:"reason"`
	Formula *formula.Formula   `json:"formula,omitempty"`
	Global  []*formula.Formula `json:"global,omitempty"`
	Logic   *semantics.Logic   `json:"logic,omitempty"`
	Verdict *semantics.Verdict `json:"verdict,omitempty"`
	Ignored []string           `json:"ignored,omitempty"`
}

func (a *app) verifyCommand() *cobra.Command {
	return a.define(&cobra.Command{
		Use:   "verify FILE",
		Short: "Recheck a saved proof or countermodel, with no search",
		Long: `Recheck saved evidence, with no search: a certificate, a sequent derivation, a
Hilbert proof or a countermodel. A rejection names the step, and exits 1.`,
		Example: "  loeb prove '[]p -> [][]p' -o proof.json && loeb verify proof.json",
	}, ".json .txt", a.verify)
}

func (a *app) verify(ctx context.Context, arguments []string) (*result, error) {
	if len(arguments) != 1 {
		return nil, fmt.Errorf("expected one file of saved evidence, found %s", plural.Of(len(arguments), "argument"))
	}
	text, err := a.readFile(arguments[0], maxFileLength)
	if err != nil {
		return nil, err
	}
	verified, err := loeb.Verify(ctx, []byte(text))
	if err == nil && a.logic.set && verified.Logic != a.logic.Logic {
		err = &loeb.Rejection{Cause: fmt.Errorf("the evidence is for %s, not %s", verified.Logic, a.logic)}
	}
	switch {
	case isA[*loeb.Rejection](err):
		a.status = exitCheckFailed
		return &result{
			json: document(verifyJSON{Version: jsonio.Version, Reason: err.Error()}),
			text: prints(func(p *printer) { p.line("Rejected: %s", printable(err.Error())) }),
		}, nil
	case err != nil:
		return nil, fmt.Errorf("%s: %w", displayName(arguments[0]), err)
	}
	if len(verified.Ignored) > 0 {
		a.notes.Doubt("these keys were ignored, and nothing that they say is verified: " + strings.Join(verified.Ignored, ", "))
	}
	evidence := answer.EvidenceName(verified)
	return &result{
		json: document(verifyJSON{
			Version: jsonio.Version,
			OK:      true,
			Reason:  "verified by " + evidence,
			Formula: verified.Formula,
			Global:  posed.Premises(verified.Global),
			Logic:   &verified.Logic,
			Verdict: &verified.Verdict,
			Ignored: verified.Ignored,
		}),
		text: prints(func(p *printer) {
			p.leaveNothingOut() // what was verified is never cut short
			p.verdict(answer.QuestionOf(verified), verified.Verdict, nil)
			p.line("Verified: %s.", evidence)
		}),
	}, nil
}
