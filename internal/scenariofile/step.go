package scenariofile

import (
	"slices"

	"example.com/sdlgen/internal/yamlfile"
)

// Kinds are the kinds of step that have a key of their own.
var Kinds = []Kind{Send, Together, Wait, Expect, Discard, Lost, Error, State, Instances, Variables, Seen, Entered, Never, Answers}

// Keys gives all the keys that a step of this kind may have.
func (k Kind) Keys() []string {
	var own []string
	switch k {
	case Send:
		own = []string{"with", "from", "to", "addressee"}
	case Expect:
		own = []string{"with", "from", "to", "via"}
	case Discard:
		own = []string{"with", "from", "to", "of"}
	case Lost, Seen, Never:
		own = []string{"with", "from", "to"}
	case Error, State, Instances, Variables, Entered:
		own = []string{"of"}
	case Caption:
		return sourceKeys
	}
	return slices.Concat([]string{string(k)}, own, sourceKeys)
}

// kindOf reports a step that has no kind, and then gives the empty one.
func kindOf(node *yamlfile.Node) Kind {
	var found Kind
	for _, pair := range node.Pairs {
		if kind := Kind(pair.Name); !slices.Contains(Kinds, kind) {
			continue
		} else if found != "" {
			pair.Key.Errorf("%s and %s are two steps; start each with a dash", found, kind)
			return ""
		}
		found = Kind(pair.Name)
	}
	if found != "" {
		return found
	}
	var keys []string
	for _, kind := range Kinds {
		keys = append(keys, string(kind))
	}
	for _, pair := range node.Pairs {
		if !slices.ContainsFunc(Kinds, func(k Kind) bool { return slices.Contains(k.Keys(), pair.Name) }) {
			only := *node
			only.Pairs = []yamlfile.Pair{pair}
			only.Keys("a step", keys...)
			return ""
		}
	}
	if node.Get("note") != nil {
		return Caption
	}
	node.Errorf("a step must be a map with a key that says what it does, such as send: NAME or expect: NAME")
	return ""
}

func (s *Scenario) readStep(node *yamlfile.Node) []Step {
	kind := kindOf(node)
	if kind == "" {
		return nil
	}
	node.Keys("this "+string(kind)+" step", kind.Keys()...)
	step := Step{
		Kind:      kind,
		Pos:       node.Pos,
		With:      node.Get("with"),
		From:      readName(node.Get("from"), "from"),
		To:        readName(node.Get("to"), "to"),
		Of:        readName(node.Get("of"), "of"),
		Via:       readName(node.Get("via"), "via"),
		Addressee: readName(node.Get("addressee"), "addressee"),
		Note:      s.readSource(node),
	}
	step.With.Map("with")
	value := node.Get(string(kind))
	switch kind {
	case Expect, Discard, Lost, Seen, Never, Entered:
		return eachSubject(step, value)
	case Send, State:
		if kind == State && value.Kind == yamlfile.Map {
			return statesByInstance(step, value)
		}
		step.Subject = readName(value, string(kind))
	case Error:
		step.Subject = Name{value.Scalar("error"), value.Pos}
	case Wait:
		if step.Wait, _ = value.Duration("wait"); step.Wait < 0 {
			value.Errorf("wait cannot be negative")
		}
	case Instances:
		step.Count, _ = value.Int("instances")
	case Variables:
		step.With = value
		value.Map("variables")
	case Answers:
		step.Answers = readAnswers(value)
	case Together:
		for _, item := range value.Entries() {
			if item.Get(string(Together)) != nil {
				item.Errorf("together holds only send steps, not together")
				continue
			}
			for _, inner := range s.readStep(item) {
				if inner.Kind != Send {
					item.Errorf("together holds only send steps, not %s", inner.Kind)
				}
				step.Sends = append(step.Sends, inner)
			}
		}
	}
	return []Step{step}
}

func eachSubject(step Step, value *yamlfile.Node) []Step {
	if len(value.List()) == 0 {
		value.Errorf("%s needs a name", step.Kind)
	}
	var steps []Step
	for _, subject := range readNames(value, string(step.Kind)) {
		if step.Subject = subject; value.Kind == yamlfile.List {
			step.Pos = subject.Pos
		}
		steps = append(steps, step)
		step.Note = ""
	}
	return steps
}

// statesByInstance reads state: {Caller: Idle} as state: Idle with of: Caller.
func statesByInstance(step Step, value *yamlfile.Node) (steps []Step) {
	if len(value.Pairs) == 0 || step.Of.Text != "" {
		value.Errorf("write state: NAME with of: INSTANCE, or state: {INSTANCE: NAME}")
	}
	for _, pair := range value.Pairs {
		step.Of, step.Subject = readName(pair.Key, "an instance"), readName(pair.Value, "state")
		steps = append(steps, step)
		step.Note = ""
	}
	return steps
}
