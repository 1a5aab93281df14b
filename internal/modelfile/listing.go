package modelfile

import (
	"slices"
	"strings"
)

// A listing holds the parts of a model by name, in whatever order a text gives them.
// A valuation may go by atom or by world, and which it is shows only once the worlds are known.
type listing struct {
	worlds     []name
	hasList    bool   // the worlds are listed, so no other name is one
	mentioned  []name // worlds that may be at no edge
	edges      [][2]name
	nonEdges   [][2]name
	complete   bool // every world sees every world
	facts      []fact
	everywhere []name // the atoms that are true at every world
	entries    []entry
	root       *name
}

// A name is a world or a literal, at a line.
type name struct {
	text string
	line int
}

// A fact is w ⊩ p.
type fact struct {
	worlds, literals []name
	denied           bool
}

// An entry is V(p) = {w, v} or V(w) = {p, q}.
type entry struct {
	key    name
	values []name
	denied bool
}

// describe adds the listing to d.
func (l *listing) describe(d *Description) error {
	for _, world := range l.worlds {
		d.declare(world.text)
	}
	for _, edge := range l.edges {
		ends, err := l.worldsOf(d, edge[:]...)
		if err != nil {
			return err
		}
		d.edge(ends[0], ends[1])
	}
	if _, err := l.worldsOf(d, l.mentioned...); err != nil {
		return err
	}
	for _, f := range l.facts {
		if err := l.assert(d, f.worlds, f.literals, f.denied); err != nil {
			return err
		}
	}
	if err := l.addEntries(d); err != nil {
		return err
	}
	if err := l.assert(d, l.allWorlds(d), l.everywhere, false); err != nil {
		return err
	}
	if l.root != nil {
		if _, known := d.find(l.root.text); !known {
			return errorAt(l.root.line, "the root %.40q is not among the worlds", l.root.text)
		}
		d.Root = d.mention(l.root.text)
	}
	if l.complete {
		d.connectAll()
	}
	for _, pair := range l.nonEdges {
		w, x := d.mention(pair[0].text), d.mention(pair[1].text)
		if l.complete || slices.Contains(d.Edges[w], x) {
			return errorAt(pair[0].line, "%.40s both sees and does not see %.40s", pair[0].text, pair[1].text)
		}
	}
	return nil
}

// allWorlds is their list or, if the text has none, all that it mentions.
func (l *listing) allWorlds(d *Description) (all []name) {
	if l.hasList {
		return l.worlds
	}
	for _, world := range d.Names {
		all = append(all, name{text: world})
	}
	return all
}

// connectAll makes every world see every world. Past a size, it stores a cycle to be closed.
func (d *Description) connectAll() {
	n := len(d.Names)
	if n*n > maxStoredSquare {
		d.Closure.Transitive = true
		for w := range n {
			d.edge(w, (w+1)%n)
		}
		return
	}
	for w := range n {
		for x := range n {
			d.edge(w, x)
		}
	}
}

const maxStoredSquare = 1 << 12

func (l *listing) worldsOf(d *Description, names ...name) ([]int, error) {
	worlds := make([]int, len(names))
	for i, n := range names {
		if _, known := d.find(n.text); !known && l.hasList {
			return nil, errorAt(n.line, "%.40q is not among the worlds", n.text)
		}
		worlds[i] = d.mention(n.text)
	}
	return worlds, nil
}

func (l *listing) assert(d *Description, worldNames, literals []name, denied bool) error {
	worlds, err := l.worldsOf(d, worldNames...)
	if err != nil {
		return err
	}
	if len(worlds)*len(literals) > maxProduct {
		return errorAt(literals[0].line, "this stands for more than %d facts", maxProduct)
	}
	for _, literal := range literals {
		f := d.literalOrName(literal.text)
		if denied {
			f = negated(f)
		}
		for _, w := range worlds {
			d.assert(w, f, literal.line)
		}
	}
	return nil
}

// addEntries takes an entry by world if its key is one, and by atom if a value is one.
// An entry that is both, or neither, goes the way of the others.
func (l *listing) addEntries(d *Description) error {
	isWorld := func(n name) bool {
		_, known := d.find(n.text)
		return known
	}
	isNoWorld := func(n name) bool { return !isWorld(n) }
	byWorld := func(e entry) bool { return isWorld(e.key) && slices.ContainsFunc(e.values, isNoWorld) }
	byAtom := func(e entry) bool { return isNoWorld(e.key) && slices.ContainsFunc(e.values, isWorld) }
	someByWorld := slices.ContainsFunc(l.entries, byWorld)
	someByAtom := slices.ContainsFunc(l.entries, byAtom)
	for _, e := range l.entries {
		keyIsWorld := byWorld(e)
		switch {
		case byWorld(e) || byAtom(e):
		case someByWorld != someByAtom:
			keyIsWorld = someByWorld
		case len(e.values) > 0:
			keyIsWorld = isUsualAtom(e.values[0].text) && !isUsualAtom(e.key.text)
			noteDirection(d, e, keyIsWorld)
		}
		worlds, literals := e.values, []name{e.key}
		if keyIsWorld {
			worlds, literals = literals, worlds
		}
		if err := l.assert(d, worlds, literals, e.denied); err != nil {
			return err
		}
	}
	return nil
}

func noteDirection(d *Description, e entry, keyIsWorld bool) {
	world, atom := e.values[0].text, e.key.text
	if keyIsWorld {
		world, atom = atom, world
	}
	if _, err := d.literal(world); err == nil {
		d.note("the valuation is read with %.40s as an atom and %.40s as a world, and not the other way round; "+
			"list the worlds, and give no atom the name of one", atom, world)
	}
}

// isUsualAtom reports whether a name is p, q or r, with or without a number.
func isUsualAtom(text string) bool {
	plain := plainSubscript(text)
	return plain != "" && strings.Contains("pqrPQR", plain[:1]) && (len(plain) == 1 || isNumber(plain[1:]))
}

// rootWords are the names that people give to the root.
const rootWords = "root @ start initial init actual designated current"
