package scenariofile

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"example.com/sdlgen/internal/yamlfile"
)

const modelSuffix = ".sdl.yaml"

// The keys of a scenario and of its parts.
var (
	ScenarioKeys = slices.Concat([]string{"scenario", "sdl", "given", "cases", "made_from", "search", "order"}, startKeys, sourceKeys)
	LimitKeys    = []string{"queue", "steps", "instances"}
	ChartKeys    = []string{"columns", "hide", "show", "states", "timers", "params"}

	startKeys  = []string{"package", "process", "system", "setup", "config", "with", "answers", "addresses", "limits", "chart", "unlisted", "steps"}
	sourceKeys = []string{"ref", "origin", "note", "erratum"}
)

// Read gives the scenarios in a file, and all that is wrong with its form.
// Scenarios that come with problems are not fit to run.
func Read(path string) ([]*Scenario, []Problem) { return FromFile(yamlfile.Read(path)) }

// Parse reads data as the file at path.
func Parse(path string, data []byte) ([]*Scenario, []Problem) {
	return FromFile(yamlfile.Parse(path, data))
}

// FromFile is Read for a file that has been parsed.
func FromFile(file *yamlfile.File) ([]*Scenario, []Problem) {
	var scenarios []*Scenario
	problems := eachDocument(file, "scenario", ScenarioKeys, func(doc *yamlfile.Node) {
		s := readScenario(doc, "scenario")
		s.FromModel = readMadeFrom(doc.Get("made_from"))
		if s.readReplay(doc); doc.Get("steps") == nil && s.Replay == nil {
			doc.Errorf("a scenario needs steps")
		}
		scenarios = append(scenarios, s)
	})
	return scenarios, problems
}

// eachDocument calls read with each document that starts with key, whole: with
// what it is given, and once for each of its cases.
func eachDocument(file *yamlfile.File, key string, keys []string, read func(doc *yamlfile.Node)) []Problem {
	if len(file.Docs) == 0 && !file.Broken {
		return []Problem{{Pos: Position{File: file.Path, Line: 1, Column: 1}, Message: "the file holds no " + nounOf(key)}}
	}
	shared, tables := library{file: file}, expander{}
	for _, doc := range file.Docs {
		if doc.Get("shared") != nil && doc.Get(key) == nil {
			doc.Keys("a shared set-up", shared.keys()...)
			doc.Get("shared").Name("the set-up's name")
			continue
		}
		if !doc.Keys("a "+nounOf(key), keys...) {
			continue
		}
		for _, one := range tables.cases(doc, key, &shared) {
			read(one)
		}
	}
	return shared.problems()
}

func nounOf(key string) string {
	if key == "verify" {
		return "search"
	}
	return key
}

func readScenario(doc *yamlfile.Node, key string) *Scenario {
	noun := nounOf(key)
	s := &Scenario{
		Name:    doc.Get(key).Name("the " + noun + "'s name"),
		Pos:     doc.Pos,
		Process: readName(doc.Get("process"), "process"),
		System:  readName(doc.Get("system"), "system"),
		Setup:   readName(doc.Get("setup"), "setup"),
		Config:  doc.Get("config"),
		With:    doc.Get("with"),
		Answers: readAnswers(doc.Get("answers")),
		Limits:  readLimits(doc.Get("limits"), key == "verify"),
		Doc:     doc,
		Chart:   readChart(doc.Get("chart")),
	}
	s.Note = s.readSource(doc)
	s.IgnoresUnlisted = readUnlisted(doc.Get("unlisted")) || key == "verify" && doc.Get("unlisted") == nil
	s.findPackage(doc)
	s.readAddresses(doc.Get("addresses"))
	if s.Steps = s.readSteps(doc.Get("steps")); countSteps(s.Steps) > mostSteps {
		doc.Errorf("with its repetitions, this has more than the limit of %d steps", mostSteps)
	}

	has := func(key string) bool { return doc.Get(key) != nil }
	if version, ok := doc.Get("sdl").Int("sdl"); ok && version != 1 {
		doc.Get("sdl").Errorf("this sdlgen reads format 1, not %d", version)
	}
	if !has(key) {
		doc.Errorf("a %s starts with its name: %s: NAME", noun, key)
	}
	switch {
	case has("process") && has("system"):
		doc.Pair("system").Key.Errorf("a %s runs a process or a system, not both", noun)
	case !has("process") && !has("system") && !has("setup") && key == "verify":
		doc.Errorf("a search needs a process, a system or a setup to run")
	case !has("process") && !has("system") && !has("setup") && !onlyWires(s.Steps):
		doc.Errorf("a scenario needs a process, a system or a setup to run, unless it has only pdu steps")
	}
	if has("config") && !has("setup") {
		doc.Pair("config").Key.Errorf("config is for a setup function, and there is no setup")
	}
	if has("with") && !has("process") {
		doc.Pair("with").Key.Errorf("with gives a process its parameters, and there is no process")
	}
	return s
}

