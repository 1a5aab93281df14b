package render

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
)

// maxTikZPoints is a little under the largest length that TeX can hold.
const maxTikZPoints = 15000

type tikzWriter struct {
	*Picture
	*layout
	strings.Builder
}

// TeXOptions are the options of LaTeX output. The zero value gives a whole document.
type TeXOptions struct {
	Fragment bool // only the part to \input in another document
}

// TikZ writes the picture for LaTeX, at Graphviz's coordinates. It defines its
// own colours and styles. A fragment needs the packages tikz, amsmath and amssymb.
func (p *Picture) TikZ(ctx context.Context, o TeXOptions) ([]byte, error) {
	plain, err := p.layOut(ctx, "plain")
	if err != nil {
		return nil, err
	}
	l, err := p.readLayout(plain)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(l.nodes, func(b box) bool { return max(b.centre.x+b.width, b.centre.y+b.height) > maxTikZPoints }) {
		return nil, fmt.Errorf("the picture is more than %d points across, which TeX cannot set; write SVG or PDF", maxTikZPoints)
	}
	w := &tikzWriter{Picture: p, layout: l}
	if o.Fragment {
		w.printf("%% Needs \\usepackage{tikz,amsmath,amssymb}.\n")
	} else {
		w.printf("\\documentclass[border=8pt]{standalone}\n\\usepackage{tikz,amsmath,amssymb}\n\\begin{document}\n")
	}
	w.begin()
	for i := range p.nodes {
		w.node(i)
	}
	for i := len(p.groups); i > 0; i-- { // an inner group comes later, and is needed first
		w.group(i)
	}
	for _, e := range p.edges {
		if e.stroke != hidden {
			w.edge(e)
		}
	}
	if footer := p.footer(); len(footer) > 0 {
		var lines []line
		for _, t := range footer {
			lines = append(lines, line{text: t})
		}
		w.printf("\\node[align=center, below=8bp] at (current bounding box.south) {%s};\n", w.label(lines))
	}
	if w.printf("\\end{tikzpicture}\n"); !o.Fragment {
		w.printf("\\end{document}\n")
	}
	return []byte(w.String()), nil
}

func (w *tikzWriter) printf(format string, arguments ...any) {
	fmt.Fprintf(&w.Builder, format, arguments...)
}

func toneName(t tone) string {
	return [...]string{"loebink", "loebtrue", "loebfalse", "loebaccent", "loebmuted"}[t]
}

func (w *tikzWriter) begin() {
	w.printf(`\usetikzlibrary{fit}%%
\begin{tikzpicture}[x=1bp, y=1bp, >=stealth,
  world/.style={draw=loebline, fill=loebfill, text=loebink, rounded corners=6bp, align=center, inner sep=3bp},
  point/.style={circle, fill=loebline, inner sep=0bp},
  card/.style={world, sharp corners, outer sep=0bp},
  cell/.style={card, fill=white},
  marked/.style={line width=1.4bp, fill=loebmarked},
  group/.style={draw=loebfaint, rounded corners=8bp, inner sep=10bp},
  tile/.style={group, inner sep=6bp},
  cluster/.style={group, draw=loebline, inner sep=7bp},
  branch/.style={draw=loebline, line width=0.7bp},
  open branch/.style={branch, line width=2.2bp},
  sees/.style={branch, ->},
  sees both ways/.style={branch, <->},
  sees all/.style={branch, line width=2.2bp, -latex},
  related/.style={dashed}]
`)
	colours := w.palette()
	define := func(name, digits string) { w.printf("\\definecolor{%s}{HTML}{%s}\n", name, strings.ToUpper(digits)) }
	for t, digits := range colours.tones {
		define(toneName(tone(t)), digits)
	}
	define("loebline", colours.outline)
	define("loebfill", colours.fill)
	define("loebmarked", colours.marked)
	define("loebfaint", colours.faint)
}

func (w *tikzWriter) label(lines []line) string {
	rows := make([]string, len(lines))
	for i, l := range lines {
		if rows[i] = "{" + l.latex + "}"; l.bold {
			rows[i] = `{\bfseries\boldmath ` + l.latex + "}"
		}
		if l.tone != ink {
			rows[i] = `\textcolor{` + toneName(l.tone) + "}" + rows[i]
		}
	}
	return strings.Join(rows, `\\[2bp] `)
}

func (w *tikzWriter) place(style, name string, at box, lines []line, marked bool) {
	if marked {
		style += ", marked"
	}
	w.printf("\\node[%s, minimum width=%.1fbp, minimum height=%.1fbp] (%s) at (%.1f,%.1f) {%s};\n",
		style, at.width, at.height, name, at.centre.x, at.centre.y, w.label(lines))
}

