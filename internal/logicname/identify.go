package logicname

import (
	"slices"
	"strings"
)

// The tables are strings of names parted by spaces, which cost nothing at start-up.
const (
	// synonyms has the other names that authors give to our logics. Their letter case matters.
	synonyms = "KW=GL K4W=GL KL=GL K4L=GL K4LR=GL PRL=GL PrL=GL S4Grz=Grz S4GRZ=Grz KGrz=Grz KT4Grz=Grz SDL=KD " +
		"DB=KDB D4=KD4 D5=KD5 D45=KD45 IPC=IPC IPL=IPC Int=IPC INT=IPC LJ=IPC NJ=IPC"
	// others has well-known logics and theories that are not ours.
	others = "S1 S2 S3 S6 S7 GLS GLP GLB GLA GLT Go wGrz wK4 Triv Ver KH KHen Alt1 " +
		"CPC CPL Cl CL KC LC LK NK IK IS4 IS5 CK CS4 iK iK4 iGL iSL IL ILM ILP ILW " +
		"EM EC EN EMC EMN ECN PDL LTL CTL PA HA PRA EA ZF ZFC"
	// extensions has what is added to a logic's name to name a stronger one, as in S4.3 and GLPoint2.
	extensions = ". Point Dot McK Grz Alt Lin lin M Z"
)

// Identify reports whether name, as an author writes it, is a logic's. If that
// logic is one of ours, it also returns the standard spelling.
func Identify(name string) (standard string, isLogic bool) {
	if Reserved(name) {
		return Standard(name)
	}
	for row := range strings.FieldsSeq(synonyms) {
		if synonym, standard, _ := strings.Cut(row, "="); synonym == name {
			return standard, true
		}
	}
	if axioms, ok := strings.CutPrefix(name, "K"); ok && strings.Trim(axioms, "DTB45") == "" {
		return OfAxioms(axioms), true
	}
	return "", slices.Contains(strings.Fields(others), name) || isExtension(name)
}

func isExtension(name string) bool {
	for base := range strings.FieldsSeq("K4 KD4 KT S4 S5 GL Grz") {
		added, ok := strings.CutPrefix(name, base)
		if ok && slices.Contains(strings.Fields(extensions), withoutNumber(added)) {
			return true
		}
	}
	return false
}

// withoutNumber turns Point3 into Point, and .3.1 into a stop.
func withoutNumber(added string) string {
	if strings.HasPrefix(added, ".") {
		return "."
	}
	return strings.TrimRight(added, "0123456789")
}
