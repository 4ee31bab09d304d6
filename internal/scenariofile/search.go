package scenariofile

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/sdlgen/internal/syntax"
	"example.com/sdlgen/internal/yamlfile"
)

// SearchSuffix ends the name of every file of searches.
const SearchSuffix = ".verify.yaml"

// The keys of a search and of its parts.
var (
	RuleKeys   = []string{"environment", "channels", "turns", "allow", "rest", "always", "followed", "observers"}
	SearchKeys = slices.Concat([]string{"verify", "sdl", "given", "cases", "random"}, startKeys, RuleKeys, sourceKeys)

	SearchLimitKeys = slices.Concat(LimitKeys, []string{"states", "depth", "time", "memory"})
	StimulusKeys    = append(Send.Keys(), "times", "late")
	ChannelKeys     = []string{"channel", "lose", "repeat", "reorder", "delay", "note"}
	AllowKeys       = []string{"discard", "lost", "left"}
	ConditionKeys   = append([]string{"holds", "go", "of", "at_rest"}, sourceKeys...)
	FollowedKeys    = append([]string{"after", "comes"}, sourceKeys...)
	ObserverKeys    = append([]string{"process", "with", "watch"}, sourceKeys...)
	RandomKeys      = []string{"runs", "seed"}
)

// MostFollowed is how many entries followed may have.
const MostFollowed = 8

// Search is what may happen to a scenario's system after its steps, and what must hold then.
type Search struct {
	Environment []Stimulus
	Channels    []Channel
	Queued      bool // turns are taken in the runtime's own order, until the system is quiet
	Allow       Allow
	Rest        []Step
	Always      []Condition
	Followed    []Followed
	Observers   []Observer
	Random      Random
}

// Stimulus is a signal that the environment may send.
type Stimulus struct {
	Sends []Step // one for each combination of values
	Times int
	Late  bool // it may also come just before a timer expires
}

// Channel says how often a channel may go wrong in each way.
type Channel struct {
	Name                  Name
	Lose, Repeat, Reorder int
	// Delay is how often timers may expire while a signal is on it, or Unbounded.
	Delay      int
	DelayGiven bool // else it is for the model to say
}

// Unbounded is the Delay of a channel that may keep a signal for any time.
const Unbounded = -1

// Allow lists the signals that may be discarded, lost, or left in a port at rest.
type Allow struct{ Discard, Lost, Left []Name }

// Condition holds in every state. It is an expression or a Go function.
type Condition struct {
	Holds  Name
	Syntax *syntax.Node // of Holds
	Of, Go Name
	AtRest bool // it has to hold only where nothing more can happen
}

// Followed says that one thing is always followed by another. Each is a Seen or Entered step.
type Followed struct {
	Pos          Position
	After, Comes []Step // any of them
}

// Observer is a process that gets a copy of signals.
type Observer struct {
	Process Name
	With    *yamlfile.Node
	Watch   []Step // if there are none, it gets all that it inputs by name
}

// Random asks for so many random runs in place of the whole search.
type Random struct {
	Runs int
	Seed uint64
}

// ReadSearches is Read for a file of searches. Each has its Search.
func ReadSearches(path string) ([]*Scenario, []Problem) { return SearchesFromFile(yamlfile.Read(path)) }

// SearchesFromFile is ReadSearches for a file that has been parsed.
func SearchesFromFile(file *yamlfile.File) ([]*Scenario, []Problem) {
	var searches []*Scenario
	problems := eachDocument(file, "verify", SearchKeys, func(doc *yamlfile.Node) {
		s := readScenario(doc, "verify")
		s.Search = s.readRules(doc)
		s.Search.Random = readRandom(doc.Get("random"))
		searches = append(searches, s)
	})
	return searches, problems
}

// Rules gives those of the search, or of the one that the scenario replays, or nil.
func (s *Scenario) Rules() *Search {
	if s.Replay != nil {
		return s.Replay.Search
	}
	return s.Search
}

