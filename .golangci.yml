version: "2"

run:
  build-tags: [checkset]

linters:
  default: standard
  enable:
    - depguard
    - errorlint
    - gochecknoglobals
    - gochecknoinits
    - forbidigo
    - gocritic
    - lll
    - misspell
    - nolintlint
    - revive
    - unconvert
    - unparam
  settings:
    # Plain before short: one step to a line.
    gocritic:
      disable-all: true
      enabled-checks:
        - initClause # a call hidden in the header of an if or a switch
        - sloppyReassign # an assignment hidden there
        - boolExprSimplify
        - nestingReduce
    forbidigo:
      forbid:
        - pattern: ^rapid\.Check$
          msg: use property.Check, which fixes the seed
    lll:
      line-length: 140
    misspell:
      locale: UK
      mode: restricted
    errcheck:
      exclude-functions:
        # Text for a person goes through a buffer, whose Flush is checked, or to stderr.
        - fmt.Fprint
        - fmt.Fprintf
        - fmt.Fprintln
        # These are deferred on what was only read, or is scratch.
        - (*os.File).Close
        - os.Remove
        - os.RemoveAll
    # The engines must stay independent of each other, and the checkers of every
    # search. Each rule lists all that a package may import of ours.
    depguard:
      rules:
        formula:
          files: ["**/formula/*.go", "!$test"]
          list-mode: lax
          deny: &ours
            - pkg: github.com/loeb-logic/loeb
              desc: see docs/architecture.md for what this package may import
          allow:
            - github.com/loeb-logic/loeb/internal/logicname$
            - github.com/loeb-logic/loeb/internal/lookalike$
            - github.com/loeb-logic/loeb/internal/pasted$
            - github.com/loeb-logic/loeb/internal/tex$
            - github.com/loeb-logic/loeb/internal/textwidth$
        semantics:
          files: ["**/semantics/*.go", "**/internal/kernel/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/internal/bitset$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/jsonio$
            - github.com/loeb-logic/loeb/internal/kernel$
            - github.com/loeb-logic/loeb/internal/logicname$
            - github.com/loeb-logic/loeb/internal/logics$
            - github.com/loeb-logic/loeb/internal/modelfile$
        checkers:
          files: ["**/proof/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
            - github.com/loeb-logic/loeb/internal/jsonio$
        sequent-and-hilbert:
          files: ["**/proof/sequent/*.go", "**/proof/hilbert/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/proof$
            - github.com/loeb-logic/loeb/internal/bitset$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
        lemma:
          files: ["**/proof/lemma/*.go", "**/internal/sat/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/proof$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
            - github.com/loeb-logic/loeb/internal/sat$
            - github.com/loeb-logic/loeb/internal/aside$
        no-prover:
          files: ["**/canonical/*.go", "**/internal/shrink/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/internal/bitset$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
            - github.com/loeb-logic/loeb/internal/kernel$
            - github.com/loeb-logic/loeb/internal/shrink$
        enumerate:
          files: ["**/enumerate/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/internal/bitset$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
            - github.com/loeb-logic/loeb/internal/kernel$
            - github.com/loeb-logic/loeb/internal/shrink$
            - github.com/loeb-logic/loeb/internal/smallest$
            - github.com/loeb-logic/loeb/internal/symbolic$
        symbolic:
          files: ["**/internal/symbolic/*.go", "**/internal/bdd/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/internal/bdd$
            - github.com/loeb-logic/loeb/internal/bitset$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
        smallest:
          files: ["**/internal/smallest/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
            - github.com/loeb-logic/loeb/internal/sat$
        layered:
          files: ["**/internal/layered/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/internal/posed$
        render:
          files: ["**/render/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/canonical$
            - github.com/loeb-logic/loeb/proof$
            - github.com/loeb-logic/loeb/proof/hilbert$
            - github.com/loeb-logic/loeb/internal/bitset$
            - github.com/loeb-logic/loeb/internal/budget$
            - github.com/loeb-logic/loeb/internal/posed$
            - github.com/loeb-logic/loeb/internal/child$
            - github.com/loeb-logic/loeb/internal/plural$
            - github.com/loeb-logic/loeb/internal/tex$
            - github.com/loeb-logic/loeb/internal/textwidth$
        # The three storeys. Go itself keeps cmd/internal from all that is outside cmd.
        utilities-stay-below-the-library:
          files: ["**/internal/**/*.go", "!**/cmd/internal/**/*.go"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/formula$
            - github.com/loeb-logic/loeb/semantics$
            - github.com/loeb-logic/loeb/internal/
        only-programs-draw:
          files: ["$all", "!**/cmd/**/*.go", "!$test"]
          deny:
            - pkg: github.com/loeb-logic/loeb/render
              desc: deciding does not depend on drawing
        answers-run-in-a-browser-too:
          files: ["**/cmd/internal/answer/*.go", "**/cmd/internal/exercise/*.go", "**/cmd/internal/views/*.go", "**/cmd/internal/wasm/*.go", "!$test"]
          deny:
            - {pkg: "os", desc: an answer knows nothing of files}
            - {pkg: "io/fs", desc: an answer knows nothing of files}
            - {pkg: "path", desc: an answer knows nothing of files}
            - {pkg: "net", desc: an answer knows nothing of HTTP}
            - {pkg: "flag", desc: an answer knows nothing of flags}
            - {pkg: "github.com/spf13", desc: an answer knows nothing of flags}
            - {pkg: "golang.org/x/term", desc: an answer knows nothing of terminals}
            - {pkg: "github.com/loeb-logic/loeb/cmd/internal/cli", desc: the programs stand above their answers}
            - {pkg: "github.com/loeb-logic/loeb/cmd/internal/crosscheck", desc: the programs stand above their answers}
            - {pkg: "github.com/loeb-logic/loeb/cmd/internal/explorer", desc: the programs stand above their answers}
        commands:
          files: ["**/cmd/loeb/*.go", "**/cmd/loeb-dot/*.go", "!$test"]
          list-mode: lax
          deny: *ours
          allow:
            - github.com/loeb-logic/loeb/cmd/internal/cli$
        graphviz-stays-in-loeb-dot:
          files: ["$all", "!**/cmd/loeb-dot/*.go"]
          deny:
            - pkg: github.com/goccy/go-graphviz
              desc: loading it takes a tenth of a second
        esbuild-stays-in-the-builder:
          files: ["$all", "!**/internal/onefile/*.go"]
          deny:
            - pkg: github.com/evanw/esbuild
              desc: only the page as one file is bundled
        only-tools-build-the-page:
          files: ["$all", "!**/tools/**/*.go", "!$test"]
          deny:
            - pkg: github.com/loeb-logic/loeb/internal/onefile
              desc: it needs the source and the go command, and would link esbuild into a program
  exclusions:
    rules:
      - path: internal/property/
        linters: [forbidigo]
      - path: _test\.go
        linters: [gochecknoglobals] # a test's flags have to be

issues:
  max-issues-per-linter: 0
  max-same-issues: 0

formatters:
  enable:
    - gofmt
