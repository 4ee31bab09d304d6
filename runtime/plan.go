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
	kind   *SetType
	block  *blockPlan
	index  int
	routes [][]route // for each output and create symbol
}

type route struct {
	signal  *SignalType
	target  *setPlan // nil for the environment
	channel string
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
	for _, channel := range kind.Channels {
		from, to := byName[channel.From], byName[channel.To]
		for _, signal := range channel.Signals {
			r := route{signal, to, channel.Name}
			if from != nil {
				from.addRoute(r)
			} else if to != nil {
				for _, block := range to.block.path {
					block.inbound = append(block.inbound, r)
				}
			}
		}
	}
	for _, set := range sets {
		for n, symbol := range set.kind.Process.Symbols {
			if symbol.Creates != "" {
				set.routes[n] = set.nearest(symbol.Creates, sets)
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
		plan.sets = append(plan.sets, &setPlan{set, plan, n, make([][]route, len(set.Process.Symbols))})
	}
	*sets = append(*sets, plan.sets...)
	for n := range kind.Blocks {
		plan.blocks = append(plan.blocks, planBlock(&kind.Blocks[n], n, plan.path, sets))
	}
	return plan
}

func (p *setPlan) addRoute(r route) {
	symbols := p.kind.Process.Symbols
	for n := range symbols {
		symbol := &symbols[n]
		if slices.Contains(symbol.Signals, r.signal) && (symbol.Via == "" || sameWords(symbol.Via, r.channel)) {
			p.routes[n] = append(p.routes[n], r)
		}
	}
}

// nearest finds where a create puts its instance: in the own block if it can, and else outward.
func (p *setPlan) nearest(process string, sets []*setPlan) []route {
	for _, block := range slices.Backward(p.block.path) {
		for _, set := range sets {
			if kind := set.kind.Process; block.holds(set) && kind.Package+"."+kind.Name == process {
				return []route{{target: set}}
			}
		}
	}
	return nil
}
