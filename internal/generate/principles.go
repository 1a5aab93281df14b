package generate

import "github.com/loeb-logic/loeb/semantics"

// A principle is a schema in p and q. It is a theorem of each logic whose frames
// meet the conditions that it needs.
type principle struct {
	needs semantics.Condition
	text  string
}

// principlesFor lists what a logic's near-theorems are grown from.
func principlesFor(logic semantics.Logic) []principle {
	switch {
	case logic == semantics.IPC:
		return intuitionisticPrinciples()
	case logic.Requires(semantics.Euclidean):
		return append(principles(), euclideanPrinciples()...)
	default:
		return principles()
	}
}

func euclideanPrinciples() (list []principle) {
	for _, text := range [...]string{
		"<>p -> []<>p", "<>[]p -> []p", "[]([]p -> p)", "[][]p -> [][][]p", "<><>p -> []<>p", "[](p -> []<>p)", "<>[]p -> [][]p",
	} {
		list = append(list, principle{needs: semantics.Euclidean, text: text})
	}
	return list
}

func intuitionisticPrinciples() (list []principle) {
	for _, text := range [...]string{
		"p -> p", "p -> q -> p", "p -> ~~p", "~~~p -> ~p", "~~(p | ~p)", "~(p | q) <-> ~p & ~q", "(p -> q) -> ~q -> ~p",
		"~p | q -> p -> q", "~~(p & q) <-> ~~p & ~~q", "p & (p -> q) -> q", "~(p <-> ~p)",
	} {
		list = append(list, principle{text: text})
	}
	for _, text := range [...]string{
		"p | ~p", "~~p -> p", "~p | ~~p", "((p -> q) -> p) -> p", "(p -> q) | (q -> p)", "~(p & q) -> ~p | ~q", "p | (p -> q | ~q)",
	} {
		list = append(list, principle{needs: semantics.Symmetric, text: text}) // only the classical frames are
	}
	return list
}

// principles lists those of the modal logics. A seed's formulas depend on the order.
func principles() []principle {
	const (
		always     = 0
		serial     = semantics.Serial
		reflexive  = semantics.Reflexive
		transitive = semantics.Transitive
		symmetric  = semantics.Symmetric
		gl         = transitive | semantics.Irreflexive
		grz        = transitive | reflexive | semantics.Antisymmetric
		// No logic meets these conditions, so such a principle never counts as a theorem.
		nowhere = reflexive | semantics.Irreflexive
	)
	return []principle{
		{needs: always, text: "p -> p"},
		{needs: always, text: "[](p -> q) -> []p -> []q"},
		{needs: always, text: "[](p & q) -> []p"},
		{needs: always, text: "[]p & <>q -> <>(p & q)"},
		{needs: always, text: "[]p | <>~p"},
		{needs: always, text: "<>(p | q) <-> <>p | <>q"},
		{needs: always, text: "[]p -> [](q -> p)"},

		{needs: serial, text: "[]p -> <>p"},
		{needs: serial, text: "<><>p | <>[]~p"},

		{needs: reflexive, text: "[]p -> p"},
		{needs: reflexive, text: "p -> <>p"},
		{needs: reflexive, text: "<>(p -> []p)"},

		{needs: transitive, text: "[]p -> [][]p"},
		{needs: transitive, text: "<><>p -> <>p"},
		{needs: transitive, text: "[]<>[]<>p <-> []<>p"},

		{needs: symmetric, text: "p -> []<>p"},
		{needs: symmetric, text: "<>[]p -> p"},
		{needs: symmetric, text: "<>[]p -> []<>p"},
		{needs: symmetric | transitive, text: "<>p -> []<>p"},

		{needs: gl, text: "[]([]p -> p) -> []p"},
		{needs: gl, text: "[]([]p -> p) <-> []p"},
		{needs: gl, text: "<>p -> <>(p & []~p)"},
		{needs: gl, text: "[]<>p -> []false"},
		{needs: gl, text: "<>p -> <>[]q"},
		{needs: gl, text: "[]([]p -> q) & []([]q -> p) -> []p"},
		{needs: gl, text: "[](p <-> ~[]p) -> [](p <-> <>true)"},

		{needs: grz, text: "[]([](p -> []p) -> p) -> p"},
		{needs: grz, text: "[]<>p -> <>[]p"},

		{needs: nowhere, text: "[]([+]p -> q) | []([+]q -> p)"},
		{needs: nowhere, text: "[][][]p -> [][]p"},
		{needs: nowhere, text: "<><><>p -> []q"},
		{needs: nowhere, text: "[]([]p | []~p) -> []p | []~p"},
	}
}
