package sdl

import (
	"slices"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
)

// mostStates is what the runtime's 16 bits can number, besides the start.
const mostStates = 1<<16 - 2

// process is a Process with what is needed to check it, and the systems that hold it.
type process struct {
	*Process
	c          *checker
	main       *graph
	timers     namespace[*Timer]
	procedures namespace[*graph]
	file       *File
	unnamed    []*graph // entry and exit procedures, and the copies of shared ones
	copies     map[*shared]*graph
	borrower   *process // set if this only surrounds the copy of a shared procedure
	tasks      namespace[*Informal]
	questions  namespace[*Informal]

	defaults []func() // read the timers' durations, once the variables are known
	closing  []func() // run when every symbol has been typed
	touched  map[*Variable]bool
	timerUse map[*Timer]*timerUse

	inputs  map[*Signal]Position
	saves   []namedSignal
	outputs []*Output
	creates []*Create
	// takesRest is set if some state has input: "*".
	takesRest bool
	// unsure is set if a faulty symbol may have been an input or output.
	unsure bool
}

type timerUse struct{ set *Position }

// graph is the Graph of a process or procedure while it is being checked.
type graph struct {
	*Graph
	c         *checker
	p         *process
	procedure *Procedure // nil in the process itself
	node      *node
	source    Source
	context   string // ends a message: ` in process "Caller"`

	signature *Type // the parameters, as the fields of a struct
	variables namespace[*Variable]
	initials  map[*Variable]*node
	states    namespace[*state]
	labels    namespace[*label]
	callers   []*graph

	sheets []*sheet

	flow
	level
	typing []func() // types each symbol, once the flow has given "in" its type there
}

// declareProcess reads what other parts of the package may refer to.
func (c *checker) declareProcess(d *document) {
	name := d.node.Get("process")
	if name == nil {
		return
	}
	p := &process{
		Process: &Process{Source: d.source, Name: name.Name("the process's name"), Package: c.pkg},
		c:       c, file: d.file, touched: map[*Variable]bool{}, timerUse: map[*Timer]*timerUse{}, inputs: map[*Signal]Position{},
	}
	p.Pos = at(d.node.Pair("process").Key)
	p.Batch, _ = d.node.Get("batch").Bool("batch")
	if c.declared.processes.declare(c, "process", p.Name, p.Pos, p) {
		d.file.Processes = append(d.file.Processes, p.Process)
	}
	c.processes = append(c.processes, p)
	for _, entry := range d.node.Get("timers").Entries() {
		if entry.Kind == yamlfile.Scalar {
			p.declareTimer(entry, nil)
			continue
		}
		if entry != d.node.Get("timers") && namesTimer(entry.Get("timer")) {
			pair := declaredIn(entry, "timer")
			p.declareTimer(pair.Key, pair.Value)
			continue
		}
		for _, pair := range entry.Map("timers") {
			p.declareTimer(pair.Key, pair.Value)
		}
	}
	p.main = p.newGraph(&p.Graph, nil, d.node, p.Source)
	for _, entry := range d.node.Get("procedures").Entries() {
		p.declareProcedure(c.keys(entry, "a procedure", procedureKeys))
	}
}

// namesTimer tells the T of "timer: T" from the duration of a timer that is called timer.
func namesTimer(n *node) bool {
	if n == nil || n.Kind != yamlfile.Scalar {
		return false
	}
	_, err := yamlfile.ParseDuration(n.Text)
	return err != nil
}

func (p *process) declareTimer(name, details *node) {
	c := p.c
	t := &Timer{Source: p.inherited(at(name)), Name: name.Name("the timer's name")}
	after := details
	var params []*Field
	if details != nil && details.Kind == yamlfile.Map {
		details = c.keys(details, "a timer", timerKeys)
		t.Source = c.source(details, p.Source)
		t.Pos = at(name)
		params = c.readFields(details.Get("params"), "parameter", t.Source)
		if after = details.Get("after"); after == nil {
			after = details.Get("duration")
		} else if again := details.Pair("duration").Key; again != nil {
			again.Errorf("duration is another word for after; give one of them")
		}
	}
	for _, f := range params {
		if !f.Type.CanCompare() {
			c.errorf(f.Pos, "a timer's parameters tell its copies apart, but values of type %s cannot be compared as those", f.Type)
		}
	}
	t.Signal = &Signal{Source: t.Source, Name: t.Name, Timer: t}
	c.completeSignal(t.Signal)
	t.Signal.Type.Fields = params
	if signal, taken := c.declared.signals.find(t.Name); taken {
		c.errorf(t.Pos, "duplicate name %q: an input could not tell this timer from the signal", t.Name)
		c.also(signal.pos, "the signal is declared here")
		mark(&c.mentioned, t.Name)
	}
	if p.timers.declare(c, "timer", t.Name, t.Pos, t) {
		p.Timers = append(p.Timers, t)
	}
	if !after.IsNull() {
		p.defaults = append(p.defaults, func() { t.After = p.main.scope(nil).delay(after) })
	}
}

