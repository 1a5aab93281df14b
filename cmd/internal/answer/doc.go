// Package answer turns a question into a finished value, with its notes and its
// sentences. The command prints that value and the page shows it, so neither
// works anything out, and the two cannot differ.
//
// It reads no flag, file or request, and builds for a browser. A few notes name a flag, which package views takes out.
package answer
