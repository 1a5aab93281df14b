package explorer_test

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/http/httptest"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/loeb-logic/loeb"
	"github.com/loeb-logic/loeb/cmd/internal/answer"
	"github.com/loeb-logic/loeb/cmd/internal/explorer"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/internal/generate"
	"github.com/loeb-logic/loeb/semantics"
)

// A site is a server on which the formula "hard" takes until it is cancelled.
type site struct {
	*httptest.Server
	began, cancelled chan struct{}
}

func newSite(t testing.TB, o explorer.Options) *site {
	s := &site{httptest.NewUnstartedServer(explorer.NewHandler(o)), make(chan struct{}, 999), make(chan struct{}, 999)}
	set := answer.EnginesOf(t.Context())
	set.Check = func(ctx context.Context, f *formula.Formula, o loeb.Options) (*loeb.Report, error) {
		if f.Name() == "hard" {
			s.began <- struct{}{}
			<-ctx.Done()
			s.cancelled <- struct{}{}
		}
		return loeb.Check(ctx, f, o)
	}
	s.Config.BaseContext = func(net.Listener) context.Context { return answer.WithEngines(t.Context(), set) }
	s.Start()
	t.Cleanup(s.Close)
	return s
}

type fields = map[string]any

func (s *site) post(ctx context.Context, view string, body fields) (status int, reply string) {
	data, _ := json.Marshal(body)
	request, _ := http.NewRequestWithContext(ctx, http.MethodPost, s.URL+"/api/"+view, bytes.NewReader(data))
	request.Header.Set("Content-Type", "application/json")
	response, err := s.Client().Do(request)
	if err != nil {
		return 0, err.Error()
	}
	data, err = io.ReadAll(response.Body)
	if response.Body.Close() != nil || err != nil {
		return 0, "the reply is cut short"
	}
	return response.StatusCode, string(data)
}

// These requests go to the handler itself, and open no connection.
func TestGuards(t *testing.T) {
	for _, c := range []struct {
		public                                    bool
		method, target, origin, contentType, body string
		want                                      int
	}{
		{false, "GET", "http://127.0.0.1:1955/", "", "", "", 200},
		{false, "GET", "http://localhost:1955/views/ask.js", "", "", "", 200},
		{false, "GET", "http://other.example:1955/", "", "", "", 403},
		{true, "GET", "http://other.example:1955/", "", "", "", 403},
		{false, "GET", "http://192.0.2.1/", "", "", "", 403},
		{true, "GET", "http://192.0.2.1/", "", "", "", 200},
		{false, "GET", "http://localhost/server.go", "", "", "", 404},
		{false, "GET", "http://localhost/%2e%2e/server.go", "", "", "", 404},
		{false, "POST", "http://localhost/api/parse", "http://localhost", "application/json", `{"formula": "p"}`, 200},
		{false, "POST", "http://localhost/api/parse", "http://localhost:8", "application/json", `{"formula": "p"}`, 403},
		{false, "POST", "http://localhost/api/parse", "null", "application/json", `{"formula": "p"}`, 403},
		{false, "POST", "http://localhost/api/parse", "", "text/plain", `{"formula": "p"}`, 415},
		{false, "POST", "http://localhost/api/parse", "", "application/json", `{"file": "x"}`, 400},
		{false, "POST", "http://localhost/api/parse", "", "application/json", strings.Repeat(" ", 1<<20), 413},
	} {
		request, response := httptest.NewRequest(c.method, c.target, strings.NewReader(c.body)), httptest.NewRecorder()
		request.Header.Set("Origin", c.origin)
		request.Header.Set("Content-Type", c.contentType)
		explorer.NewHandler(explorer.Options{Public: c.public}).ServeHTTP(response, request)
		policy := response.Header().Get("Content-Security-Policy")
		if response.Code != c.want || !strings.HasPrefix(policy, "default-src 'none'") || strings.Contains(policy, "unsafe") {
			t.Errorf("%s %s from %q: got %d, want %d", c.method, c.target, c.origin, response.Code, c.want)
		}
	}
}

