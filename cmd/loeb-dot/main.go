// Command loeb-dot lays out the pictures of loeb, with no Graphviz to install.
package main

import (
	"os"

	"github.com/loeb-logic/loeb/internal/graphviz"
)

func main() { os.Exit(graphviz.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