func (p *process) newGraph(model *Graph, procedure *Procedure, n *node, source Source) *graph {
	g := &graph{Graph: model, c: p.c, p: p, procedure: procedure, node: n, source: source, initials: map[*Variable]*node{}}
	g.context = ` in process "` + p.Name + `"`
	g.signature = &Type{Kind: KindStruct, Name: p.Name}
	if procedure != nil {
		g.context, g.signature.Name = ` in procedure "`+procedure.Name+`"`, procedure.Name
	}
	if procedure == nil { // its creators do not see its timers
		g.Params = g.declareVariables(n.Get("params"), "parameter", nil)
	} else {
		g.Params = g.declareVariables(n.Get("params"), "parameter", p)
	}
	g.Variables = g.declareVariables(n.Get("variables"), "variable", p)
	for _, v := range g.Params {
		g.signature.Fields = append(g.signature.Fields, &Field{Source: v.Source, Name: v.Name, Type: v.Type})
		if initial := g.initials[v]; initial != nil {
			v.Initial = (&scope{c: p.c}).value(initial, v.Type, v.Name)
		}
	}
	return g
}

func (g *graph) declareVariables(list *node, what string, timersOf *process) (variables []*Variable) {
	for _, pair := range g.c.typedEntries(list, what) {
		keys := variableKeys
		if g.procedure != nil && what == "parameter" {
			keys = parameterKeys
		}
		f, initial := g.c.readField(pair, what, keys, g.source, timersOf)
		v := &Variable{Source: f.Source, Name: f.Name, Type: f.Type, Mode: readMode(pair.Value, initial)}
		if g.procedure != nil {
			v.Scope = ScopeProcedure
		}
		if g.variables.declare(g.c, what, v.Name, v.Pos, v) {
			variables = append(variables, v)
			g.initials[v], v.Initial = initial, g.c.startOf(v.Type, v.Pos)
		}
	}
	return variables
}

// define reads and checks the graphs.
func (p *process) define() {
	for _, read := range p.defaults {
		read()
	}
	p.main.define()
	for _, g := range p.written() {
		g.define()
	}
	// To read one of these may add another.
	for n := 0; n < len(p.unnamed); n++ {
		g := p.unnamed[n]
		if g.define(); g.p != p {
			p.adopt(g.p)
		}
	}
	for _, finish := range p.closing {
		finish()
	}
	p.c.checkCalls(p.graphs())
	for _, t := range p.Timers {
		p.c.needQuiet("a timer's duration", t.After)
	}
	p.lowerComposites()
	states := 0
	for _, g := range p.graphs() {
		states += len(g.States)
		g.number()
	}
	if states > mostStates {
		p.c.errorf(p.Pos, "process %q has more than the limit of %d states", p.Name, mostStates)
	}
}

// written gives the procedures that the process declares with a body.
func (p *process) written() []*graph {
	return slices.DeleteFunc(slices.Clone(p.procedures.values), func(g *graph) bool { return g.procedure.External })
}

func (p *process) graphs() []*graph { return slices.Concat([]*graph{p.main}, p.written(), p.unnamed) }

func (g *graph) define() {
	g.readInitials()
	sheets := g.declareStates()
	g.readStart()
	g.readRest(sheets)
}

// readRest reads what follows the start of a process, a procedure or a composite state, and types it all.
func (g *graph) readRest(sheets []*sheet) {
	g.sheets = sheets
	for _, sheet := range sheets {
		g.readSheet(sheet)
	}
	for _, entry := range g.node.Get("connectors").Entries() {
		g.readConnector(g.c.keys(entry, "a connector", connectorKeys))
	}
	g.analyseFlow()
	g.checkExits()
	for _, typeSymbol := range g.typing {
		typeSymbol()
	}
	g.typing = nil
}

