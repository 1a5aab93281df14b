// Package views answers the requests of the explorer's page. Each view of the page is
// one request, which holds all that the answer depends on. Package answer works the
// answer out, and this one only shapes it. It runs in the server, and inside a browser.
package views

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/loeb-logic/loeb/internal/jsonio"
)

// MaxRequestBytes is the length of the longest request.
const MaxRequestBytes = 128 << 10

func all() map[string]view {
	return map[string]view{
		"parse":       parseView,
		"ask":         askView,
		"cube":        cubeView,
		"walk":        walkView,
		"canonical":   canonicalView,
		"proof":       proofView,
		"frames":      framesView,
		"model":       modelView,
		"bisim":       bisimView,
		"arithmetic":  arithmeticView,
		"interpolant": interpolantView,
		"agents":      agentsView,
		"exercises":   exercisesView,
	}
}

// Names lists the views.
func Names() []string { return slices.Sorted(maps.Keys(all())) }

// A Service answers requests, and remembers the layouts of their pictures and their problem sets. Goroutines may share it.
type Service struct {
	Timeout time.Duration // for one request

	layouts layoutCache
	sets    setCache
}

// Read takes a request to a view, as JSON. The function that it returns does the work, and
// gives the reply as JSON. A question that has no answer is no error: the reply says why.
func (s *Service) Read(name string, data []byte) (func(context.Context) ([]byte, error), error) {
	v, known := all()[name]
	if !known {
		return nil, fmt.Errorf("there is no view %.20q", name)
	}
	asked := &request{service: s}
	if err := jsonio.Strict(data, asked); err != nil {
		return nil, err
	}
	return func(ctx context.Context) ([]byte, error) { return jsonio.Marshal(asked.reply(ctx, v)) }, nil
}
