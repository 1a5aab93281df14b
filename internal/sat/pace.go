package sat

// A pace says, within one question, who decides and when to restart.
//
// The guide's fixed order wins where a problem has a structure for it to follow,
// and activity wins elsewhere. So a hard question gives them turns, which grow
// longer. The one whose clauses were longer in its last turn gets a small share.
type pace struct {
	active bool // activity decides before the guide does

	conflicts, literals int        // of the clauses that were learned in this turn
	meanSize            [2]float64 // in the last turn of the guide, and of activity
	span, turnEnd       int        // in conflicts

	restart      int // the count of conflicts at which the next is due
	luby, length int
}

const (
	firstTurn   = 64      // conflicts; nearly every question ends within the guide's first
	longestTurn = 1 << 16 // the guide's turn has no restart, so no clause is dropped in it
	loserShare  = 16      // one part in so many
	restartUnit = 512     // conflicts, times Luby's sequence
)

func newPace() pace {
	return pace{span: firstTurn, turnEnd: firstTurn, restart: firstTurn, luby: 1, length: 1}
}

func (p *pace) count(clause []Literal) {
	p.conflicts, p.literals = p.conflicts+1, p.literals+len(clause)
}

func (p *pace) due() bool { return p.conflicts >= p.restart }

// advance plans the run that follows a restart.
func (p *pace) advance() {
	if p.conflicts >= p.turnEnd {
		p.nextTurn()
	}
	if p.restart = p.turnEnd; !p.active {
		return
	}
	p.restart = min(p.restart, p.conflicts+restartUnit*p.length)
	if p.luby&-p.luby == p.length { // Luby's sequence, by Knuth's reluctant doubling
		p.luby, p.length = p.luby+1, 1
	} else {
		p.length *= 2
	}
}

func (p *pace) nextTurn() {
	ended := 0
	if p.active {
		ended = 1
	} else {
		p.span = min(2*p.span, longestTurn)
	}
	p.meanSize[ended] = float64(p.literals) / float64(p.conflicts)
	if p.turnEnd = p.span; p.meanSize[1-ended] > p.meanSize[ended] {
		p.turnEnd = max(p.span/loserShare, firstTurn)
	}
	p.active, p.conflicts, p.literals = !p.active, 0, 0
}