func TestLimitsAndOddRequests(t *testing.T) {
	s := newSite(t, explorer.Options{Timeout: time.Hour})
	for _, c := range []struct {
		view string
		body fields
		want string
	}{
		{"parse", fields{"formula": "□𝑝 q"}, `"at":4`},
		{"ask", fields{"formula": `\Box^{30000} p`}, "more than 20000 symbols"},
		{"ask", fields{"formula": `\Box^{60} false`}, `"worlds":["w₀`},
		{"ask", fields{"formula": "[]p", "download": "dot"}, `"answer":"digraph`},
		{"ask", fields{"formula": "p | ~p", "download": "dot"}, "there is no picture"},
		{"ask", fields{"formula": "[]p", "download": "../x"}, "a download is svg, dot or tex"},
		{"canonical", fields{"formula": formula.Conjunction(generate.Atoms(15)...).String()}, `more than 16384 worlds"`},
		{"canonical", fields{"formula": "[]p | []q | []r | []s | []t", "page": 99, "world": -1}, `"pages":4`},
		{"canonical", fields{"formula": "p", "generated": 7}, "no such world"},
		{"frames", fields{"size": 99, "page": 1 << 40, "logic": "K"}, `"total":3044`},
		{"frames", fields{"size": 8, "formula": "a & b & c & d & e"}, "choose fewer"},
		{"model", fields{"model": "server.go"}, "line 1: expected"},
		{"model", fields{"model": "a -> b -> a\nclosure transitive"}, "Remove the loops, then remove the edge from b to a"},
		{"model", fields{"model": "a -> b\nclosure reflexive", "logic": "B"}, `b -> a, b\n"`},
		{"bisim", fields{"model": "a:", "other": ""}, "in the second model"},
	} {
		if status, reply := s.post(t.Context(), c.view, c.body); status != 200 || !strings.Contains(reply, c.want) {
			t.Errorf("%s %.80v: %d %.300s", c.view, c.body, status, reply)
		}
	}
}

func TestTheTimeLimitGivesUnknown(t *testing.T) {
	s := newSite(t, explorer.Options{Timeout: 50 * time.Millisecond})
	_, reply := s.post(t.Context(), "ask", fields{"formula": "hard"})
	if !strings.Contains(reply, `"verdict":"unknown"`) || !strings.Contains(reply, "time limit") {
		t.Error(reply)
	}
}

func TestTheQueueIsCappedAndRecovers(t *testing.T) {
	s := newSite(t, explorer.Options{Timeout: time.Hour})
	ctx, cancel := context.WithCancel(t.Context())
	statuses := make(chan int)
	for range 2 + 256 + 1 {
		go func() { status, _ := s.post(ctx, "ask", fields{"formula": "hard"}); statuses <- status }()
	}
	if status := <-statuses; status != http.StatusServiceUnavailable || len(s.began) > 2 {
		t.Errorf("the first reply is %d, with %d at work", status, len(s.began))
	}
	cancel()
	for range 2 + 256 {
		<-statuses
	}
	for status := 0; status != 200; time.Sleep(10 * time.Millisecond) {
		status, _ = s.post(t.Context(), "parse", fields{"formula": "p"})
	}
}

// pigeonhole says that n+1 pigeons do not fit n holes, which has no short proof by resolution.
func pigeonhole(n int) string {
	var clauses []string
	for pigeon := range n + 1 {
		var holes []string
		for hole := range n {
			holes = append(holes, fmt.Sprintf("p%d_%d", pigeon, hole))
			for other := range pigeon {
				clauses = append(clauses, fmt.Sprintf("~(%s & p%d_%d)", holes[hole], other, hole))
			}
		}
		clauses = append(clauses, "("+strings.Join(holes, " | ")+")")
	}
	return "~(" + strings.Join(clauses, " & ") + ")"
}

func liveMegabytes() uint64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return stats.HeapAlloc >> 20
}

func TestFiftyClientsBesideAHardOne(t *testing.T) {
	s, before := newSite(t, explorer.Options{Timeout: 5 * time.Minute}), liveMegabytes()
	var clients sync.WaitGroup
	clients.Go(func() {
		for _, n := range []int{15, 16} {
			if _, reply := s.post(t.Context(), "ask", fields{"formula": pigeonhole(n)}); !strings.Contains(reply, `"verdict":"unknown"`) {
				t.Errorf("the hard formula does not run to the limit: %.200s", reply)
			}
		}
	})
	for client := range int64(50) {
		clients.Go(func() {
			logic := semantics.Logics()[int(client)%len(semantics.Logics())]
			for i, random := int64(0), generate.NewRandom(uint64(client), 14, 2, logic); i < 3; i++ {
				want, _ := loeb.Prove(t.Context(), random.At(i), loeb.ProveOptions{Logic: logic})
				_, reply := s.post(t.Context(), "ask", fields{"formula": random.At(i).String(), "logic": logic})
				if !strings.Contains(reply, fmt.Sprintf(`"verdict":%q`, want.Verdict)) {
					t.Errorf("%s, %s: %.200s", logic, random.At(i), reply)
				}
			}
		})
	}
	clients.Wait()
	if liveMegabytes() > before+16 {
		t.Errorf("%d MB are still held, and %d were before", liveMegabytes(), before)
	}
}
