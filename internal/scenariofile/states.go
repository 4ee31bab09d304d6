package scenariofile

import "strings"

// StateNames gives the names that a step may have for a state inside others: its own, with any number of theirs before it.
func StateNames(path []string) []string {
	names := make([]string, len(path))
	for n := range path {
		names[n] = strings.Join(path[n:], ".")
	}
	return names
}
