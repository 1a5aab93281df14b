package corpus

import (
	"strconv"
	"strings"

	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/budget"
)

// Export writes f for another tool. An atom whose name that tool cannot read
// becomes p1, p2 and so on, and the second result says which. It fails if the
// notation has no ⊡, and spelling it out makes f too long.
func Export(f *formula.Formula, notation formula.Notation) (text string, renamed []string, err error) {
	if notation != formula.LWB && notation != formula.InToHyLo && notation != formula.CEGARBox {
		return f.Text(notation), nil, nil
	}
	f = formula.Rewrite(f, func(g *formula.Formula) *formula.Formula {
		if g.Op() == formula.OpDotbox {
			return formula.And(formula.Box(g.Left()), g.Left())
		}
		return g
	})
	if f.Size() > formula.MaxLength/4 {
		return "", nil, &budget.Error{What: "with each [+] spelt out, the formula has", Limit: formula.MaxLength / 4, Unit: "symbols"}
	}
	table, names, next := formula.Subformulas(f), map[string]*formula.Formula{}, 0
	for _, id := range table.WithOp(formula.OpAtom) {
		atom := table.Formula(id)
		for !readable(atom, notation) {
			next++
			fresh := formula.Atom("p" + strconv.Itoa(next))
			if _, taken := table.Find(fresh); !taken {
				names[atom.Name()], renamed = fresh, append(renamed, atom.String()+" is "+fresh.Name())
				break
			}
		}
	}
	if text = formula.Substitute(f, names).Text(notation); notation == formula.InToHyLo {
		text = "begin\n" + text + "\nend"
	}
	return text, renamed, nil
}

func readable(atom *formula.Formula, notation formula.Notation) bool {
	const digits, letters = "0123456789", "abcdefghijklmnopqrstuvwxyz"
	name := atom.Name()
	if notation == formula.InToHyLo {
		return len(name) > 1 && name[0] == 'p' && strings.Trim(name[1:], digits) == ""
	}
	return atom.String() == name && name != "v" && strings.Trim(name, digits+letters) == ""
}