func (w *tikzWriter) node(i int) {
	n, at, name := w.Picture.nodes[i], w.layout.nodes[i], fmt.Sprint("n", i)
	switch {
	case n.cells != nil:
		boxes, cells := w.divide(n, at)
		w.place("card", name, boxes, n.lines, false)
		for _, marked := range [...]bool{false, true} { // a thick border goes on top
			for j, c := range n.cells {
				if c.marked == marked {
					w.place("cell", fmt.Sprint(name, "c", j), cells[j], c.lines, marked)
				}
			}
		}
		w.printf("\\node[fit=(%s)(%[1]sc0)(%[1]sc%d), inner sep=0bp] (%[1]sall) {};\n", name, len(cells)-1)
	case n.lines == nil && n.heading:
		w.printf("\\coordinate (%s) at (%.1f,%.1f);\n", name, at.centre.x, at.centre.y)
	case n.heading:
		w.place("inner sep=1bp", name, at, n.lines, false)
	case n.lines == nil:
		w.place("point", name, at, nil, false)
	default:
		w.place("world", name, at, n.lines, n.marked)
	}
}

// divide cuts a card's box as its table in DOT is cut.
func (w *tikzWriter) divide(n node, whole box) (boxes box, cells []box) {
	size, count := w.measure(n), float64(len(n.cells))
	ahead := [...]float64{Up: 1, Down: -1, Right: 1, Left: -1}[w.options.Direction]
	boxes = whole
	for i := range n.cells {
		c, along := whole, (float64(i)+0.5)/count-0.5
		if w.options.Direction < Right {
			c.width, c.height = whole.width/count, float64(size.cellHeight)
			c.centre = point{whole.centre.x + along*whole.width, whole.centre.y - ahead*(whole.height-c.height)/2}
			boxes.height, boxes.centre.y = whole.height-c.height, whole.centre.y+ahead*c.height/2
		} else {
			c.width, c.height = float64(size.cellWidth), whole.height/count
			c.centre = point{whole.centre.x - ahead*(whole.width-c.width)/2, whole.centre.y - along*whole.height}
			boxes.width, boxes.centre.x = whole.width-c.width, whole.centre.x+ahead*c.width/2
		}
		cells = append(cells, c)
	}
	return boxes, cells
}

func (w *tikzWriter) group(number int) {
	var members strings.Builder
	for i, n := range w.Picture.nodes {
		if n.group == number {
			fmt.Fprintf(&members, "(n%d)", i)
		}
	}
	for i, g := range w.groups {
		if g.parent == number {
			fmt.Fprintf(&members, "(g%d)", i+1)
		}
	}
	if g := w.groups[number-1]; g.strong {
		w.printf("\\node[cluster, fit=%s] (g%d) {};\n", &members, number)
	} else if g.label == nil {
		w.printf("\\node[tile, fit=%s] (g%d) {};\n", &members, number)
	} else {
		w.printf("\\node[group, fit=%s, label=above:{%s}] (g%d) {};\n", &members, w.label(g.label), number)
	}
}

func (w *tikzWriter) edge(e edge) {
	style := [...]string{"sees", "branch, <-", "sees both ways", "sees all", "branch", "open branch", "", "related, " + toneName(e.tone)}[e.stroke]
	from, to := w.anchor(e, e.from, true), w.anchor(e, e.to, false)
	spline := w.takeSpline(e)
	if len(spline) < 4 {
		w.printf("\\draw[%s] (%s) -- (%s);\n", style, from, to)
		return
	}
	w.printf("\\draw[%s] (%s)", style, from)
	for i := 1; i+2 < len(spline); i += 3 {
		stop := to
		if i+5 < len(spline) {
			stop = fmt.Sprintf("%.1f,%.1f", spline[i+2].x, spline[i+2].y)
		}
		w.printf(" .. controls (%.1f,%.1f) and (%.1f,%.1f) .. (%s)", spline[i].x, spline[i].y, spline[i+1].x, spline[i+1].y, stop)
	}
	w.printf(";\n")
}

// takeSpline finds the curve of an edge. The layout does not name ports, so
// among those to one card it is the one that ends nearest the cell.
func (w *tikzWriter) takeSpline(e edge) []point {
	splines := w.splines[[2]int{e.from.node, e.to.node}]
	if len(splines) == 0 {
		return nil
	}
	if e.to.cell == wholeNode {
		return splines[0]
	}
	_, cells := w.divide(w.Picture.nodes[e.to.node], w.layout.nodes[e.to.node])
	distance := func(spline []point) float64 {
		if len(spline) == 0 {
			return maxTikZPoints * maxTikZPoints
		}
		dx, dy := spline[len(spline)-1].x-cells[e.to.cell].centre.x, spline[len(spline)-1].y-cells[e.to.cell].centre.y
		return dx*dx + dy*dy
	}
	return slices.MinFunc(splines, func(a, b []point) int { return cmp.Compare(distance(a), distance(b)) })
}

func (w *tikzWriter) anchor(e edge, at end, tail bool) string {
	name, n := fmt.Sprint("n", at.node), w.Picture.nodes[at.node]
	switch {
	case at.group:
		return fmt.Sprint("g", n.group)
	case n.cells == nil:
		return name
	case at.cell != wholeNode:
		name += fmt.Sprint("c", at.cell)
	case !tail || e.stroke == bothWays:
		name += "all"
	}
	if w.cyclic {
		return name
	}
	side := w.options.Direction
	if !tail {
		side ^= 1
	}
	return name + "." + [...]string{"north", "south", "east", "west"}[side]
}
