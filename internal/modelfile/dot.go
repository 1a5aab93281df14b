package modelfile

import (
	"errors"
	"fmt"
	"maps"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"
)

// This file reads Graphviz's DOT. Nodes are worlds, and the relation is the arrows as they are drawn.

// The parser recurses along a chain and into a subgraph, and keeps the whole tree.
const (
	maxDOTLength = 16 << 20
	maxDOTDepth  = 100
)

// isDOT looks for "digraph", "graph" or "strict", after any comments and before a brace.
func isDOT(text string) bool {
	text = skipComments(text)
	header, _, hasBrace := strings.Cut(maskQuotes(text[:min(len(text), 1000)]), "{")
	words := strings.Fields(strings.ReplaceAll(header, `"`, " "))
	isHeader := len(words) > 0 && among(words[0], "digraph graph strict") && text[0] != '"'
	return hasBrace && isHeader && !strings.Contains(header, ":") && !hasArrow(header)
}

func skipComments(text string) string {
	for {
		text = skipBlanks(text)
		switch {
		case strings.HasPrefix(text, "/*"):
			_, text, _ = strings.Cut(text, "*/")
		case strings.HasPrefix(text, "//"), strings.HasPrefix(text, "#"):
			_, text, _ = strings.Cut(text, "\n")
		default:
			return text
		}
	}
}

type attributes = map[string]string

// A scope holds the attributes that "node [...]" and "edge [...]" give to what follows them.
type scope struct{ node, edge attributes }

type dotReader struct {
	graph    *ast.Graph
	d        *Description // its worlds are all the nodes, a marker of the root among them
	nodes    []attributes
	root     string
	edges    int
	relation string // the first label on an edge
}

func readDOT(text string) (*Description, error) {
	graph, err := parseDOT(text)
	if err != nil {
		return nil, err
	}
	r := &dotReader{graph: graph, d: newDescription()}
	if _, err := r.statements(graph.Stmts, scope{}); err != nil {
		return nil, err
	}
	return r.withoutMarker(), nil
}

func parseDOT(text string) (*ast.Graph, error) {
	switch {
	case strings.Contains(text, `"#1f2328"`) && strings.Contains(text, `"DejaVu Sans"`):
		return nil, errors.New("this is a picture that loeb drew, which leaves out edges and atoms; save the model with --json")
	case len(text) > maxDOTLength:
		return nil, fmt.Errorf("the DOT is longer than %d MiB; give so large a model as a table of edges", maxDOTLength>>20)
	case braceDepth(text) > maxDOTDepth:
		return nil, fmt.Errorf("the subgraphs are nested more than %d deep", maxDOTDepth)
	}
	file, err := dot.ParseString(text + "\n") // a comment needs the end of its line
	if err != nil {
		return nil, placeDOTError(text, err)
	}
	if len(file.Graphs) != 1 {
		return nil, fmt.Errorf("the DOT has %d graphs; keep one", len(file.Graphs))
	}
	return file.Graphs[0], nil
}

func braceDepth(text string) (deepest int) {
	depth := 0
	for _, b := range []byte(text) {
		switch b {
		case '{':
			depth++
			deepest = max(deepest, depth)
		case '}':
			depth = max(0, depth-1)
		}
	}
	return deepest
}

// placeDOTError rewords "3:7: error: …", as the parser does not export its error's type.
func placeDOTError(text string, err error) error {
	var line, column int
	_, cause, found := strings.Cut(err.Error(), ": error: ")
	if _, unplaced := fmt.Sscanf(err.Error(), "%d:%d:", &line, &column); unplaced != nil || !found {
		return fmt.Errorf("not DOT: %.200w", err)
	}
	return errorAt(min(line, 1+strings.Count(text, "\n")), "not DOT: %.200s", cause)
}

// statements reads those of a graph or a subgraph, and returns the nodes in it.
func (r *dotReader) statements(list []ast.Stmt, s scope) (members []int, err error) {
	for _, statement := range list {
		var found []int
		switch statement := statement.(type) {
		case *ast.NodeStmt:
			w := r.node(statement.Node, s)
			r.nodes[w], err = merged(r.nodes[w], statement.Attrs)
			found = []int{w}
		case *ast.EdgeStmt:
			found, err = r.chain(statement, s)
		case *ast.Subgraph:
			found, err = r.statements(statement.Stmts, s)
		case *ast.AttrStmt:
			err = r.setDefaults(&s, statement)
		case *ast.Attr:
			r.setGraphAttribute(statement)
		}
		if err != nil {
			return nil, err
		}
		members = append(members, found...)
	}
	return members, nil
}

func (r *dotReader) setDefaults(s *scope, statement *ast.AttrStmt) (err error) {
	switch statement.Kind {
	case ast.NodeKind:
		s.node, err = merged(s.node, statement.Attrs)
	case ast.EdgeKind:
		s.edge, err = merged(s.edge, statement.Attrs)
	case ast.GraphKind:
		for _, attribute := range statement.Attrs {
			r.setGraphAttribute(attribute)
		}
	}
	return err
}

func (r *dotReader) setGraphAttribute(attribute *ast.Attr) {
	if dotText(attribute.Key) == "root" {
		r.root = dotText(attribute.Val)
	}
}

// maxAttributes keeps the copying of defaults in step with the text.
const maxAttributes = 256

