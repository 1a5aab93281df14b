package main

import (
	"bytes"
	"fmt"
	"html"
	"math"
	"time"
)

// The plot's measures, in pixels.
const (
	plotWidth, plotHeight = 720, 400
	plotLeft, plotRight   = 64, plotWidth - 24
	plotTop, plotBottom   = 16, plotHeight - 52
	legendLine            = 20
)

// shortestTime is where the axis of time starts. No process ends much sooner.
const shortestTime = 2 * time.Millisecond

// A plot maps counts and times to its pixels.
type plot struct {
	bytes.Buffer
	problems int
	limit    time.Duration
}

func (p *plot) x(solved int) float64 {
	return plotLeft + (plotRight-plotLeft)*float64(solved)/float64(p.problems)
}

func (p *plot) y(t time.Duration) float64 {
	t = min(max(t, shortestTime), p.limit)
	return plotBottom - (plotBottom-plotTop)*math.Log(ratio(t, shortestTime))/math.Log(ratio(p.limit, shortestTime))
}

func (p *plot) line(format string, arguments ...any) { fmt.Fprintf(p, format+"\n", arguments...) }

func (p *plot) label(x, y float64, anchor, colour, text string) {
	p.line(`<text x="%.0f" y="%.0f" text-anchor="%s" fill="%s">%s</text>`, x, y, anchor, colour, html.EscapeString(text))
}

// cactus draws, in SVG, how many problems each contender solves within each time.
func cactus(t tally, limit time.Duration) []byte {
	p := &plot{problems: len(t), limit: limit}
	p.line(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="DejaVu Sans, sans-serif" font-size="13">`,
		plotWidth, plotHeight)
	p.line(`<rect width="100%%" height="100%%" fill="white"/>`)
	p.axes()
	colours := []string{"#0b5cad", "#b3400f", "#1b7a43", "#7a3fa0", "#555555"}
	contenders := t.contenders()
	for i, contender := range contenders {
		colour := colours[i%len(colours)]
		solved, tried := t.times(contender)
		p.curve(solved, colour)
		height := float64(plotBottom + legendLine/2 - legendLine*(len(contenders)-i)) // the curves rise, and leave this corner free
		p.label(plotRight-12, height, "end", colour, fmt.Sprintf("%s: %d of %d", contender, len(solved), tried))
	}
	p.line("</svg>")
	return p.Bytes()
}

func (p *plot) axes() {
	const ink, grid = "#333333", "#dddddd"
	for t := 10 * time.Millisecond; t <= p.limit; t *= 10 {
		p.line(`<path d="M%d %.1fH%d" stroke="%s"/>`, plotLeft, p.y(t), plotRight, grid)
		p.label(plotLeft-8, p.y(t)+4, "end", ink, t.String())
	}
	step := int(math.Pow(10, math.Floor(math.Log10(float64(p.problems)/2+1))))
	for solved := 0; solved <= p.problems; solved += step {
		p.line(`<path d="M%.1f %dV%d" stroke="%s"/>`, p.x(solved), plotTop, plotBottom, grid)
		p.label(p.x(solved), plotBottom+18, "middle", ink, fmt.Sprint(solved))
	}
	p.line(`<path d="M%d %dV%dH%d" fill="none" stroke="%s"/>`, plotLeft, plotTop, plotBottom, plotRight, ink)
	p.label((plotLeft+plotRight)/2, plotHeight-10, "middle", ink, "problems solved, each within the time on the left")
}

func (p *plot) curve(times []time.Duration, colour string) {
	p.WriteString(`<polyline points="`)
	for i, t := range times {
		fmt.Fprintf(p, "%.0f,%.0f ", p.x(i+1), p.y(t))
	}
	p.line(`" fill="none" stroke="%s" stroke-width="2"/>`, colour)
}
