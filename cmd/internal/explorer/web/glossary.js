/**
 * The terms of the page, in the order in which a student meets them. A term with a pattern
 * is marked wherever a sentence has it; the commonest words have none, as that would mark too much.
 * @type {Map<string, {title?: string, pattern?: string, means: string}>}
 */
export const glossary = new Map([
  ["A", {
    pattern: "(?<=¬|, |formula )A'*(?=[,.;:)\\]]|$| (?:is|has|in|at|to|and|so)\\b)",
    means: "The formula that you typed. So ¬A says that your formula is false, and a world that holds ¬A refutes it.",
  }],
  ["atom", {
    means: "A letter such as p or q. It stands for any statement, and each world makes it true or false.",
  }],
  ["box", {
    title: "□ and ◇",
    pattern: "(?:false|true) box(?:es)?",
    means: "□B is true at a world if B is true at every world that it sees. ◇B is true there if B is true at some world " +
      "that it sees, so ◇B is ¬□¬B. A false box is a □B that is false: the world sees some world with ¬B.",
  }],
  ["dotted box", {
    title: "⊡",
    means: "⊡B is short for □B ∧ B: B holds here, and at every world that this one sees.",
  }],
  ["subformula", {
    pattern: "[Ss]ubformulas?",
    means: "A part of a formula that is a formula itself. Those of □p → p are p, □p and □p → p.",
  }],
  ["logic", {
    means: "A set of theorems. Each logic here has its conditions on frames, and its theorems are the formulas that are " +
      "true at every world of every model on such a frame.",
  }],
  ["theorem", {
    title: "theorem, ⊢ and ⊬",
    pattern: "[Tt]heorems?|[⊢⊬]",
    means: "GL ⊢ A says that A is a theorem of GL: it has a proof from the axioms of GL. GL ⊬ A says that it has none, and" +
      " then A has a countermodel.",
  }],
  ["world", {
    means: "A point of a model. Each formula is true or false at each world.",
  }],
  ["sees", {
    means: "A world sees another if an arrow leads from it to the other. In a transitive logic pictures leave out the " +
      "arrows that follow from others, and in a reflexive one the loops.",
  }],
  ["frame", {
    pattern: "[Ff]rames?",
    means: "Some worlds, and the arrows between them, with nothing said of atoms. A frame validates a formula if that is " +
      "true at each of its worlds under every valuation.",
  }],
  ["valuation", {
    pattern: "[Vv]aluations?",
    means: "A choice of the atoms that are true at each world.",
  }],
  ["model", {
    means: "A frame together with a valuation. That settles the truth of every formula at every world.",
  }],
  ["forces", {
    title: "⊩ and ⊮",
    pattern: "[⊩⊮]|force[sd]",
    means: "w ⊩ B is read “w forces B”, and says that B is true at the world w. w ⊮ B says that B is false there.",
  }],
  ["root", {
    pattern: "[Rr]oot(?:s|ed)?",
    means: "The world that a question is about. A frame is rooted if each other world can be reached from one world along " +
      "the arrows.",
  }],
  ["dead end", {
    pattern: "[Dd]ead ends?",
    means: "A world that sees no world. Every □B is true there, even □⊥, as there is nowhere for B to fail. Every ◇B is " +
      "false there.",
  }],
  ["countermodel", {
    pattern: "[Cc]ountermodels?",
    means: "A model, on a frame of the logic, with the formula false at its root. One countermodel shows that the formula " +
      "is no theorem.",
  }],
  ["transitive", {
    pattern: "[Tt]ransitiv(?:e|ity)",
    means: "If u sees v and v sees w, then u sees w.",
  }],
  ["reflexive", {
    pattern: "[Rr]eflexiv(?:e|ity)",
    means: "Every world sees itself.",
  }],
  ["irreflexive", {
    pattern: "[Ii]rreflexiv(?:e|ity)",
    means: "No world sees itself. On a finite transitive frame, every path then comes to a dead end.",
  }],
  ["serial", {
    pattern: "[Ss]erial",
    means: "Every world sees some world.",
  }],
  ["symmetric", {
    pattern: "[Ss]ymmetr(?:ic|y)",
    means: "If u sees v, then v sees u.",
  }],
  ["antisymmetric", {
    pattern: "[Aa]ntisymmetric",
    means: "No two different worlds see each other.",
  }],
  ["completeness", {
    pattern: "[Cc]ompleteness",
    means: "Every formula that is no theorem has a countermodel. The proof makes one out of formulas: the canonical model.",
  }],
  ["subsentence", {
    pattern: "[Ss]ubsentences?",
    means: "A subformula of your formula, or the negation of one.",
  }],
  ["list", {
    pattern: "(?<!to )[Ll]ists?",
    means: "Some subsentences, taken as a description of a world: it says that all of them are true there.",
  }],
  ["consistent", {
    pattern: "(?<!PA is )(?:[Ii]n)?[Cc]onsistent",
    means: "A list is consistent if the logic does not prove that its members cannot all be true. [p; ¬p] is inconsistent " +
      "in every logic, and [□p; ¬□□p] is so in GL.",
  }],
  ["maximal", {
    pattern: "[Mm]aximal",
    means: "A list is maximal if it has, for each subformula, that subformula or its negation.",
  }],
  ["Lindenbaum", {
    title: "Lindenbaum's construction",
    pattern: "Lindenbaum's (?:construction|lemma)",
    means: "It makes a consistent list maximal. Take each subformula q in turn, and add q or ¬q. One of the two always " +
      "keeps the list consistent.",
  }],
  ["canonical model", {
    pattern: "[Cc]anonical (?:model|worlds?)",
    means: "The model whose worlds are all the maximal consistent lists, under the standard relation. An atom is true at " +
      "the lists that have it. The paper calls it the standard model.",
  }],
  ["standard relation", {
    pattern: "[Ss]tandard relation",
    means: "It says which lists see which. In GL, w sees x if x has both B and □B for each □B in w, and x has a box that w" +
      " denies.",
  }],
  ["witness", {
    pattern: "[Ww]itness(?:es)?",
    means: "If □B is false at a world, a witness is a world that it sees where B is false. The accessibility lemma says " +
      "that the canonical model always has one.",
  }],
  ["accessibility lemma", {
    pattern: "[Aa]ccessibility lemma|passes on",
    means: "A list passes on to those that it sees what its true boxes ask for. The lemma says that if it denies □B, " +
      "then all that it passes on is consistent with ¬B. So there is a witness.",
  }],
  ["truth lemma", {
    pattern: "[Tt]ruth lemma",
    means: "In the canonical model, a subformula is true at a world exactly if it is a member of that world's list. So a " +
      "list with ¬A is the root of a countermodel.",
  }],
  ["needed part", {
    pattern: "[Nn]eeded part",
    means: "The few worlds of the canonical model that the proof uses: one list with ¬A, a witness for each of its false " +
      "boxes, a witness for each of theirs, and so on.",
  }],
  ["generated", {
    title: "generated part",
    pattern: "generates|[Gg]enerated",
    means: "A world, with all the worlds that can be reached from it. Nothing else matters to what is true at that world.",
  }],
  ["card", {
    pattern: "[Cc]ards?",
    means: "A box in the picture of a canonical model. The worlds on one card have the same boxes and see the same worlds," +
      " so its arrows stand for the arrows of all of them.",
  }],
  ["class", {
    pattern: "[Cc]lass(?:es)?",
    means: "All the worlds, of all finite models, at which the same subformulas are true. Classes are found from frames " +
      "and lists from proofs, so completeness says that they are the same.",
  }],
  ["bound", {
    title: "the bound, 2ⁿ",
    pattern: "bound",
    means: "A formula with n subformulas has at most 2ⁿ maximal consistent lists. So if it has a countermodel, it has one " +
      "with at most 2ⁿ worlds.",
  }],
  ["decision diagram", {
    pattern: "decision diagram",
    means: "A compact way to hold a set of truth assignments that is too large to list.",
  }],
  ["bisimulation", {
    pattern: "[Bb]isimulations?|[Bb]isimilar",
    means: "A pairing of the worlds of two models. Paired worlds have the same atoms, and each step along an arrow from " +
      "one can be matched by a step from the other to a pair again. No formula tells paired worlds apart.",
  }],
  ["sequent", {
    pattern: "[Ss]equents?",
    means: "Γ ⇒ Δ says that if all of Γ hold, then one of Δ holds. Its members are x:B, for “B is true at x”, and xRy, for" +
      " “x sees y”.",
  }],
  ["label", {
    pattern: "[Ll]abels?",
    means: "The name of a world in a sequent, such as the w of w:□p.",
  }],
  ["derivation", {
    pattern: "[Dd]erivations?",
    means: "A tree of sequents. Each follows by a rule from those just above it, and those at the top are plainly true. " +
      "The one at the foot says that your formula is true at any world.",
  }],
  ["principal formula", {
    pattern: "[Pp]rincipal formulas?",
    means: "The member of a sequent that a rule takes apart.",
  }],
  ["G3KGL", {
    pattern: "G3K[A-Za-z0-9]*",
    means: "The paper's rules for sequents in GL: two for each connective, and one for each condition on frames. G3KS4 and" +
      " the like are those of the other logics.",
  }],
  ["open branch", {
    pattern: "[Oo]pen branch",
    means: "A branch of a search for a derivation on which no rule adds anything, though its sequent is not plainly true. " +
      "Its labels are the worlds of a countermodel.",
  }],
  ["certificate", {
    pattern: "[Cc]ertificates?",
    means: "A proof in short steps that is made for a program to check. Each step is a clause: a disjunction of " +
      "subformulas and their negations.",
  }],
  ["sequent engine", {
    means: "Searches for a derivation in G3KGL, from your formula upwards. If it fails, an open branch gives a " +
      "countermodel.",
  }],
  ["lemma engine", {
    means: "Tries to build a countermodel world by world, and learns a lemma from each failure. If all tries fail, the " +
      "lemmas are a certificate. It is the fastest of the four.",
  }],
  ["canonical engine", {
    means: "Builds the canonical model, or its needed part, and looks for a world with ¬A.",
  }],
  ["enumerate engine", {
    means: "Uses no proofs. It tries the small frames one by one, and covers all the others up to the bound by sorting " +
      "their worlds into classes.",
  }],
  ["Euclidean", {
    pattern: "Euclidean",
    means: "A frame is Euclidean if any two worlds that one world sees also see each other, and themselves. The axiom " +
      "◇p → □◇p is valid on just these frames.",
  }],
  ["global premise", {
    pattern: "[Gg]lobal premises?|(?<=Γ )holds at every world",
    means: "A formula that is assumed at every world of a model, and not only at its root. From p → □p as a global premise, " +
      "K gives p → □□p. From the same at the root alone, it does not.",
  }],
  ["Gödel's translation", {
    pattern: "Gödel's translation",
    means: "It puts □ before each atom, ¬, → and ↔. Intuitionistic logic, IPC, proves a formula exactly if Grz proves its " +
      "translation.",
  }],
  ["persistent", {
    pattern: "persistent",
    means: "In a model of IPC, an atom that is true at a world is true at every world that it sees: what is proved stays proved.",
  }],
  ["PA", {
    pattern: "PA",
    means: "Peano arithmetic, the usual axioms for the natural numbers. Read □ as “PA proves”, and the theorems of GL are " +
      "just what PA can prove about its own proofs.",
  }],
  ["provable", {
    pattern: "(?:un)?provable",
    means: "In the reading in arithmetic, □B says that B has a proof in PA. So ¬□⊥ says that PA is consistent.",
  }],
  ["letterless", {
    pattern: "[Ll]etterless",
    means: "A formula with no atoms, such as ¬□⊥. In GL its truth at a world depends only on the height of that world.",
  }],
  ["height", {
    pattern: "[Hh]eights?",
    means: "The number of arrows on the longest path from a world. A dead end has height 0.",
  }],
  ["fixed point", {
    pattern: "[Ff]ixed points?",
    means: "A formula without p that can be put for p to make p ↔ F(p) a theorem. That of ¬□p is ¬□⊥: “I am not provable” " +
      "says just that PA is consistent.",
  }],
  ["modalised", {
    pattern: "[Mm]odalised",
    means: "An atom is modalised in a formula if each of its occurrences lies under a □ or a ◇. Then the formula has a " +
      "fixed point in that atom.",
  }],
  ["interpolant", {
    pattern: "[Ii]nterpolants?",
    means: "For a theorem A → B, a formula I for which A → I and I → B are theorems, and that has only atoms of both A and B. " +
      "Craig's theorem says that there is one.",
  }],
  ["uniform interpolant", {
    pattern: "[Uu]niform interpolants?|strongest consequence",
    means: "All that A says about the atoms other than p: a formula without p that follows from A, and that implies every other " +
      "such formula. So it is an interpolant for each B without p at once.",
  }],
  ["agent", {
    means: "A player of the prisoner's dilemma, who must cooperate or defect. It reads its opponent's definition, and decides by " +
      "what PA proves about it.",
  }],
  ["PA + k", {
    pattern: "PA \\+ \\d+",
    means: "PA with k steps of consistency. PA + 1 adds that PA is consistent, which is ¬□⊥; PA + 2 adds that PA + 1 is, " +
      "which is ¬□□⊥; and so on.",
  }],
]);