// merged returns the attributes with more set. It leaves the old ones as they are, so nodes can share them.
func merged(old attributes, more []*ast.Attr) (attributes, error) {
	if len(more) == 0 {
		return old, nil
	}
	all := make(attributes, len(old)+len(more))
	maps.Copy(all, old)
	for _, attribute := range more {
		all[dotText(attribute.Key)] = dotText(attribute.Val)
	}
	if len(all) > maxAttributes {
		return nil, fmt.Errorf(`a node or an edge has more than %d attributes; list atoms as atoms="p, q"`, maxAttributes)
	}
	return all, nil
}

// dotText takes the quotes or the HTML off an identifier.
func dotText(id string) string {
	switch {
	case strings.HasPrefix(id, "<"):
		return htmlText(id[1 : len(id)-1])
	case !strings.HasPrefix(id, `"`):
		return id
	case !strings.Contains(id, `\`):
		return id[1 : len(id)-1]
	}
	escapes := strings.NewReplacer(`\"`, `"`, "\\\n", "", `\\`, `\`, `\neg`, "¬", `\lnot`, "¬",
		`\n`, "\n", `\l`, "\n", `\r`, "\n", `\{`, "{", `\}`, "}")
	return escapes.Replace(id[1 : len(id)-1])
}

func (r *dotReader) node(n *ast.Node, s scope) int {
	w := r.d.world(dotText(n.ID))
	if w == len(r.nodes) {
		r.nodes = append(r.nodes, s.node)
	}
	return w
}

func (r *dotReader) vertex(v ast.Vertex, s scope) ([]int, error) {
	if subgraph, ok := v.(*ast.Subgraph); ok {
		return r.statements(subgraph.Stmts, s)
	}
	return []int{r.node(v.(*ast.Node), s)}, nil
}

// chain reads "a -> {b c} -> d", and returns the nodes in it.
func (r *dotReader) chain(statement *ast.EdgeStmt, s scope) (members []int, err error) {
	style, err := merged(s.edge, statement.Attrs)
	if err != nil {
		return nil, err
	}
	tails, err := r.vertex(statement.From, s)
	if err != nil {
		return nil, err
	}
	members = append(members, tails...)
	for edge := statement.To; edge != nil; edge = edge.To {
		heads, err := r.vertex(edge.Vertex, s)
		if err != nil {
			return nil, err
		}
		r.edges += len(tails) * len(heads)
		if r.edges > maxProduct {
			return nil, fmt.Errorf("the DOT stands for more than %d edges", maxProduct)
		}
		r.connect(tails, heads, style, edge.Directed)
		members = append(members, heads...)
		tails = heads
	}
	return members, nil
}

func (r *dotReader) connect(tails, heads []int, style attributes, directed bool) {
	forward, back := r.directions(style, directed)
	r.d.noteRelation(&r.relation, style["label"])
	for _, w := range tails {
		for _, x := range heads {
			if forward {
				r.d.edge(w, x)
			}
			if back {
				r.d.edge(x, w)
			}
		}
	}
}

// directions says which ways an edge goes in the picture.
func (r *dotReader) directions(style attributes, directed bool) (forward, back bool) {
	switch direction := style["dir"]; {
	case strings.Contains(style["style"], "invis"):
		r.d.note("an invisible edge is read as layout, and not as part of the relation; remove it, or its style")
		return false, false
	case direction == "back":
		r.d.note(`an edge with dir=back is read as it is drawn, so "a -> b" means that b sees a; write "b -> a", or remove dir`)
		return false, true
	case direction == "none" && directed:
		r.d.note("an edge with dir=none is read as going both ways; write dir=both, or for one way, remove dir")
		return true, true
	case direction == "forward":
		return true, false
	default:
		return true, direction == "both" || !directed
	}
}

// withoutMarker reads the nodes' attributes. It leaves out a node that is only the tail of an arrow to the root.
func (r *dotReader) withoutMarker() *Description {
	marker := r.findMarker()
	d := newDescription()
	d.Notes = r.d.Notes
	for w, id := range r.d.Names {
		if w != marker {
			d.addAttributes(d.world(id), withName(r.nodes[w], id))
		}
	}
	for w, successors := range r.d.Edges {
		for _, x := range successors {
			if w != marker {
				d.edge(d.world(r.d.Names[w]), d.world(r.d.Names[x]))
			}
		}
	}
	if marker >= 0 {
		r.root = r.d.Names[r.d.Edges[marker][0]]
		d.note("%.40q is read as an arrow to the root, and not as a world; write root=%.40q, or for a world, give it another shape",
			r.d.Names[marker], r.root)
	}
	root, known := d.numbers[r.root]
	switch {
	case r.root == "":
	case known:
		d.Root = root
	default:
		d.note("root=%.40q names no node, and is passed over", r.root)
	}
	return d
}

// withName fills in the \N with which a label names its node.
func withName(node attributes, id string) attributes {
	if !strings.Contains(node["label"], `\N`) {
		return node
	}
	node = maps.Clone(node)
	node["label"] = strings.Replace(node["label"], `\N`, id, 1)
	return node
}

// findMarker looks for a node with no outline, one arrow out and none in. It gives -1 for none.
func (r *dotReader) findMarker() int {
	seen := make([]bool, len(r.nodes))
	for _, successors := range r.d.Edges {
		for _, x := range successors {
			seen[x] = true
		}
	}
	for w, node := range r.nodes {
		id := strings.Trim(r.d.Names[w], "_0")
		label, labelled := node["label"]
		unnamed := id == "" && r.d.Names[w] != "0" || among(id, rootWords) || labelled && label == "" && node["shape"] != "point"
		hidden := strings.Contains(node["style"], "invis") || among(node["shape"], "point none plain plaintext") && unnamed
		if hidden && !seen[w] && len(r.d.Edges[w]) == 1 {
			return w
		}
	}
	return -1
}
