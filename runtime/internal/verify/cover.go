package verify

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"example.com/sdlgen/internal/outcome"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

const coverNote = "Made from the model, to test another implementation. It is no evidence that the model is right."

// sample is a scenario that takes some branches.
type sample struct {
	write func(name string) string
	ran   map[symbol]bool
}

// cover writes a few scenarios that together run every symbol that the search ran.
func (q *inquiry) cover() (string, error) {
	first := map[symbol]witness{}
	order := func(a, b witness) int { return cmp.Compare(a.state, b.state) }
	for _, w := range q.workers {
		for s, at := range w.firstRun {
			if other, known := first[s]; (!known || order(at, other) < 0) && !q.isObserver(s.process) {
				first[s] = at
			}
		}
	}
	// The deepest come first, since the way there takes in many others.
	targets := slices.SortedFunc(maps.Keys(first), func(a, b symbol) int {
		return cmp.Or(order(first[b], first[a]), cmp.Compare(a.process.Package, b.process.Package), cmp.Compare(a.process.Name, b.process.Name), cmp.Compare(b.index, a.index))
	})
	var samples []sample
	runs := map[symbol]int{}
	for _, target := range targets {
		if runs[target] > 0 {
			continue
		}
		path, err := q.breadth.PathTo(first[target].state)
		if err != nil {
			return "", err
		}
		added, err := q.sample(path, first[target].step, target)
		if err != nil {
			return "", err
		}
		for s := range added.ran {
			runs[s]++
		}
		samples = append(samples, added)
	}
	var texts []string
	for _, s := range samples {
		if slices.ContainsFunc(targets, func(target symbol) bool { return s.ran[target] && runs[target] == 1 }) {
			texts = append(texts, s.write(fmt.Sprintf("%s, cover %d", q.Name, len(texts)+1)))
			continue
		}
		for ran := range s.ran {
			runs[ran]--
		}
	}
	if texts == nil {
		texts = []string{q.pinned(q.Name+", cover 1", coverNote, nil)}
	}
	return strings.Join(texts, "---\n"), nil
}

func (q *inquiry) isObserver(process *runtime.ProcessType) bool {
	return slices.ContainsFunc(q.workers[0].observers, func(o observer) bool { return o.instance.Process() == process })
}

// sample follows a path, and then lets the system finish what it has begun.
func (q *inquiry) sample(path []int, last step, target symbol) (sample, error) {
	steps, err := q.stepsOf(path)
	if err != nil {
		return sample{}, err
	}
	steps = append(steps, last)
	t, err := newTeller(q.Job, q.busy)
	if err != nil {
		return sample{}, err
	}
	err = t.stage.Try(func() {
		for n := 0; n < len(steps) && n < len(path)+mostFurtherMoves; n++ {
			t.tell(steps[n])
			t.order[len(t.order)-1].then = t.stage.Listing()
			if options := t.moves(nil); n == len(steps)-1 && len(options) > 0 &&
				(options[0].kind == turnMove || options[0].kind == deliverMove) {
				steps = append(steps, step{move: options[0]})
			}
		}
	})
	if plain, ok := q.plain(t.order); err == nil && ok && plain.ran[target] {
		return plain, nil
	}
	return sample{func(name string) string { return q.pinned(name, coverNote, t.order) }, q.symbolsOf(t.stage.Result(nil))}, err
}

func (q *inquiry) symbolsOf(result outcome.Result) map[symbol]bool {
	ran := map[symbol]bool{}
	for process := range q.workers[0].coverage.processes {
		for _, c := range result.Ran {
			for _, index := range c.Symbols {
				if c.Package == process.Package && c.Process == process.Name {
					ran[symbol{process, index}] = true
				}
			}
		}
	}
	return ran
}

// stimuli puts an order as the steps of an ordinary scenario, which leaves the turns to the runtime.
func stimuli(order []entry) (steps []string, ok bool) {
	var actions []string
	answers := map[string][]string{}
	flush := func() {
		var pairs []string
		for _, question := range slices.Sorted(maps.Keys(answers)) {
			pairs = append(pairs, scenariofile.Scalar(question)+": ["+strings.Join(answers[question], ", ")+"]")
		}
		if pairs != nil {
			steps = append(steps, "{answers: {"+strings.Join(pairs, ", ")+"}}")
		}
		steps, actions = append(steps, actions...), nil
		clear(answers)
	}
	for _, e := range order {
		if e.waited > 0 || e.Kind == scenariofile.MoveSend || e.Kind == scenariofile.MoveSpontaneous {
			flush()
		}
		if e.waited > 0 {
			actions = append(actions, "{wait: "+e.waited.String()+"}")
		}
		switch {
		case e.Kind == scenariofile.MoveSend:
			actions = append(actions, "{send: "+scenariofile.Scalar(e.Subject.Text)+parties(e.Move)+"}")
		case e.Kind == scenariofile.MoveSpontaneous:
			actions = append(actions, "{send: none, to: "+scenariofile.Scalar(e.Subject.Text)+"}")
		case e.Kind == scenariofile.MoveLose, e.Kind == scenariofile.MoveRepeat, e.Overtakes > 0:
			return nil, false
		}
		for _, c := range e.choices {
			answers[c.question] = append(answers[c.question], scenariofile.Scalar(c.offered[c.taken]))
		}
	}
	flush()
	return steps, true
}

// plain makes an ordinary scenario of an order, by running its stimuli and listing what comes of them.
func (q *inquiry) plain(order []entry) (sample, bool) {
	steps, ok := stimuli(order)
	body := "steps:\n"
	if len(q.Steps) > 0 {
		body = "unlisted: ignore\n" + body
		for _, node := range q.Doc.Get("steps").Entries() {
			body += "  - " + scenariofile.Flow(node) + "\n"
		}
	}
	parse := func(body string) *scenariofile.Scenario {
		scenarios, _ := scenariofile.Parse(q.Pos.File, []byte(q.head(q.Name, coverNote)+body))
		return scenarios[0]
	}
	stage := play.NewStage(parse(body), q.Package)
	list := func() {
		for _, step := range stage.Listing() {
			body += "  - " + step + "\n"
		}
	}
	if !ok || stage.Try(func() {
		if stage.Open(q.Setups, stage.Options()); len(q.Steps) > 0 {
			stage.TakeSteps()
		} else {
			_ = stage.System().Run() // a dynamic error is listed
			list()
		}
		for _, step := range steps {
			stage.Take(parse("steps: [" + step + "]").Steps[0])
			if body += "  - " + step + "\n"; !strings.HasPrefix(step, "{answers") {
				list()
			}
		}
	}) != nil || strings.Contains(body, "{error: ") {
		return sample{}, false
	}
	result := play.Run(parse(body), q.Package, q.Setups)
	return sample{func(name string) string { return q.head(name, coverNote) + body }, q.symbolsOf(result)}, result.Passed
}
