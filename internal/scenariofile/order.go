package scenariofile

import (
	"slices"

	"example.com/sdlgen/internal/yamlfile"
)

// Replay is one order of events out of a search.
type Replay struct {
	Search *Search
	Order  []Move
}

// MoveKind is the key that says what a move does.
type MoveKind string

// The kinds of move.
const (
	MoveSend        MoveKind = "send"
	MoveTurn        MoveKind = "turn"
	MoveSpontaneous MoveKind = "spontaneous"
	MoveExpire      MoveKind = "expire"
	MoveDeliver     MoveKind = "deliver"
	MoveLose        MoveKind = "lose"
	MoveRepeat      MoveKind = "repeat"
)

// MoveKinds are all the kinds of move.
var MoveKinds = []MoveKind{MoveSend, MoveTurn, MoveSpontaneous, MoveExpire, MoveDeliver, MoveLose, MoveRepeat}

// Keys gives all the keys that a move of this kind may have.
func (k MoveKind) Keys() []string {
	own := []string{string(k), "choose", "then"}
	switch k {
	case MoveSend:
		return append(own, "with", "from", "to", "addressee", "late")
	case MoveDeliver:
		return append(own, "from", "to", "overtakes")
	case MoveLose, MoveRepeat:
		return append(own, "from", "to")
	}
	return own
}

// Move is one step of an order.
type Move struct {
	Kind MoveKind
	// Step has its position, and the signal, instance, timer or channel as its Subject.
	Step
	Late      bool
	Overtakes int    // so many signals ahead of it in its channel
	Choose    []Name // the answers to the free choices on the way
	Then      []Step // what must come of it
}

func (s *Scenario) readReplay(doc *yamlfile.Node) {
	rules := doc.Get("search")
	if doc.Get("order") == nil {
		if rules != nil {
			doc.Pair("search").Key.Errorf("search is for a scenario with an order; sdlgen verify runs *%s files", SearchSuffix)
		}
		return
	}
	if !rules.IsNull() {
		rules.Keys("search", RuleKeys...)
	}
	s.Replay = &Replay{s.readRules(rules), readEach(doc.Get("order"), s.readMove)}
}

func (s *Scenario) readMove(node *yamlfile.Node) Move {
	at := slices.IndexFunc(MoveKinds, func(kind MoveKind) bool { return node.Get(string(kind)) != nil })
	if at < 0 {
		node.Errorf("a move must be a map with one of the keys %v", MoveKinds)
		return Move{}
	}
	kind := MoveKinds[at]
	node.Keys("this move", kind.Keys()...)
	name := func(key string) Name { return readName(node.Get(key), key) }
	move := Move{
		Kind:      kind,
		Step:      Step{Pos: node.Pos, Subject: name(string(kind)), With: node.Get("with"), From: name("from"), To: name("to"), Addressee: name("addressee")},
		Overtakes: readBound(node.Get("overtakes"), "overtakes"),
		Choose:    readNames(node.Get("choose"), "an answer"),
		Then:      s.readSteps(node.Get("then")),
	}
	move.Late, _ = node.Get("late").Bool("late")
	for _, step := range move.Then {
		if slices.Contains([]Kind{Send, Together, Wait, Answers, Repeat}, step.Kind) {
			node.Get("then").Errorf("then holds only steps that say what happened, not %s", step.Kind)
		}
	}
	return move
}

func readMadeFrom(node *yamlfile.Node) (fromModel bool) {
	word := readName(node, "made_from")
	if word.Text != "" && !word.Is("model") {
		node.Errorf("made_from must be model, or be left out")
	}
	return node != nil
}
