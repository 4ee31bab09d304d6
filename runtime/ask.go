package runtime

import (
	"strconv"
	"strings"

	"example.com/sdlgen/runtime/internal/link"
)

func (c *Core) question() Question {
	symbol := c.Instance().symbolInfo()
	return Question{Instance: c.Instance(), Text: symbol.Text, Answers: symbol.Answers}
}

// Choose gives the index of the host's answer to the running "decision: any".
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) Choose() int { return c.choose(c.question()) }

// ChooseNone gives the index of the "input: none" to fire among a state's enabled ones, or -1 if there is none.
//
// Deprecated: Generated code calls package sdlimpl.
func (c *Core) ChooseNone(enabled ...bool) int {
	var open []int
	question := Question{Instance: c.Instance(), Text: "none"}
	for n, ok := range enabled {
		if ok {
			open = append(open, n)
			question.Answers = append(question.Answers, strconv.Itoa(n+1))
		}
	}
	switch len(open) {
	case 0:
		return -1
	case 1:
		return open[0]
	}
	return open[c.choose(question)]
}

func (c *Core) choose(question Question) int {
	choose := c.class.system.options.Choose
	if choose == nil {
		return 0
	}
	choice := choose(question)
	if choice < 0 || choice >= len(question.Answers) {
		panic(faultf("%w the host's choice %d", ErrNoAnswer, choice))
	}
	return choice
}

// NoHost stands in for a missing host, by way of Options.Answer.
//
// Deprecated: Generated code calls package sdlimpl.
type NoHost struct{ Core *Core }

// standIn is a NoHost that asks about an external procedure, or else about the running symbol.
type standIn struct {
	NoHost
	procedure string
}

func (engine) StandIn(c *Core, procedure string) link.Asker[*Enum] {
	return standIn{NoHost{c}, procedure}
}

// Task stands in for an informal task.
func (h NoHost) Task() {
	h.needAnswers()
	if remote := h.Core.class.system.remote; remote != nil {
		remote.Task(h.Core.question())
	}
}

func (h NoHost) needAnswers() {
	if h.Core.class.system.options.Answer == nil {
		panic(link.Fault{Err: ErrNoHost})
	}
}

// Remote gives whoever does the work of missing hosts from outside the program, or nil.
func (engine) Remote(c *Core) link.Remote[Question] { return c.class.system.remote }

// SetRemote also gives it the outputs, as they are made, whatever drives the system.
func (engine) SetRemote(s *System, remote link.Remote[Question], output func(Output)) {
	s.remote, s.options.Output, s.observed = remote, output, true
}

func (h standIn) ask(values []string) string {
	h.needAnswers()
	question := h.Core.question()
	if h.procedure != "" {
		question.Text, question.Answers = h.procedure, values
	}
	question.Values = values
	answer, err := h.Core.class.system.options.Answer(question)
	if err != nil {
		panic(link.Fault{Err: err})
	}
	return strings.TrimSpace(answer)
}

// Bool stands in for a question that is answered yes or no.
func (h NoHost) Bool() bool { return standIn{NoHost: h}.Bool() }

func (h standIn) Bool() bool {
	answer := h.ask([]string{"true", "false"})
	switch strings.ToLower(answer) {
	case "true", "yes":
		return true
	case "false", "no":
		return false
	}
	panic(faultf("%w %q: it takes true or false", ErrNoAnswer, answer))
}

// Int stands in for a question that is answered with a number.
func (h NoHost) Int() int { return standIn{NoHost: h}.Int() }

func (h standIn) Int() int {
	answer := h.ask(nil)
	number, err := strconv.Atoi(answer)
	if err != nil {
		panic(faultf("%w %q: it takes a number", ErrNoAnswer, answer))
	}
	return number
}

// Enum stands in for a question that is answered with a value of enum.
// If one is called "else", it stands for every answer that the enum lacks.
func (h NoHost) Enum(enum *Enum) int { return standIn{NoHost: h}.Enum(enum) }

func (h standIn) Enum(enum *Enum) int {
	names := make([]string, len(enum.Values))
	for n, value := range enum.Values {
		names[n] = value.Name
	}
	code, err := enum.Parse(h.ask(names))
	if err == nil {
		return code
	}
	if code, missing := enum.Parse("else"); missing == nil {
		return code
	}
	panic(faultf("%w: %w", ErrNoAnswer, err))
}
