package play

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/scenariofile"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
)

// parties are the instances and addresses that a run has met, under their names.
type parties struct {
	instances []*runtime.Instance // oldest first; stopped ones too
	byPId     map[runtime.PId]*runtime.Instance
	addresses map[string]runtime.PId // by names.Key
	labels    map[runtime.PId]string
	names     map[*runtime.Instance]partyNames
}

func newParties(addresses []scenariofile.Address) parties {
	p := parties{byPId: map[runtime.PId]*runtime.Instance{}, addresses: map[string]runtime.PId{}, labels: map[runtime.PId]string{}}
	p.names = map[*runtime.Instance]partyNames{}
	p.label(runtime.Null, "null")
	p.label(runtime.Env, "env")
	for _, address := range addresses {
		p.label(runtime.External(address.Number), address.Name)
	}
	return p
}

func (p *parties) label(pid runtime.PId, label string) {
	p.addresses[names.Key(label)], p.labels[pid] = pid, label
}

func (p *parties) add(instance *runtime.Instance) {
	p.instances, p.byPId[instance.PId()] = append(p.instances, instance), instance
}

func (p *parties) nameOf(pid runtime.PId) string {
	if instance := p.byPId[pid]; instance != nil {
		return instance.Name()
	}
	if label, ok := p.labels[pid]; ok {
		return label
	}
	if address, ok := pid.Address(); ok {
		return strconv.FormatUint(address, 10)
	}
	return pid.String()
}

// address reads a number, null, env or a word that already stands for an address.
func (p *parties) address(wanted name) (runtime.PId, bool) {
	if pid, ok := p.addresses[names.Key(wanted.Text)]; ok {
		return pid, true
	}
	number, err := yamlfile.ParseInt(strings.TrimPrefix(wanted.Text, "env:"))
	if err != nil {
		return runtime.Null, false
	}
	if number < 0 || number > runtime.MaxAddress {
		failAt(wanted.Pos, "an address must be at least 0 and below 2^62")
	}
	return runtime.External(uint64(number)), true
}

// pid reads a pid to be sent. A word that names nothing becomes a new address.
func (r *run) pid(wanted name) runtime.PId {
	if pid, ok := r.parties.address(wanted); ok {
		return pid
	}
	if found := r.named(wanted); len(found) > 0 {
		return found[0].PId()
	}
	pid := runtime.External(runtime.MaxAddress - uint64(len(r.parties.addresses)))
	r.parties.label(pid, wanted.Text)
	return pid
}

// isParty reports whether a name covers a pid. A name that was left out covers all.
func (r *run) isParty(wanted name, pid runtime.PId) bool {
	if wanted.Text == "" {
		return true
	}
	if instance := r.parties.byPId[pid]; instance != nil {
		return r.parties.covers(wanted, instance) || wanted.Is("self") && instance == r.main
	}
	address, ok := r.parties.address(wanted)
	return ok && address == pid
}

// blockNames gives the names by which a copy of a block can be picked.
func blockNames(block *runtime.Block) []string {
	return []string{block.Name(), block.Name() + "#1", block.Type().Name}
}

// partyNames are what covers a set or an instance: a name of its own or of its process,
// one of a block around it, or one of each joined by a dot.
type partyNames struct{ own, outer []string }

func partyNamesOf(set *runtime.Set, instance *runtime.Instance) partyNames {
	n := partyNames{own: []string{set.Type().Name, set.Type().Process.Name}}
	if instance != nil {
		n.own = append(n.own, set.Type().Name+cmp.Or(strings.TrimPrefix(instance.Name(), set.Name()), "#1"))
	}
	for block := set.Block(); block != nil; block = block.Parent() {
		n.outer = append(n.outer, blockNames(block)...)
	}
	return n
}

func (n partyNames) cover(wanted name) bool {
	if slices.ContainsFunc(n.own, wanted.Is) || slices.ContainsFunc(n.outer, wanted.Is) {
		return true
	}
	for at, letter := range wanted.Text {
		if letter == '.' && slices.ContainsFunc(n.outer, name{Text: wanted.Text[:at]}.Is) &&
			slices.ContainsFunc(n.own, name{Text: wanted.Text[at+1:]}.Is) {
			return true
		}
	}
	return false
}

// namesOf spells out all names that cover a set, or an instance of it.
func namesOf(set *runtime.Set, instance *runtime.Instance) []string {
	n := partyNamesOf(set, instance)
	all := slices.Concat(n.own, n.outer)
	for _, outer := range n.outer {
		for _, inner := range n.own {
			all = append(all, outer+"."+inner)
		}
	}
	return all
}

func covers(wanted name, instance *runtime.Instance) bool {
	return partyNamesOf(instance.Set(), instance).cover(wanted)
}

// covers keeps the names, since each step asks about every instance.
func (p *parties) covers(wanted name, instance *runtime.Instance) bool {
	n, known := p.names[instance]
	if !known {
		n = partyNamesOf(instance.Set(), instance)
		p.names[instance] = n
	}
	return n.cover(wanted)
}

// named gives the instances that a name covers, oldest first: the live ones, or
// if there are none the stopped ones.
func (r *run) named(wanted name) []*runtime.Instance {
	all := keep(r.parties.instances, func(i *runtime.Instance) bool {
		return r.isParty(wanted, i.PId()) && (wanted.Text != "" || !slices.Contains(r.observers, i))
	})
	if live := alive(all); live != nil {
		return live
	}
	return all
}

func alive(instances []*runtime.Instance) []*runtime.Instance {
	return keep(instances, func(i *runtime.Instance) bool { return !i.Stopped() })
}

// blocks gives the installed systems and every copy of a block in them, outermost first.
func (r *run) blocks() []*runtime.Block {
	blocks := r.system.Installed()
	for n := 0; n < len(blocks); n++ {
		for index := range blocks[n].Type().Blocks {
			blocks = append(blocks, blocks[n].Copies(index)...)
		}
	}
	return blocks
}

// checkParty fails if a name can cover nothing, so that a slip never passes as an absence.
func (r *run) checkParty(wanted name) {
	if _, ok := r.parties.address(wanted); ok || wanted.Text == "" || len(r.named(wanted)) > 0 {
		return
	}
	var known []string
	for _, block := range r.blocks() {
		known = append(known, blockNames(block)...)
		for index := range block.Type().Sets {
			known = append(known, namesOf(block.Set(index), nil)...)
		}
	}
	for _, set := range r.loneSets {
		known = append(known, namesOf(set, nil)...)
	}
	if slices.ContainsFunc(known, wanted.Is) {
		return
	}
	for _, instance := range r.parties.instances {
		known = append(known, instance.Name())
	}
	for _, label := range r.parties.labels {
		known = append(known, label)
	}
	slices.Sort(known)
	failAt(wanted.Pos, "no instance, set, block or address is called %q%s", wanted.Text, yamlfile.DidYouMean(wanted.Text, known))
}
