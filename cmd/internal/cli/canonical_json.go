package cli

import (
	"encoding/json"
	"fmt"

	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
	"github.com/loeb-logic/loeb/internal/statement"
	"github.com/loeb-logic/loeb/semantics"
)

type canonicalJSON struct {
	statement.Statement
	Translation *formula.Formula `json:"translation,omitempty"`
	Subformulas int              `json:"subformulas"`
	WorldCount  int              `json:"world_count"`
	EdgeCount   int64            `json:"edge_count"`
	TruthLemma  bool             `json:"truth_lemma"`
	Needed      bool             `json:"needed,omitempty"`
	Root        string           `json:"root,omitempty"`
	Calls       []*callJSON      `json:"calls,omitzero"`
	Extension   any              `json:"extension,omitempty"`
	World       any              `json:"world,omitempty"`
	Model       json.RawMessage  `json:"model,omitempty"`
	Lists       json.RawMessage  `json:"lists,omitempty"`
	Pairs       [][2]string      `json:"pairs,omitempty"`
}

func (r *canonicalRun) json(w jsonOutput) (err error) {
	out := canonicalJSON{
		Statement:   r.statement(),
		Subformulas: r.Table().Len(),
		Needed:      r.needed,
		TruthLemma:  true, // there is no model otherwise
	}
	if r.IsTranslated() {
		out.Translation = r.Table().Formula(r.Table().Last())
	}
	if r.NeedsNothing() {
		return w.write(out)
	}
	out.WorldCount = r.Shown.Len()
	out.EdgeCount = r.Shown.Frame().EdgeCount()
	if r.needed {
		out.Root = r.Shown.Name(0)
	}
	if r.needed && !r.count {
		out.Calls = r.callsJSON()
	}
	if r.extension != nil {
		out.Extension = r.extensionJSON()
	}
	if r.world != nil {
		out.World = r.worldJSON()
	}
	if !r.count {
		out.Model, err = r.modelJSON(r.Shown, func(w int) []formula.Literal { return r.Model.List(r.Original(w)) })
		if err != nil {
			return err
		}
	}
	if !r.count && r.orders != nil {
		out.Lists, err = r.modelJSON(r.orders.Kripke, func(w int) []formula.Literal { return r.orders.Lists[w] })
		if err != nil {
			return err
		}
		out.Pairs = namePairs([2]*semantics.Model{r.orders.Kripke, r.Shown}, answer.Graph(r.orders.SetOf))
	}
	return w.write(out)
}

// modelJSON writes a model with the list of each world. It refuses one that could not be read back.
func (r *canonicalRun) modelJSON(m *semantics.Model, list func(w int) []formula.Literal) (json.RawMessage, error) {
	const bytesPerWorld, bytesPerEdge, bytesPerMember, bytesPerSymbol = 64.0, 32, 16, 4
	perWorld := bytesPerWorld
	for id := range formula.ID(r.Table().Len()) {
		perWorld += bytesPerMember + bytesPerSymbol*float64(r.Table().Formula(id).Size())
	}
	if perWorld*float64(m.Len())+bytesPerEdge*float64(m.Frame().EdgeCount()) > semantics.MaxModelLength {
		limit := &budget.Error{What: "written out, the model takes", Limit: semantics.MaxModelLength / mebibyte, Unit: "MiB"}
		if r.needed {
			return nil, fmt.Errorf("%w; --count leaves it out", limit)
		}
		return nil, fmt.Errorf("%w; --count leaves it out, --generated W keeps a part, and %s", limit, tryNeeded)
	}
	return r.logic.TranslateBack(m).AppendJSON(nil, func(w int) []string { return r.spell(list(w)) }), nil
}

func (r *canonicalRun) spell(list []formula.Literal) []string {
	texts := make([]string, len(list))
	for i, member := range list {
		texts[i] = r.Table().Sentence(member).String()
	}
	return texts
}

type choiceJSON struct {
	Tried      *formula.Formula `json:"tried"`
	Consistent bool             `json:"consistent"`
	Added      *formula.Formula `json:"added"`
	Against    []string         `json:"against,omitempty"`
}

func (r *canonicalRun) extensionJSON() any {
	e := r.extension
	if e.Conflict != nil {
		return map[string]any{"start": r.spell(e.Start), "consistent": false, "conflict": r.spell(e.Conflict)}
	}
	steps := make([]choiceJSON, len(e.Choices))
	for i, choice := range e.Choices {
		steps[i] = choiceJSON{Tried: r.Table().Formula(choice.Tried), Consistent: choice.Consistent, Against: r.spell(choice.Against)}
		if !choice.Member {
			steps[i].Added = r.Table().Sentence(choice.Tried.Is(choice.Consistent))
		}
	}
	return map[string]any{"start": r.spell(e.Start), "consistent": true, "steps": steps, "world": r.Model.Kripke().Name(e.World)}
}

func (r *canonicalRun) worldJSON() any {
	kripke := r.Model.Kripke()
	witnesses := []map[string]any{}
	for _, witness := range r.world.Witnesses {
		witnesses = append(witnesses, map[string]any{"box": r.Table().Formula(witness.Box), "world": kripke.Name(witness.World)})
	}
	out := map[string]any{
		"id":        kripke.Name(r.world.Number),
		"list":      r.spell(r.world.List),
		"demands":   r.spell(r.world.Demands),
		"sees":      answer.Names(kripke, r.world.Sees),
		"witnesses": witnesses,
	}
	if call := r.callJSON(r.world.Number); call != nil {
		out["call"] = call
	}
	return out
}