func (s *Scenario) readRules(doc *yamlfile.Node) *Search {
	search := &Search{Rest: s.readSteps(doc.Get("rest"))}
	for _, step := range search.Rest {
		if !slices.Contains([]Kind{State, Variables, Instances}, step.Kind) {
			doc.Get("rest").Errorf("rest holds only state, variables and instances, not %s", step.Kind)
		}
	}
	if allow := doc.Get("allow"); !allow.IsNull() && allow.Keys("allow", AllowKeys...) {
		read := func(key string) []Name { return readNames(allow.Get(key), "a signal") }
		search.Allow = Allow{read("discard"), read("lost"), read("left")}
	}
	search.Environment = readEach(doc.Get("environment"), s.readStimulus)
	search.Channels = readEach(doc.Get("channels"), readChannel)
	search.Queued = readTurns(doc.Get("turns"))
	search.Always = readEach(doc.Get("always"), s.readCondition)
	search.Followed = readEach(doc.Get("followed"), s.readFollowed)
	search.Observers = readEach(doc.Get("observers"), s.readObserver)
	if len(search.Followed) > MostFollowed {
		doc.Get("followed").Errorf("followed may have %d entries; put the others in a second search", MostFollowed)
	}
	for n, channel := range search.Channels {
		if slices.ContainsFunc(search.Channels[:n], func(other Channel) bool { return channel.Name.Is(other.Name.Text) }) {
			doc.Get("channels").Errorf("the channel %s is listed twice", channel.Name.Text)
		}
	}
	return search
}

func readTurns(node *yamlfile.Node) (queued bool) {
	word := readName(node, "turns")
	if word.Text != "" && !word.Is("any") && !word.Is("queued") {
		node.Errorf("turns must be any or queued")
	}
	return word.Is("queued")
}

func readEach[T any](list *yamlfile.Node, read func(*yamlfile.Node) T) (all []T) {
	for _, node := range list.Entries() {
		all = append(all, read(node))
	}
	return all
}

// hasKeys reports whether node is a map with the keys that it needs.
func hasKeys(node *yamlfile.Node, what string, keys []string, needed ...string) bool {
	if !node.Keys(what, keys...) {
		return false
	}
	for _, key := range needed {
		if node.Get(key) == nil {
			node.Errorf("%s needs the key %s", what, key)
			return false
		}
	}
	return true
}

// readBound reads how often something may happen.
func readBound(node *yamlfile.Node, what string) int {
	const most = 1 << 20
	count, ok := node.Int(what)
	if ok && (count < 0 || count > most) {
		node.Errorf("%s must be from 0 to %d", what, most)
	}
	return count
}

// Only gives a map without the keys that are not among these.
func Only(node *yamlfile.Node, keys []string) *yamlfile.Node {
	part := *node
	part.Pairs = slices.DeleteFunc(slices.Clone(node.Pairs), func(pair yamlfile.Pair) bool { return !slices.Contains(keys, pair.Name) })
	return &part
}

func (s *Scenario) readStimulus(node *yamlfile.Node) Stimulus {
	if !hasKeys(node, "an entry of environment", StimulusKeys, "send") {
		return Stimulus{}
	}
	stimulus := Stimulus{Times: 1}
	if times := node.Get("times"); times != nil {
		stimulus.Times = readBound(times, "times")
	}
	stimulus.Late, _ = node.Get("late").Bool("late")
	refs, errata := len(s.Refs), len(s.Errata)
	for _, variant := range variants(Only(node, Send.Keys())) {
		s.Refs, s.Errata = s.Refs[:refs], s.Errata[:errata]
		stimulus.Sends = append(stimulus.Sends, s.readStep(variant)...)
	}
	return stimulus
}

func readChannel(node *yamlfile.Node) Channel {
	if !hasKeys(node, "an entry of channels", ChannelKeys, "channel") {
		return Channel{}
	}
	read := func(key string) int { return readBound(node.Get(key), key) }
	channel := Channel{Name: readName(node.Get("channel"), "channel"), Lose: read("lose"), Repeat: read("repeat"), Reorder: read("reorder")}
	if delay := node.Get("delay"); delay != nil {
		channel.DelayGiven = true
		if yes, isBool := yamlfile.ParseBool(delay.Text); yes {
			channel.Delay = Unbounded
		} else if !isBool {
			channel.Delay = read("delay")
		}
	}
	return channel
}

