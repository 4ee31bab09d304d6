package scenariocheck

import (
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/sdl"
)

func (c *checker) search(s *scenariofile.Scenario) {
	search := s.Rules()
	steps := slices.Clone(search.Rest)
	for _, stimulus := range search.Environment {
		steps = append(steps, stimulus.Sends...)
	}
	for _, followed := range search.Followed {
		steps = slices.Concat(steps, followed.After, followed.Comes)
	}
	for _, observer := range search.Observers {
		if found := find(c, observer.Process, "process", c.processes); found != nil {
			c.fields(observer.With, asFields(found[0].Params), found[0].Name, false)
		}
		steps = append(steps, observer.Watch...)
	}
	if s.Replay != nil {
		for _, move := range s.Replay.Order {
			steps = append(steps, move.Then...)
		}
	}
	for _, step := range steps {
		c.step(step)
	}
	for _, signal := range slices.Concat(search.Allow.Discard, search.Allow.Lost, search.Allow.Left) {
		if !slices.ContainsFunc(c.signals, func(e entry[*sdl.Signal]) bool { return scenariofile.Among([]name{signal}, e.name) }) {
			find(c, signal, "signal", c.signals)
		}
	}
	for _, channel := range search.Channels {
		find(c, channel.Name, "channel", c.channels())
	}
	// A setup function gives names to blocks, which only the run knows.
	for _, condition := range search.Always {
		if condition.Syntax != nil {
			c.condition(condition.Syntax, condition.Holds.Pos, c.words(s), s.Setup.Text != "")
		}
	}
}

func (c *checker) eachBlock(visit func(*sdl.Block)) {
	var walk func(*sdl.Block)
	walk = func(block *sdl.Block) {
		visit(block)
		for _, inner := range block.Blocks {
			walk(inner)
		}
	}
	for _, system := range c.systems {
		walk(system.value.Block)
	}
}

func (c *checker) channels() (all []entry[*sdl.Channel]) {
	for _, system := range c.systems {
		for _, channel := range system.value.Channels {
			all = append(all, entry[*sdl.Channel]{"", channel.Name, channel})
		}
	}
	return all
}

// words gives all that a name in a condition may be.
func (c *checker) words(s *scenariofile.Scenario) []string {
	words := []string{"true", "false", "null", "absent", "self", "state", "env"}
	met := map[*sdl.Type]bool{nil: true}
	var addType func(*sdl.Type)
	addType = func(t *sdl.Type) {
		if met[t] {
			return
		}
		met[t], words = true, append(words, t.Name)
		for _, value := range t.Values {
			words = append(words, value.Name)
		}
		for _, field := range t.Fields {
			words = append(words, field.Name)
			addType(field.Type)
		}
		addType(t.Elem)
	}
	for _, process := range c.processes {
		words = append(words, process.name)
		for _, variable := range slices.Concat(process.value.Params, process.value.Variables) {
			words = append(words, variable.Name)
			addType(variable.Type)
		}
	}
	for _, state := range c.states {
		words = append(words, state.name)
	}
	for _, address := range s.Addresses {
		words = append(words, address.Name)
	}
	c.eachBlock(func(block *sdl.Block) {
		words = append(words, block.Name)
		for _, set := range block.Sets {
			words = append(words, set.Name)
		}
	})
	return words
}

// condition finds names that are nothing in the model. Types are checked when the search starts.
func (c *checker) condition(node *syntax.Node, pos scenariofile.Position, words []string, lenient bool) {
	if node == nil {
		return
	}
	args := node.Args
	if node.Kind == syntax.Call {
		if function := args[0].Text; args[0].Kind != syntax.Name || !slices.Contains(scenariofile.ConditionFunctions, names.Key(function)) {
			c.errorf(pos, "%s", scenariofile.UnknownFunction(function))
		}
		args = args[1:]
	}
	word, _, _ := strings.Cut(node.Text, "#")
	if node.Kind == syntax.Name && !lenient && !slices.ContainsFunc(words, name{Text: word}.Is) {
		if slices.ContainsFunc(c.constants, name{Text: word}.Is) {
			c.errorf(pos, "a condition cannot read the model's constant %q; write its value", node.Text)
		} else {
			c.errorf(pos, "unknown name %q in this condition%s", node.Text, yamlfile.DidYouMean(node.Text, words))
		}
	}
	for _, arg := range args {
		c.condition(arg, pos, words, lenient)
	}
}