// readSource collects the citations of a scenario or a step, and gives its note.
func (s *Scenario) readSource(node *yamlfile.Node) string {
	s.Refs = append(s.Refs, readNames(node.Get("ref"), "ref")...)
	s.Errata = append(s.Errata, readNames(node.Get("erratum"), "erratum")...)
	if origin := readName(node.Get("origin"), "origin"); origin.Text != "" && !slices.ContainsFunc([]string{"figure", "text", "added"}, origin.Is) {
		node.Get("origin").Errorf("origin must be figure, text or added, not %q", origin.Text)
	}
	return strings.TrimSpace(node.Get("note").Scalar("note"))
}

func (s *Scenario) findPackage(doc *yamlfile.Node) {
	dir := filepath.Dir(doc.Pos.File)
	if node := doc.Get("package"); node != nil {
		s.Package = Name{node.Scalar("package"), node.Pos}
		if path := filepath.FromSlash(s.Package.Text); filepath.IsAbs(path) {
			dir = filepath.Clean(path)
		} else {
			dir = filepath.Join(dir, path)
		}
		if holdsModel(dir) {
			s.Dir = dir
		} else {
			node.Errorf("there is no *%s file in %s", modelSuffix, dir)
		}
		return
	}
	for !holdsModel(dir) {
		absolute, err := filepath.Abs(dir)
		if err != nil || filepath.Dir(absolute) == absolute {
			return
		}
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return
		}
		dir = filepath.Join(dir, "..")
	}
	s.Dir = dir
}

func holdsModel(dir string) bool {
	entries, _ := os.ReadDir(dir) // a folder that cannot be read holds none
	return slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		return !entry.IsDir() && strings.HasSuffix(entry.Name(), modelSuffix)
	})
}

func readName(node *yamlfile.Node, what string) Name {
	if node == nil {
		return Name{}
	}
	return Name{node.Name(what), node.Pos}
}

func readNames(node *yamlfile.Node, what string) []Name {
	var list []Name
	for _, item := range node.List() {
		list = append(list, readName(item, what))
	}
	return list
}

func readAnswers(node *yamlfile.Node) []Answer {
	var answers []Answer
	for _, pair := range node.Map("answers") {
		answer := Answer{readName(pair.Key, "a question"), readNames(pair.Value, "an answer")}
		if len(answer.Values) == 0 {
			pair.Key.Errorf("%q needs an answer", answer.Question.Text)
			continue
		}
		answers = append(answers, answer)
	}
	return answers
}

func (s *Scenario) readAddresses(node *yamlfile.Node) {
	for _, pair := range node.Map("addresses") {
		number, ok := pair.Value.Int("an address")
		if ok && (number < 0 || int64(number) >= 1<<62) {
			pair.Value.Errorf("an address must be at least 0 and below 2^62")
		}
		s.Addresses = append(s.Addresses, Address{pair.Key.Name("an address's name"), uint64(number)})
	}
}

func readUnlisted(node *yamlfile.Node) (ignore bool) {
	word := readName(node, "unlisted")
	if word.Text != "" && !word.Is("ignore") && !word.Is("fail") {
		node.Errorf("unlisted must be ignore or fail, not %q", word.Text)
	}
	return word.Is("ignore")
}

func readLimits(node *yamlfile.Node, ofSearch bool) Limits {
	keys := LimitKeys
	if ofSearch {
		keys = SearchLimitKeys
	}
	if node.IsNull() || !node.Keys("limits", keys...) {
		return Limits{}
	}
	read := func(key string) int {
		limit, ok := node.Get(key).Int(key)
		if ok && limit < 1 {
			node.Get(key).Errorf("the limit on %s must be at least 1", key)
		}
		return limit
	}
	return Limits{
		Queue: read("queue"), Steps: read("steps"), Instances: read("instances"),
		States: read("states"), Depth: read("depth"), Time: readSearchTime(node.Get("time")), Memory: readMemory(node.Get("memory")),
	}
}

func readChart(node *yamlfile.Node) Chart {
	if node.IsNull() || !node.Keys("chart", ChartKeys...) {
		return Chart{}
	}
	chart := Chart{
		Hide:   readNames(node.Get("hide"), "a name to hide"),
		Show:   readNames(node.Get("show"), "a name to show"),
		States: readFilter(node.Get("states"), "a state"),
		Timers: readFilter(node.Get("timers"), "a timer"),
		Params: readFilter(node.Get("params"), "a parameter"),
	}
	for _, item := range node.Get("columns").List() {
		if item.Kind != yamlfile.Map {
			name := readName(item, "a column")
			chart.Columns = append(chart.Columns, Column{name.Text, []Name{name}})
		}
		for _, pair := range item.Pairs {
			chart.Columns = append(chart.Columns, Column{pair.Key.Name("a column"), readNames(pair.Value, "a part of a column")})
		}
	}
	return chart
}

func readFilter(node *yamlfile.Node, what string) Filter {
	switch {
	case node == nil || strings.EqualFold(node.Text, "true"):
		return Filter{}
	case strings.EqualFold(node.Text, "false"):
		return Filter{Limited: true}
	}
	return Filter{true, readNames(node, what)}
}