func (s *Scenario) readCondition(node *yamlfile.Node) (c Condition) {
	text := node
	if node.Kind == yamlfile.Map {
		node.Keys("a condition", ConditionKeys...)
		s.readSource(node)
		text, c.Of, c.Go = node.Get("holds"), readName(node.Get("of"), "of"), readName(node.Get("go"), "go")
		c.AtRest, _ = node.Get("at_rest").Bool("at_rest")
		if (text == nil) == (node.Get("go") == nil) || text == nil && c.Of.Text != "" {
			node.Errorf("write a condition as holds: EXPRESSION, with or without of, or as go: FUNCTION")
		}
	}
	if text == nil {
		return c
	}
	c.Holds = Name{strings.TrimSpace(text.Scalar("a condition")), text.Pos}
	var err *syntax.Error
	if c.Syntax, err = syntax.Expression(c.Holds.Text); err != nil {
		text.Errorf("in this condition: %s", err.Message)
		c.Syntax = nil
	}
	return c
}

func (s *Scenario) readFollowed(node *yamlfile.Node) Followed {
	if !hasKeys(node, "an entry of followed", FollowedKeys, "after", "comes") {
		return Followed{}
	}
	s.readSource(node)
	return Followed{node.Pos, s.readSightings(node.Get("after"), "after"), s.readSightings(node.Get("comes"), "comes")}
}

// readSightings reads seen and entered steps. The name of a signal stands for seen.
func (s *Scenario) readSightings(list *yamlfile.Node, what string) (steps []Step) {
	if len(list.List()) == 0 {
		list.Errorf("%s needs a signal", what)
	}
	for _, node := range list.List() {
		if node.Kind != yamlfile.Map {
			steps = append(steps, Step{Kind: Seen, Pos: node.Pos, Subject: readName(node, "a signal")})
			continue
		}
		for _, step := range s.readStep(node) {
			if step.Kind != Seen && (step.Kind != Entered || what == "watch") || step.Times.Given() {
				node.Errorf("%s takes the name of a signal, or a step such as {seen: SIGNAL, to: PARTY}, without times", what)
			}
			steps = append(steps, step)
		}
	}
	return steps
}

func (s *Scenario) readObserver(node *yamlfile.Node) Observer {
	if node.Kind != yamlfile.Map {
		return Observer{Process: readName(node, "an observer")}
	}
	hasKeys(node, "an observer", ObserverKeys, "process")
	s.readSource(node)
	observer := Observer{Process: readName(node.Get("process"), "process"), With: node.Get("with")}
	if watch := node.Get("watch"); watch != nil {
		observer.Watch = s.readSightings(watch, "watch")
	}
	return observer
}

func readRandom(node *yamlfile.Node) Random {
	if node == nil || !hasKeys(node, "random", RandomKeys, "runs") {
		return Random{}
	}
	runs, ok := node.Get("runs").Int("runs")
	if ok && runs < 1 {
		node.Get("runs").Errorf("runs must be at least 1")
	}
	seed, ok := node.Get("seed").Int("seed")
	if !ok {
		seed = 1
	} else if seed < 0 {
		node.Get("seed").Errorf("the seed cannot be negative")
	}
	return Random{runs, uint64(seed)}
}

func readSearchTime(node *yamlfile.Node) time.Duration {
	limit, ok := node.Duration("time")
	if ok && limit <= 0 {
		node.Errorf("the limit on time must be above 0")
	}
	return limit
}

func readMemory(node *yamlfile.Node) int64 {
	if node == nil {
		return 0
	}
	bytes, ok := ParseBytes(node.Text)
	if !ok {
		node.Errorf("memory must be a size with a unit, such as 500MB or 2GiB")
	}
	return bytes
}

// ParseBytes reads a size above 0 in kB, MB, GB, KiB, MiB or GiB.
func ParseBytes(text string) (bytes int64, ok bool) {
	for unit, size := range map[string]int64{"kb": 1e3, "mb": 1e6, "gb": 1e9, "kib": 1 << 10, "mib": 1 << 20, "gib": 1 << 30} {
		if digits, found := strings.CutSuffix(strings.ToLower(text), unit); found {
			count, err := yamlfile.ParseInt(strings.TrimSpace(digits))
			return count * size, err == nil && count > 0 && count < 1<<32
		}
	}
	return 0, false
}

// ConditionFunctions are those that a condition may call.
var ConditionFunctions = []string{"len", "min", "max", "contains", "present", "value", "int", "count", "queued"}

// UnknownFunction is the message for a call of any other.
func UnknownFunction(name string) string {
	return fmt.Sprintf("a condition cannot call %q; it has %s, and go: names a function in Go", name, strings.Join(ConditionFunctions, ", "))
}
