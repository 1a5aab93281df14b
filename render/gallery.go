package render

import (
	"github.com/loeb-logic/loeb/formula"
	"github.com/loeb-logic/loeb/semantics"
)

// Gallery draws frames on a grid. If f is not nil, valid says of each frame
// whether f is valid on it.
func Gallery(frames []*semantics.Frame, f *formula.Formula, valid []bool, o Options) (*Picture, error) {
	if err := o.admit(len(frames), 1, "frames", "--rooted, --trees, --validating and --refuting choose fewer"); err != nil {
		return nil, err
	}
	p := newPicture(o)
	for p.columns = 1; p.columns*p.columns < len(frames)*3/2; {
		p.columns++
	}
	if len(frames) == 0 {
		p.addNode(node{lines: []line{{text: words("No such frame")}}})
	} else {
		p.say(plural(int64(len(frames)), "frame"), " of ", o.Logic, " on ", plural(int64(frames[0].Len()), "world"), ", up to isomorphism")
	}
	yes, no := math("✓", `\checkmark`), math("✗", `\times`)
	if f != nil {
		p.legend.reserve(f)
		p.say(yes, " validates ", p.legend.write(f, captionColumns), "; ", no, " does not.")
	}
	for i, frame := range frames {
		label := line{text: join(i + 1), tone: muted}
		if f != nil && valid[i] {
			label = line{text: join(i+1, " ", yes), tone: truth}
		} else if f != nil {
			label = line{text: join(i+1, " ", no), tone: falsehood}
		}
		first, group := len(p.nodes), p.addGroup(group{label: []line{label}})
		for range frame.Len() {
			p.addNode(node{group: group})
		}
		p.drawRelation(frame, first, 0)
	}
	return p, nil
}
