package formula

// This file lists how people spell each token, in every notation that is read.

type kind uint8

const (
	kindEnd kind = iota
	kindAtom
	kindConstant
	kindPrefix
	kindInfix
	kindOpen
	kindClose
	kindComma
	kindTurnstile
	kindQuote      // the word Atom, before a quoted name
	kindSpace      // layout, with no meaning
	kindQuantifier // always an error, as is kindDenial
	kindDenial
)

type meaning struct {
	kind kind
	op   Op
}

// longestSymbol is the length in bytes of the longest spelling in symbol.
const longestSymbol = 7

// symbol reads punctuation.
func symbol(text string) (meaning, bool) {
	switch text {
	case "~", "!", "-", "¬", "∼", "˜", "−", "–", "￢", "～":
		return meaning{kindPrefix, OpNot}, true
	case "[]", "□", "◻", "☐", "▢", "⬜", "◽", "▫", "❏":
		return meaning{kindPrefix, OpBox}, true
	case "<>", "◇", "◊", "⋄", "♢", "⬦", "♦", "⟨⟩":
		return meaning{kindPrefix, OpDiamond}, true
	case "[+]", "[.]", "⊡":
		return meaning{kindPrefix, OpDotbox}, true
	case "&", "&&", "/\\", "^", "∧", "⋀", "·", "＆":
		return meaning{kindInfix, OpAnd}, true
	case "|", "||", "\\/", "∨", "⋁":
		return meaning{kindInfix, OpOr}, true
	case "->", "-->", "=>", "==>", "–>", "—>", "−>", "→", "⟶", "⊃", "⇒", "⟹", "➝", "➔":
		return meaning{kindInfix, OpImp}, true
	case "<->", "<-->", "<=>", "<==>", "<–>", "<—>", "<−>", "↔", "⟷", "≡", "⇔", "⟺":
		return meaning{kindInfix, OpIff}, true
	case "_|_", "⊥", "⟂":
		return meaning{kindConstant, OpFalse}, true
	case "⊤":
		return meaning{kindConstant, OpTrue}, true
	case "(", "[", "{", "（", "\\{":
		return meaning{kind: kindOpen}, true
	case ")", "]", "}", "）", "\\}":
		return meaning{kind: kindClose}, true
	case ",":
		return meaning{kind: kindComma}, true
	case "|-", "|--", "|=", "⊢", "⊨", "⊧":
		return meaning{kind: kindTurnstile}, true
	case "⊬", "⊭", "|/-":
		return meaning{kind: kindDenial}, true
	case "∀", "∃":
		return meaning{kind: kindQuantifier}, true
	case "$", "`", ";;", "{}", "\\(", "\\)", "\\[", "\\]", "\\,", "\\;", "\\:", "\\!", "\\ ":
		return meaning{kind: kindSpace}, true
	case "\\&":
		return meaning{kindInfix, OpAnd}, true
	}
	return meaning{}, false
}

// word reads a reserved word. An atom of such a name has to be quoted.
func word(text string) (meaning, bool) {
	switch text {
	case "false", "False", "FALSE", "F":
		return meaning{kindConstant, OpFalse}, true
	case "true", "True", "TRUE", "T":
		return meaning{kindConstant, OpTrue}, true
	case "not", "Not", "NOT":
		return meaning{kindPrefix, OpNot}, true
	case "box", "Box", "BOX":
		return meaning{kindPrefix, OpBox}, true
	case "dia", "Dia", "DIA", "Diam", "diamond", "Diamond":
		return meaning{kindPrefix, OpDiamond}, true
	case "Dotbox":
		return meaning{kindPrefix, OpDotbox}, true
	case "and", "AND":
		return meaning{kindInfix, OpAnd}, true
	case "or", "OR":
		return meaning{kindInfix, OpOr}, true
	case "implies", "IMPLIES":
		return meaning{kindInfix, OpImp}, true
	case "iff", "IFF":
		return meaning{kindInfix, OpIff}, true
	case "Atom":
		return meaning{kind: kindQuote}, true
	}
	return meaning{}, false
}

// command reads a LaTeX command, given without its backslash.
func command(name string) (meaning, bool) {
	switch name {
	case "bot", "perp", "lfalse":
		return meaning{kindConstant, OpFalse}, true
	case "top", "ltrue":
		return meaning{kindConstant, OpTrue}, true
	case "neg", "lnot", "sim":
		return meaning{kindPrefix, OpNot}, true
	case "Box", "square":
		return meaning{kindPrefix, OpBox}, true
	case "Diamond", "diamond", "lozenge", "diamondsuit":
		return meaning{kindPrefix, OpDiamond}, true
	case "boxdot":
		return meaning{kindPrefix, OpDotbox}, true
	case "land", "wedge":
		return meaning{kindInfix, OpAnd}, true
	case "lor", "vee":
		return meaning{kindInfix, OpOr}, true
	case "to", "rightarrow", "longrightarrow", "Rightarrow", "Longrightarrow", "implies", "supset", "lif":
		return meaning{kindInfix, OpImp}, true
	case "leftrightarrow", "longleftrightarrow", "Leftrightarrow", "Longleftrightarrow", "iff", "equiv", "liff":
		return meaning{kindInfix, OpIff}, true
	case "vdash", "models", "vDash":
		return meaning{kind: kindTurnstile}, true
	case "nvdash", "nvDash":
		return meaning{kind: kindDenial}, true
	case "forall", "exists":
		return meaning{kind: kindQuantifier}, true
	case "left", "right", "big", "bigl", "bigr", "Big", "Bigl", "Bigr", "bigg", "biggl", "biggr",
		"quad", "qquad", "displaystyle", "textstyle", "mathord", "mathop", "mathbin", "mathrel",
		"mathit", "mathrm", "mathsf", "mathbf", "mathbb", "text", "textsf", "textbf":
		return meaning{kind: kindSpace}, true
	}
	return meaning{}, false
}
