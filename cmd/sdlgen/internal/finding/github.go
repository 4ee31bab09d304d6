package finding

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"example.com/sdlgen/sdl"
)

var (
	escapeMessage  = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A")
	escapeProperty = strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A", ":", "%3A", ",", "%2C")
)

func writeAnnotation(w io.Writer, d sdl.Diagnostic) {
	message := d.Message
	for _, place := range d.Related {
		message += fmt.Sprintf("\n%s: %s", place.Pos, place.Message)
	}
	fmt.Fprintf(w, "::%s file=%s,line=%d,col=%d::%s\n", d.Severity,
		escapeProperty.Replace(inRepository(d.Pos.File)), d.Pos.Line, d.Pos.Column, escapeMessage.Replace(Printable(message)))
}

// inRepository gives the path from the top of the checkout, which is how GitHub
// finds a file whatever folder the step runs in.
func inRepository(path string) string {
	if top := os.Getenv("GITHUB_WORKSPACE"); top != "" {
		if abs, err := filepath.Abs(path); err == nil {
			if rel, err := filepath.Rel(top, abs); err == nil && filepath.IsLocal(rel) {
				path = rel
			}
		}
	}
	return filepath.ToSlash(path)
}
