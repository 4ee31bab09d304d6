package looplab

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"example.com/sdlgen/runtime"
)

// The library writes names into DOT and Mermaid as they are, so the FSM has
// look-alikes for what would end a string or a label there, or start markup.
var (
	lookAlikes = strings.NewReplacer(`"`, "″", `\`, "∖", "|", "∣", "[", "⟦", "]", "⟧", "{", "❴", "}", "❵",
		";", "⁏", "`", "‵", "%%", "％％", "-->", "⟶")
	tagStart = regexp.MustCompile(`<([\pL/!])`)
)

func defused(name string) string {
	return strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Bidi_Control) {
			return ' '
		}
		return r
	}, tagStart.ReplaceAllString(lookAlikes.Replace(name), "‹$1"))
}

// spelling gives each of the model's names one that is safe in the FSM, and differs from the others.
type spelling map[string]string

func newSpelling(names []string) spelling {
	s, taken := spelling{}, map[string]bool{}
	for _, name := range names {
		taken[name] = true
	}
	for _, name := range names {
		if safe := defused(name); safe != name && s[name] == "" {
			for taken[safe] {
				safe += "'"
			}
			s[name], taken[safe] = safe, true
		}
	}
	return s
}

func (s spelling) of(name string) string {
	if safe, changed := s[name]; changed {
		return safe
	}
	return name
}

// Mermaid draws the FSM of an instance as a Mermaid state diagram, with every name as the
// model spells it. The library's own Mermaid cannot take a space or a bracket in a name.
func Mermaid(instance *runtime.Instance) string {
	t := newTable(instance.Process())
	var out strings.Builder
	out.WriteString("stateDiagram-v2\n")
	ids := map[string]string{}
	id := func(state string) string {
		if ids[state] == "" {
			ids[state] = fmt.Sprint("s", len(ids))
			fmt.Fprintf(&out, "    state \"%s\" as %s\n", mermaidText(state), ids[state])
		}
		return ids[state]
	}
	current := instance.State()
	if instance.Stopped() {
		current = stopped
	}
	fmt.Fprintf(&out, "    [*] --> %s\n", id(t.states[current]))
	for _, event := range t.events {
		fmt.Fprintf(&out, "    %s --> %s: %s\n", id(event.Src[0]), id(event.Dst), mermaidText(event.Name))
	}
	return out.String()
}

// mermaidText writes as entity codes all that Mermaid might read as syntax or markup.
func mermaidText(text string) string {
	var out strings.Builder
	for _, r := range text {
		if unicode.IsLetter(r) || unicode.IsDigit(r) || strings.ContainsRune(" -.,()?/", r) {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, "#%d;", r)
		}
	}
	return out.String()
}
