package scenariofile

import (
	"slices"

	"example.com/sdlgen/internal/yamlfile"
)

// Kinds are the kinds of step that have a key of their own.
var Kinds = []Kind{Send, Together, Wait, Expect, Discard, Lost, Error, State, Instances, Variables, Seen, Entered, Never, Answers,
	AnyOrder, Repeat, Timer, PDU}

// mostSteps bounds the time that repeat can take.
const mostSteps = 1_000_000

// Lists reports whether steps of this kind list what has to be listed.
func (k Kind) Lists() bool { return k == Expect || k == Discard || k == Lost || k == Error }

// Keys gives all the keys that a step of this kind may have.
func (k Kind) Keys() []string {
	var own []string
	switch k {
	case Send:
		own = []string{"with", "from", "to", "addressee"}
	case Expect:
		own = []string{"with", "from", "to", "via", "times"}
	case Discard:
		own = []string{"with", "from", "to", "of", "times"}
	case Lost, Seen:
		own = []string{"with", "from", "to", "times"}
	case Entered:
		own = []string{"of", "times"}
	case Repeat:
		own = []string{"steps"}
	case Timer:
		own = []string{"with", "of", "running", "left"}
	case PDU:
		own = []string{"with", "bits", "refused"}
	case Never:
		own = []string{"with", "from", "to"}
	case Error, State, Instances, Variables:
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

func (s *Scenario) readSteps(list *yamlfile.Node) (steps []Step) {
	for _, node := range list.Entries() {
		steps = append(steps, s.readStep(node)...)
	}
	return steps
}

// countSteps stops counting soon after mostSteps.
func countSteps(steps []Step) (count int64) {
	for _, step := range steps {
		count += 1 + int64(min(max(step.Rounds, 1), mostSteps))*countSteps(step.Steps)
	}
	return min(count, mostSteps+1)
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
		Times:     readCount(node.Get("times"), "times"),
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
	case PDU:
		step.Subject, step.Wire = readName(value, "pdu"), readWire(node)
	case Error:
		step.Subject = Name{value.Scalar("error"), value.Pos}
	case Wait:
		if step.Wait, _ = value.Duration("wait"); step.Wait < 0 {
			value.Errorf("wait cannot be negative")
		}
	case Instances:
		step.Times = readCount(value, "instances")
	case Timer:
		running, given := node.Get("running").Bool("running")
		if step.Running, step.Left = running || !given, readTimeLeft(node.Get("left")); !step.Running && step.Left.Given() {
			node.Get("left").Errorf("a timer that does not run has nothing left")
		}
		return eachSubject(step, value)
	case Repeat:
		rounds, ok := value.Int("repeat")
		if ok && rounds < 0 {
			value.Errorf("repeat cannot be negative")
		}
		if step.Rounds, step.Steps = rounds, s.readSteps(node.Get("steps")); len(node.Get("steps").Entries()) == 0 {
			node.Errorf("repeat needs steps")
		}
	case AnyOrder:
		step.Steps = s.readGroup(value)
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
				step.Steps = append(step.Steps, inner)
			}
		}
	}
	return []Step{step}
}

// readGroup reads the steps of any_order.
func (s *Scenario) readGroup(list *yamlfile.Node) (steps []Step) {
	if len(list.Entries()) == 0 {
		list.Errorf("any_order needs steps")
	}
	for _, item := range list.Entries() {
		for _, inner := range s.readStep(item) {
			_, single := inner.Times.Single()
			switch {
			case slices.Contains([]Kind{Send, Together, Wait, Answers, AnyOrder, Repeat, Caption, PDU}, inner.Kind):
				item.Errorf("any_order holds only steps that say what happened, not %s", inner.Kind)
			case inner.Kind.Lists() && inner.Times.Given() && !single && !s.IgnoresUnlisted:
				item.Errorf("in any_order, times must be one number, unless the scenario has unlisted: ignore")
			}
			steps = append(steps, inner)
		}
	}
	return steps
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
