package runtime

import "slices"

// blockPlan is what all copies of a block share: its channels, resolved once.
type blockPlan struct {
	kind    *BlockType
	index   int          // among its parent's blocks
	path    []*blockPlan // from the outermost block to this one
	sets    []*setPlan
	blocks  []*blockPlan
	inbound []route // from the environment to the sets in and below it
}

type setPlan struct {
	kind    *SetType
	block   *blockPlan
	index   int
	ways    []*ways                   // by the index of a signal's type
	creates map[*ProcessType]*setPlan // filled as they are asked for

	shortCuts shortCuts
}

// ways are the routes of one signal from one set.
type ways struct {
	all   []route
	named []namedRoutes // filled as they are asked for
}

type namedRoutes struct {
	via    string
	routes []route
}

type route struct {
	signal  *SignalType
	target  *setPlan // nil for the environment
	channel *ChannelType
}

func (p *blockPlan) holds(set *setPlan) bool {
	depth := len(p.path) - 1
	return depth < len(set.block.path) && set.block.path[depth] == p
}

func planSystem(kind *SystemType) *blockPlan {
	var sets []*setPlan
	outermost := planBlock(&kind.BlockType, 0, nil, &sets)
	byName := map[string]*setPlan{}
	for _, set := range sets {
		byName[set.kind.Name] = set
	}
	for n := range kind.Channels {
		channel := &kind.Channels[n]
		from, to := byName[channel.From], byName[channel.To]
		for _, signal := range channel.Signals {
			r := route{signal, to, channel}
			if from != nil {
				from.addRoute(r)
			} else if to != nil {
				for _, block := range to.block.path {
					block.inbound = append(block.inbound, r)
				}
			}
		}
	}
	return outermost
}

func planBlock(kind *BlockType, index int, outer []*blockPlan, sets *[]*setPlan) *blockPlan {
	plan := &blockPlan{kind: kind, index: index}
	plan.path = Append(outer, plan)
	for n := range kind.Sets {
		set := &kind.Sets[n]
		plan.sets = append(plan.sets, &setPlan{set, plan, n, nil, map[*ProcessType]*setPlan{}, shortCuts{slots: make([]shortCut, 1)}})
	}
	*sets = append(*sets, plan.sets...)
	for n := range kind.Blocks {
		plan.blocks = append(plan.blocks, planBlock(&kind.Blocks[n], n, plan.path, sets))
	}
	return plan
}

func (p *setPlan) addRoute(r route) {
	n := r.signal.index()
	if p.ways = append(p.ways, make([]*ways, max(n+1-len(p.ways), 0))...); p.ways[n] == nil {
		p.ways[n] = new(ways)
	}
	p.ways[n].all = append(p.ways[n].all, r)
}

// routesOf gives the routes of a signal in the order of their channels: all, or those called via.
func (p *setPlan) routesOf(signal *SignalType, via string) []route {
	n := signal.index()
	if n >= len(p.ways) || p.ways[n] == nil {
		return nil
	}
	w := p.ways[n]
	if via == "" {
		return w.all
	}
	for n := range w.named {
		if w.named[n].via == via {
			return w.named[n].routes
		}
	}
	routes := slices.DeleteFunc(slices.Clone(w.all), func(r route) bool { return !sameWords(via, r.channel.Name) })
	w.named = append(w.named, namedRoutes{via, routes})
	return routes
}

// nearest finds where a create puts its instance: in the own block if it can, and else outward.
func (p *setPlan) nearest(process *ProcessType) *setPlan {
	if known := p.creates[process]; known != nil {
		return known
	}
	for _, block := range slices.Backward(p.block.path) {
		if set := block.firstSetOf(process); set != nil {
			p.creates[process] = set
			return set
		}
	}
	return nil
}

func (p *blockPlan) firstSetOf(process *ProcessType) *setPlan {
	for _, set := range p.sets {
		if set.kind.Process == process {
			return set
		}
	}
	for _, inner := range p.blocks {
		if set := inner.firstSetOf(process); set != nil {
			return set
		}
	}
	return nil
}
