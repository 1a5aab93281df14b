package enumerate_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/loeb-logic/loeb/enumerate"
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

func count(t *testing.T, worlds int, o enumerate.FrameOptions) int64 {
	t.Helper()
	n, err := enumerate.Count(t.Context(), worlds, o)
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// The counts are those of the OEIS.
func TestPublishedCounts(t *testing.T) {
	orders := []int64{1, 2, 5, 16, 63, 318, 2045, 16999, 183231, 2567284}
	for _, c := range []struct {
		sequence string
		options  enumerate.FrameOptions
		want     []int64
	}{
		{"A000112", enumerate.FrameOptions{}, orders},
		{"A000112 shifted", enumerate.FrameOptions{Rooted: true}, append([]int64{1}, orders[:9]...)},
		{"A000081", enumerate.FrameOptions{Trees: true}, []int64{1, 1, 2, 4, 9, 20, 48, 115, 286, 719, 1842, 4766}},
		{"A000595", enumerate.FrameOptions{Logic: semantics.K}, []int64{2, 10, 104, 3044, 291968}},
		{"serial", enumerate.FrameOptions{Logic: semantics.KD}, []int64{1, 6, 70, 2340}},
		{"A000273", enumerate.FrameOptions{Logic: semantics.T}, []int64{1, 3, 16, 218, 9608}},
		{"A091073", enumerate.FrameOptions{Logic: semantics.K4}, []int64{2, 8, 39, 242, 1895, 19051}},
		{"A001930", enumerate.FrameOptions{Logic: semantics.S4}, []int64{1, 3, 9, 33, 139, 718, 4535}},
		{"A000088", enumerate.FrameOptions{Logic: semantics.B}, []int64{1, 2, 4, 11, 34, 156, 1044}},
		{"A001349", enumerate.FrameOptions{Logic: semantics.B, Rooted: true}, []int64{1, 1, 2, 6, 21, 112, 853}},
		{"A000666", enumerate.FrameOptions{Logic: semantics.KB}, []int64{2, 6, 20, 90, 544, 5096}},
		{"A000070", enumerate.FrameOptions{Logic: semantics.KB4}, []int64{2, 4, 7, 12, 19, 30, 45}},
		{"A000041", enumerate.FrameOptions{Logic: semantics.S5}, []int64{1, 2, 3, 5, 7, 11, 15, 22, 30, 42}},
		{"A000112 reflexive", enumerate.FrameOptions{Logic: semantics.Grz}, orders[:7]},
	} {
		for i, want := range c.want {
			if got := count(t, i+1, c.options); got != want {
				t.Errorf("%s on %d worlds: got %d, want %d", c.sequence, i+1, got, want)
			}
		}
	}
}

// The generators' arrays and sets are full at the largest sizes. Those frames
// are too many to list, but for S5's, so only the first are tried.
func TestTheLargestSizes(t *testing.T) {
	const partitionsOf16 = 231
	if got := count(t, 16, enumerate.FrameOptions{Logic: semantics.S5}); got != partitionsOf16 {
		t.Errorf("S5 has %d frames on 16 worlds", got)
	}
	for worlds, o := range map[int]enumerate.FrameOptions{16: {}, 32: {Trees: true}} {
		const enough = 200
		tried := 0
		err := enumerate.Frames(t.Context(), worlds, o, func(f *semantics.Frame) bool {
			if err := f.Check(o.Logic); err != nil || f.Len() != worlds {
				t.Errorf("%+v: a frame has %d worlds; %v", o, f.Len(), err)
			}
			tried++
			return tried < enough
		})
		if err != nil || tried != enough {
			t.Errorf("%+v: %d frames, error %v", o, tried, err)
		}
	}
}

// shape is the least adjacency matrix over all orders of the worlds.
func shape(f *semantics.Frame) (least uint64) {
	least = math.MaxUint64
	var try func(order []int)
	try = func(order []int) {
		var matrix uint64
		for w := range f.Len() {
			if !slices.Contains(order, w) {
				try(append(order, w))
			} else if len(order) == f.Len() {
				for x := range f.Edges(w) {
					matrix |= 1 << (order[w]*f.Len() + order[x])
				}
			}
		}
		if len(order) == f.Len() {
			least = min(least, matrix)
		}
	}
	try(nil)
	return least
}

// Every relation on up to four worlds is tried, and those that are isomorphic count once.
func TestCountsAgreeWithBruteForce(t *testing.T) {
	for worlds := 1; worlds <= 4; worlds++ {
		shapes := map[enumerate.FrameOptions]int64{}
		for pairs := range 1 << (worlds * worlds) {
			edges := make([][]int, worlds)
			for pair := range worlds * worlds {
				if pairs>>pair&1 != 0 {
					edges[pair/worlds] = append(edges[pair/worlds], pair%worlds)
				}
			}
			frame := semantics.NewFrame(edges, 0)
			if shape(frame) != uint64(pairs) { // each shape has one least numbering
				continue
			}
			for _, o := range familiesOf(frame) {
				shapes[o]++
			}
		}
		for _, logic := range semantics.Logics() {
			for _, o := range []enumerate.FrameOptions{{Logic: logic}, {Logic: logic, Rooted: true}} {
				if got := count(t, worlds, o); got != shapes[o] || got == 0 {
					t.Errorf("%s on %d worlds, rooted %t: got %d, want %d", logic, worlds, o.Rooted, got, shapes[o])
				}
			}
		}
	}
}

// familiesOf lists the options under which a frame is listed.
func familiesOf(f *semantics.Frame) (families []enumerate.FrameOptions) {
	rooted := false
	for w := range f.Len() {
		generated, _ := semantics.NewModel(f, nil).Generated(w)
		rooted = rooted || generated.Len() == f.Len()
	}
	for _, logic := range f.Logics() {
		families = append(families, enumerate.FrameOptions{Logic: logic})
		if rooted {
			families = append(families, enumerate.FrameOptions{Logic: logic, Rooted: true})
		}
	}
	return families
}

func TestFramesAreTheLogicsAndNotIsomorphic(t *testing.T) {
	cases := []enumerate.FrameOptions{
		{Trees: true}, {Rooted: true}, {Logic: semantics.Grz, Trees: true}, {Logic: semantics.Grz, Rooted: true},
	}
	for _, logic := range semantics.Logics() {
		cases = append(cases, enumerate.FrameOptions{Logic: logic})
	}
	for _, o := range cases {
		shapes := map[uint64]bool{}
		worlds := 4
		if o.Logic == semantics.GL {
			worlds = 6
		}
		err := enumerate.Frames(t.Context(), worlds, o, func(f *semantics.Frame) bool {
			if err := f.Check(o.Logic); err != nil {
				t.Errorf("%+v: %v", o, err)
			}
			if (o.Rooted || o.Trees) && len(f.Successors(0)) < worlds-1 {
				t.Errorf("%+v: w0 is no root", o)
			}
			shapes[shape(f)] = true
			return true
		})
		if want := count(t, worlds, o); err != nil || int64(len(shapes)) != want {
			t.Errorf("%+v: %d shapes among %d frames, error %v", o, len(shapes), want, err)
		}
	}
}

func digraph6(t *testing.T, worlds int, o enumerate.FrameOptions) []string {
	t.Helper()
	var out bytes.Buffer
	n, err := enumerate.WriteDigraph6(t.Context(), &out, worlds, o)
	lines := strings.Fields(out.String())
	if err != nil || int(n) != len(lines) {
		t.Fatalf("%d lines, count %d, error %v", len(lines), n, err)
	}
	return lines
}

// On 9 worlds, some batches are written in several pieces.
func TestDigraph6SpellsTheSameFrames(t *testing.T) {
	for _, jobs := range []int{1, 2} {
		lines := digraph6(t, 9, enumerate.FrameOptions{Jobs: jobs})
		i := 0
		err := enumerate.Frames(t.Context(), 9, enumerate.FrameOptions{}, func(f *semantics.Frame) bool {
			for bit := range 81 {
				sixBits := lines[i][2+bit/6] - '?'
				written := sixBits>>(5-bit%6)&1 == 1
				if written != f.Sees(bit/9, bit%9) || lines[i][:2] != "&H" {
					t.Fatalf("frame %d differs from %s at bit %d", i, lines[i], bit)
				}
			}
			i++
			return true
		})
		if err != nil || i != len(lines) {
			t.Fatal(i, err)
		}
	}
}

func TestShardsAreDisjointCompleteAndBalanced(t *testing.T) {
	for _, c := range []struct {
		worlds int
		enumerate.FrameOptions
	}{{9, enumerate.FrameOptions{}}, {1, enumerate.FrameOptions{Rooted: true}}, {3, enumerate.FrameOptions{}},
		{14, enumerate.FrameOptions{Trees: true}}, {5, enumerate.FrameOptions{Logic: semantics.T}}} {
		whole := digraph6(t, c.worlds, c.FrameOptions)
		var parts []string
		c.Shards = 4
		for shard := range c.Shards {
			c.Shard = shard + 1
			part := digraph6(t, c.worlds, c.FrameOptions)
			if len(whole) > 1000 && len(part) > len(whole)/3 {
				t.Errorf("%+v has %d of %d frames", c, len(part), len(whole))
			}
			parts = append(parts, part...)
		}
		slices.Sort(whole)
		slices.Sort(parts)
		if !slices.Equal(whole, parts) {
			t.Errorf("%+v: the shards differ from the whole", c)
		}
	}
}

func TestAxiomsPickOutTheirFrames(t *testing.T) {
	for _, logic := range semantics.Logics() {
		axioms := formula.Conjunction(logic.Axioms()...)
		valid := count(t, 4, enumerate.FrameOptions{Logic: semantics.K, Validating: axioms})
		refuting := count(t, 4, enumerate.FrameOptions{Logic: semantics.K, Refuting: axioms})
		if want := count(t, 4, enumerate.FrameOptions{Logic: logic}); valid != want || valid+refuting != 3044 {
			t.Errorf("%s: %d frames validate its axioms and %d refute them; it has %d", logic, valid, refuting, want)
		}
	}
}

func TestCountStopsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := enumerate.Count(ctx, 16, enumerate.FrameOptions{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestBadFrameOptions(t *testing.T) {
	for worlds, o := range map[int]enumerate.FrameOptions{0: {}, 17: {}, 3: {Shard: 3, Shards: 2}, 4: {Logic: semantics.B, Trees: true}} {
		if _, err := enumerate.Count(t.Context(), worlds, o); err == nil {
			t.Errorf("%d worlds with %+v is accepted", worlds, o)
		}
	}
}

func ExampleCount() {
	linear := formula.MustParse("[]([+]p -> q) | []([+]q -> p)")
	n, _ := enumerate.Count(context.Background(), 4, enumerate.FrameOptions{Rooted: true, Validating: linear})
	fmt.Println(n)
	// Output: 1
}

func BenchmarkCount10(b *testing.B) {
	for b.Loop() {
		if _, err := enumerate.Count(b.Context(), 10, enumerate.FrameOptions{Jobs: 1}); err != nil {
			b.Fatal(err)
		}
	}
}
