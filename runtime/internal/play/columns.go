package play

import (
	"slices"

	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/runtime"
)

// mostColumns is how many a terminal holds. Past it, a chart merges them unasked.
const mostColumns = 7

// columns says where each instance and address is drawn.
type columns struct {
	titles []string
	of     map[runtime.PId]int // those that are not drawn are missing
	merged []bool              // it holds several instances
	mixed  []bool              // they are of several blocks
}

// ends gives the two parties of a signal that was sent.
func ends(e runtime.Event) (from, to runtime.PId) {
	from, to = e.From, e.To
	if e.Instance != nil {
		from = e.Instance.PId()
	} else if !from.IsExternal() {
		from = runtime.Env
	}
	if e.Leaves && !to.IsExternal() {
		to = runtime.Env
	}
	return from, to
}

// cast gives the parties that do something in the story: first the environment,
// then in order of appearance.
func (r *run) cast(moments []moment) []runtime.PId {
	var cast []runtime.PId
	met := map[runtime.PId]bool{}
	add := func(pid runtime.PId) {
		if !met[pid] {
			met[pid], cast = true, append(cast, pid)
		}
	}
	for _, m := range moments {
		switch {
		case m.Kind == runtime.EventSent:
			from, to := ends(m.Event)
			add(from)
			add(to)
		case m.Kind == runtime.EventLost:
			from, _ := ends(m.Event)
			add(from)
		case m.Kind == runtime.EventCreated && m.From != runtime.Null:
			add(m.From)
			add(m.Instance.PId())
		}
	}
	for _, m := range moments {
		idle := m.Kind == runtime.EventCreated || m.Kind == runtime.EventNextState && m.Previous == 0
		if m.Instance != nil && (!idle || len(r.parties.instances) < mostColumns) {
			add(m.Instance.PId())
		}
	}
	// The first address goes on the left and the others on the right, so that few arrows cross.
	outside := keep(cast, runtime.PId.IsExternal)
	inside := slices.DeleteFunc(cast, runtime.PId.IsExternal)
	left := min(1, len(outside))
	return slices.Concat(outside[:left], inside, outside[left:])
}

func (r *run) columns(moments []moment) columns {
	cast := r.cast(moments)
	if chosen := r.scenario.Chart.Columns; len(chosen) > 0 {
		return r.chosenColumns(cast, chosen)
	}
	var c columns
	for coarseness := range coarsest + 1 {
		c = columns{of: map[runtime.PId]int{}}
		places := map[string]int{}
		for _, pid := range cast {
			title := r.title(pid, coarseness)
			if _, ok := places[title]; !ok {
				places[title], c.titles = len(c.titles), append(c.titles, title)
			}
			c.of[pid] = places[title]
		}
		if len(c.titles) <= mostColumns {
			break
		}
	}
	c.findMerged(&r.parties)
	return c
}

// The ways to merge columns, finest first.
const (
	byInstance = iota
	bySet
	byBlock
	byBlockWithOneEnv
	coarsest // by kind of block
)

func (r *run) title(pid runtime.PId, coarseness int) string {
	instance := r.parties.byPId[pid]
	switch {
	case instance == nil && coarseness >= byBlockWithOneEnv:
		return "env"
	case instance == nil || coarseness == byInstance:
		return r.parties.nameOf(pid)
	}
	block := instance.Set().Block()
	if coarseness == bySet || block == nil || block.Parent() == nil {
		return instance.Set().Name()
	}
	for block.Parent().Parent() != nil {
		block = block.Parent()
	}
	if coarseness == coarsest {
		return block.Type().Name
	}
	return block.Name()
}

// chosenColumns puts each party in the column that names it most closely.
func (r *run) chosenColumns(cast []runtime.PId, chosen []scenariofile.Column) columns {
	c := columns{of: map[runtime.PId]int{}}
	sizes := map[runtime.PId]int{}
	for n, column := range chosen {
		c.titles = append(c.titles, column.Title)
		for _, member := range column.Members {
			var covered []runtime.PId
			// A name that fails to be read is reported by checkColumns.
			r.attempt(func() {
				covered = keep(cast, func(pid runtime.PId) bool { return r.isParty(member, pid) || pid.IsExternal() && member.Is("env") })
			})
			for _, pid := range covered {
				if size, placed := sizes[pid]; !placed || len(covered) < size {
					c.of[pid], sizes[pid] = n, len(covered)
				}
			}
		}
	}
	c.findMerged(&r.parties)
	return c
}

func (c *columns) findMerged(p *parties) {
	c.merged, c.mixed = make([]bool, len(c.titles)), make([]bool, len(c.titles))
	blocks := map[int]*runtime.Block{}
	for pid, column := range c.of {
		if instance := p.byPId[pid]; instance != nil {
			other, used := blocks[column]
			blocks[column], c.merged[column] = instance.Set().Block(), used
			c.mixed[column] = c.mixed[column] || used && other != blocks[column]
		}
	}
}

func (r *run) checkColumns() {
	for _, column := range r.scenario.Chart.Columns {
		for _, member := range column.Members {
			r.checkParty(member)
		}
	}
}
