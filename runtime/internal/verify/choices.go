package verify

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// chooser makes the free choices of a move. Every way through is found by making
// the move again, with the choices counted up like the digits of a number.
type chooser struct {
	planned []int
	named   []scenariofile.Name // in place of planned, in a replay
	made    []choice

	scripts []script
	asked   map[string]int // the script for a question, or -1
}

type choice struct {
	question string
	offered  []string
	taken    int
}

// script is the answers that the file gives to a question.
type script struct {
	key     string
	answers []scenariofile.Name
	counter int // in the ledger, if there are several
}

// mostChoices ends a transition that loops round a choice.
const mostChoices = 1_000

func (c *chooser) pick(question string, offered []string) (taken int) {
	if len(c.made) == mostChoices {
		panic("too many choices") // the runtime abandons the transition
	}
	if n := len(c.made); len(offered) == 1 {
		return 0
	} else if n < len(c.planned) {
		taken = min(c.planned[n], len(offered)-1)
	} else if n < len(c.named) {
		taken = max(play.ChoiceOf(c.named[n], offered), 0)
	}
	c.made = append(c.made, choice{question, offered, taken})
	return taken
}

// advance plans the next way through the move just made, if there is one.
func (c *chooser) advance() bool {
	last := len(c.made) - 1
	for last >= 0 && c.made[last].taken == len(c.made[last].offered)-1 {
		last--
	}
	c.planned = c.planned[:0]
	for _, made := range c.made[:last+1] {
		c.planned = append(c.planned, made.taken)
	}
	if last >= 0 {
		c.planned[last]++
	}
	return last >= 0
}

func (m *machine) addScripts() {
	answers := m.stage.Answers()
	for _, key := range slices.Sorted(maps.Keys(answers)) {
		m.chooser.scripts = append(m.chooser.scripts, script{key, answers[key], len(m.ledger.answered)})
		if len(answers[key]) > 1 {
			m.ledger.answered = append(m.ledger.answered, 0)
		}
	}
	m.chooser.asked = map[string]int{}
}

func (m *machine) scripted(question string) (answer scenariofile.Name, ok bool) {
	c := &m.chooser
	if len(c.scripts) == 0 {
		return answer, false
	}
	at, known := c.asked[question]
	if !known {
		at = slices.IndexFunc(c.scripts, func(s script) bool { return s.key == scenariofile.QuestionKey(question) })
		c.asked[question] = at
	}
	if at < 0 {
		return answer, false
	}
	s := &c.scripts[at]
	if len(s.answers) == 1 {
		return s.answers[0], true
	}
	used := &m.ledger.answered[s.counter]
	answer, *used = s.answers[*used], min(*used+1, len(s.answers)-1)
	m.effects.outward, m.effects.global = true, true
	return answer, true
}

func (m *machine) choose(q runtime.Question) int {
	answer, ok := m.scripted(q.Text)
	if !ok && q.Text != "none" {
		answer, ok = m.scripted("any")
	}
	if !ok {
		m.effects.outward = true
		return m.chooser.pick(q.Text, q.Answers)
	}
	choice := play.ChoiceOf(answer, q.Answers)
	if choice < 0 {
		m.find(answer.Pos, "%q is not an answer to %q, which has: %s", answer.Text, q.Text, strings.Join(q.Answers, ", "))
	}
	return choice
}

func (m *machine) answer(q runtime.Question) string {
	if answer, ok := m.scripted(q.Text); ok {
		return answer.Text
	}
	m.effects.outward = true
	offered := q.Values
	if offered == nil {
		offered = numbersFor(q.Answers)
	}
	return offered[m.chooser.pick(q.Text, offered)]
}

// numbersFor gives a number for each answer of a decision that is answered with one.
func numbersFor(answers []string) (numbers []string) {
	candidates, ranges := []int64{0}, make([][]scenariofile.Count, len(answers))
	for n, answer := range answers {
		for part := range strings.SplitSeq(answer, ",") {
			if r, err := scenariofile.ParseRange(strings.TrimSpace(part), func(text string) (int64, error) {
				end, err := yamlfile.ParseInt(text)
				candidates = append(candidates, end, end+1, end-1)
				return end, err
			}); err == nil {
				ranges[n] = append(ranges[n], r)
			}
		}
	}
	taken := map[int]bool{}
	for _, number := range candidates {
		// The answer is -1 for else.
		answer := slices.IndexFunc(ranges, func(parts []scenariofile.Count) bool {
			return slices.ContainsFunc(parts, func(r scenariofile.Count) bool { return r.Holds(number) })
		})
		if !taken[answer] {
			taken[answer], numbers = true, append(numbers, strconv.FormatInt(number, 10))
		}
	}
	return numbers
}
