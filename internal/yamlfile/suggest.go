package yamlfile

import (
	"fmt"

	"example.com/sdlgen/internal/names"
)

// longestCompared keeps the cost of a suggestion small whatever the input.
const longestCompared = 100

// DidYouMean gives `; did you mean "X"?` to end a message with, or "" if no candidate is near name.
func DidYouMean(name string, candidates []string) string {
	if nearest := Nearest(name, candidates); nearest != "" {
		return fmt.Sprintf("; did you mean %q?", nearest)
	}
	return ""
}

// Nearest gives the first of the candidates that are fewest slips of the hand away
// from name, or "" if none is near.
func Nearest(name string, candidates []string) string {
	typed := []rune(names.Key(name))
	if len(typed) > longestCompared {
		return ""
	}
	nearest, allowed := "", min(1+len(typed)/4, 3)
	for _, candidate := range candidates {
		if len(candidate) > 4*longestCompared {
			continue
		}
		known := []rune(names.Key(candidate))
		if len(known) > len(typed)+allowed || len(typed) > len(known)+allowed {
			continue
		}
		if slips := distance(typed, known); slips <= allowed && slips < max(len(typed), len(known)) {
			nearest, allowed = candidate, slips-1
		}
	}
	return nearest
}

// distance counts the insertions, deletions, replacements and swaps from a to b.
func distance(a, b []rune) int {
	width := len(b) + 1
	rows := make([]int, 3*width)
	older, last, row := rows[:width], rows[width:2*width], rows[2*width:]
	for j := range last {
		last[j] = j
	}
	for i := range a {
		row[0] = i + 1
		for j := range b {
			replace := last[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, last[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		older, last, row = last, row, older
	}
	return last[len(b)]
}
