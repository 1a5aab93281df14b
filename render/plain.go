package render

import (
	"errors"
	"strconv"
	"strings"
)

// This file reads Graphviz's plain format, with lengths turned into points.

type point struct{ x, y float64 }

type box struct {
	centre        point
	width, height float64
}

type layout struct {
	nodes []box
	// splines holds the curves from one node to another: a start, then two
	// control points and an end for each part.
	splines map[[2]int][][]point
}

func (p *Picture) readLayout(plain []byte) (*layout, error) {
	l := &layout{nodes: make([]box, len(p.nodes)), splines: map[[2]int][][]point{}}
	var err error
	number := func(field string) float64 {
		value, problem := strconv.ParseFloat(field, 64)
		err = errors.Join(err, problem)
		return 72 * value
	}
	// The DOT library names groups and then nodes, counting from 1.
	node := func(field string) int {
		name, _, _ := strings.Cut(field, ":")
		i, _ := strconv.Atoi(strings.TrimPrefix(name, "n"))
		if i -= len(p.groups) + 1; i < 0 || i >= len(p.nodes) {
			i, err = 0, errors.New("the layout names a node that the picture lacks")
		}
		return i
	}
	placed := 0
	for row := range strings.Lines(strings.ReplaceAll(string(plain), "\\\n", "")) {
		switch f := strings.Fields(row); {
		case len(f) >= 6 && f[0] == "node":
			l.nodes[node(f[1])] = box{point{number(f[2]), number(f[3])}, number(f[4]), number(f[5])}
			placed++
		case len(f) >= 4 && f[0] == "edge":
			var spline []point
			count, _ := strconv.Atoi(f[3])
			for i := 0; i < count && 5+2*i < len(f); i++ {
				spline = append(spline, point{number(f[4+2*i]), number(f[5+2*i])})
			}
			ends := [2]int{node(f[1]), node(f[2])}
			l.splines[ends] = append(l.splines[ends], spline)
		}
	}
	if err == nil && placed != len(p.nodes) {
		err = errors.New("the layout leaves a node out")
	}
	return l, err
}
