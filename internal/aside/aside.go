// Package aside carries what the root package asks of the lemma prover beyond its options. It
// travels in the context, as it is tuning, which the library's API is not to promise for good.
package aside

import "context"

// Help is what a long search may do beside its own work. The zero value is nothing.
type Help struct {
	// CountAfter, if it is set, lets the certificate have steps that count.
	// One is looked for once a world has taken so many conflicts.
	CountAfter int
	// Watch, if it is set, is called now and then, with the number of finished worlds in the model
	// that is being built, and the steps so far. An error ends the search, and is returned.
	Watch func(worlds int, steps int64) error
}

type key struct{}

// With returns a context under which a search has this help.
func With(ctx context.Context, help Help) context.Context { return context.WithValue(ctx, key{}, help) }

// Of returns the help of a context.
func Of(ctx context.Context) Help {
	help, _ := ctx.Value(key{}).(Help)
	return help
}