// readInitials reads the initial values, each of which may use the variables above it.
func (g *graph) readInitials() {
	s := g.scope(nil)
	s.unset = map[*Variable]bool{}
	for _, v := range g.Variables {
		s.unset[v] = true
	}
	for _, v := range g.Variables {
		if initial := g.initials[v]; initial != nil {
			v.Initial = s.value(initial, v.Type, v.Name)
		}
		delete(s.unset, v)
	}
}

func (g *graph) readStart() {
	pair := g.node.Pair("start")
	g.Start = &Transition{Symbol: Symbol{Source: g.source.inherited(g.source.Pos), Kind: "start", OnSheet: sheetName(g.node)}}
	g.start = g.entry(nil)
	if pair.Key == nil {
		if g.node.Get(strayKey) == nil {
			g.c.errorf(g.source.Pos, "there is no start%s; add start: with the actions that lead to its first state", g.context)
		}
		g.start = nil
		return
	}
	var actions *node
	g.Start.Source, actions = g.c.branch(pair, g.source)
	g.Start.Body = g.readPath(actions, &g.Start.Symbol, g.start)
}

// branch reads a start or an answer: its actions, or a map that has them under do beside a ref.
func (c *checker) branch(pair yamlfile.Pair, parent Source) (Source, *node) {
	n := pair.Value
	if n.Get("do") == nil && !onlySourceKeys(n) || n.Get("for") != nil {
		return parent.inherited(at(pair.Key)), n
	}
	n = c.keys(n, pair.Key.Text, bodyKeys)
	source := c.source(n, parent)
	source.Pos = at(pair.Key)
	return source, n.Get("do")
}

func onlySourceKeys(n *node) bool {
	count := 0
	for _, key := range sourceKeys {
		if n.Get(key) != nil {
			count++
		}
	}
	return count > 0 && count == len(n.Pairs)
}

func (g *graph) readConnector(n *node) {
	name := g.c.need(n, "connector", "a connector")
	if name == nil {
		g.c.skip(n)
		return
	}
	l := g.declareLabel(Symbol{Source: g.c.source(n, g.source), Kind: "connector", OnSheet: sheetName(n)}, name, nil)
	connector := &Connector{Label: l.Label}
	if actions := g.c.need(n, "do", "a connector"); actions != nil {
		connector.Body = g.readPath(actions, &l.Symbol, l.stretch)
	}
	g.Connectors = append(g.Connectors, connector)
}

// number lists the graph's symbols in the order written.
func (g *graph) number() {
	add := func(s *Symbol) {
		s.Index = len(g.p.Symbols)
		g.p.Symbols = append(g.p.Symbols, s)
	}
	var addAll func(head *Symbol, body []Action)
	addAll = func(head *Symbol, body []Action) {
		add(head)
		for _, action := range body {
			switch a := action.(type) {
			case *Decision:
				add(&a.Symbol)
				for _, answer := range a.Answers {
					addAll(&answer.Symbol, answer.Body)
				}
			case *For:
				addAll(&a.Symbol, a.Body)
			default:
				add(a.Drawn())
			}
		}
	}
	addAll(&g.Start.Symbol, g.Start.Body)
	for _, sheet := range g.AllSheets() {
		for _, t := range sheet.Transitions {
			addAll(&t.Symbol, t.Body)
		}
	}
	for _, connector := range g.AllConnectors() {
		addAll(&connector.Label.Symbol, connector.Body)
	}
}

func (g *graph) markSuspending() {
	if g.procedure != nil && !g.procedure.Suspends {
		g.procedure.Suspends = true
		for _, caller := range g.callers {
			caller.markSuspending()
		}
	}
}

// processNamed finds the process that n names, or reports it and gives nil.
func (c *checker) processNamed(n *node) *process {
	name := n.Name("the process's name")
	if name == "" {
		return nil
	}
	p, ok := visible(c, processesOf, name, at(n))
	if !ok {
		c.undeclared(at(n), "process", name, visibleNames(c, processesOf, name)...)
	}
	return p
}

// timerNamed finds a timer and counts it as used. It reports an unknown name and gives nil.
func (p *process) timerNamed(name string, pos Position) *Timer {
	t, ok := p.timers.resolve(p.c, "timer", name, p.main.context, pos)
	if ok && p.timerUse[t] == nil {
		p.timerUse[t] = new(timerUse)
	}
	if ok && !names.Equal(t.Name, name) {
		return nil
	}
	return t
}
