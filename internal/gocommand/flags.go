package gocommand

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// Flags are those of GOFLAGS that bear on what a program means.
type Flags []string

var (
	flagField = regexp.MustCompile(`'[^']*'|"[^"]*"|\S+`)

	// These change what the go command prints or makes, and sdlgen has to read and run that.
	droppedFlags = strings.Fields("json n x v work f e m u o buildmode cover covermode coverpkg coverprofile")
)

func parseFlags(text string) (flags Flags) {
	for _, field := range flagField.FindAllString(text, -1) {
		if last := len(field) - 1; last > 0 && field[last] == field[0] && (field[0] == '"' || field[0] == '\'') {
			field = field[1:last]
		}
		name, value := splitFlag(field)
		if name == "modfile" || name == "overlay" {
			// The go command will run in another folder than the user's.
			if abs, err := filepath.Abs(value); err == nil && value != "" && exists(abs) {
				field = "-" + name + "=" + abs
			}
		}
		if !slices.Contains(droppedFlags, name) {
			flags = append(flags, field)
		}
	}
	return flags
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

func splitFlag(field string) (name, value string) {
	name, value, _ = strings.Cut(strings.TrimLeft(field, "-"), "=")
	return name, value
}

// Value gives what a flag is set to last, or "".
func (f Flags) Value(name string) string {
	for _, field := range slices.Backward(f) {
		if given, value := splitFlag(field); given == name {
			return value
		}
	}
	return ""
}

// String gives a value for GOFLAGS. It is never empty, which would bring back that of go env -w.
func (f Flags) String() string {
	text := " "
	for _, field := range f {
		quote := `"`
		if !strings.ContainsAny(field, " \t\n") {
			quote = ""
		} else if strings.Contains(field, quote) {
			quote = "'"
		}
		text += quote + field + quote + " "
	}
	return text
}
