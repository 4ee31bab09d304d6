package swmi

import (
	"cmp"
	"slices"

	"example.com/sdlgen/fe/internal/idmap"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// MaxCalls is the number of call identifiers that the air interface has.
const MaxCalls = 1<<14 - 1

// Register is Calls and Channels in memory. No operation looks at calls or
// users other than those it concerns. Basic call control opens and closes the
// calls, and after each change sends RESOURCE-FREED to those that Woken gives.
type Register struct {
	records []*record // by identifier; each is used again
	unused  []int     // closed identifiers, oldest first, so that a late signal finds no new call
	opened  uint64
	users   idmap.Map[presence]
	woken   []int

	channels int
	free     []int // channel numbers
	index    channelFacts
}

type record struct {
	Call
	open, cleared bool
	age           uint64
	parties       []ss.Identity
	involved      []ss.Identity // in other SwMIs
	awaited       *presence
	channel       int     // from 1; 0 for none
	victim        *record // whose channel is promised to this call
	claimant      *record // the reverse
	line          *line   // of holders or of waiters; nil if it is neither
	older, newer  *record // in that line
}

// presence is kept for good, so that a user's later calls allocate nothing.
type presence struct {
	calls   []*Call
	distant []*Call // those that only involve it
	waiters []int
	first   [1]*Call // the memory of calls, while one is enough
}

// NewRegister makes a register with so many traffic channels and no calls.
func NewRegister(channels int) *Register {
	r := &Register{
		channels: channels,
		records:  []*record{{}},
	}
	for channel := channels; channel > 0; channel-- {
		r.free = append(r.free, channel)
	}
	return r
}

// reuseDistance is how many calls close before an identifier comes round again.
const reuseDistance = 1024

// Open gives the call an identifier and stores it. It reports false if all are in use.
func (r *Register) Open(call Call) (Call, bool) {
	switch {
	case len(r.unused) < reuseDistance && len(r.records) <= MaxCalls:
		call.Identifier = len(r.records)
		r.records = append(r.records, &record{})
	case len(r.unused) > 0:
		call.Identifier, r.unused = r.unused[0], r.unused[1:]
	default:
		return call, false
	}
	r.opened++
	c := r.records[call.Identifier]
	*c = record{Call: call, open: true, age: r.opened, parties: c.parties[:0], involved: c.involved[:0]}
	return call, true
}

// Close clears a call and gives up its identifier.
func (r *Register) Close(identifier int) {
	r.Clear(identifier)
	if c := r.find(identifier); c.open {
		c.open = false
		r.unused = append(r.unused, identifier)
	}
}

// find gives a closed record for an identifier that was never used.
func (r *Register) find(identifier int) *record {
	if identifier < 0 || identifier >= len(r.records) {
		identifier = 0
	}
	return r.records[identifier]
}

// live gives nil for a call that is cleared or closed.
func (r *Register) live(identifier int) *record {
	if c := r.find(identifier); c.open && !c.cleared {
		return c
	}
	return nil
}

// Len gives the number of open calls.
func (r *Register) Len() int { return len(r.records) - 1 - len(r.unused) }

// Woken gives the calls for which a channel or a user has become free since it
// was last asked. The slice is good until the next change.
func (r *Register) Woken() []int {
	woken := r.woken
	r.woken = r.woken[:0]
	return woken
}

// Update implements Calls.
func (r *Register) Update(call Call) {
	if c := r.live(call.Identifier); c != nil {
		c.Call = call
		r.index.refile(c)
		r.index.refile(c.victim)
	}
}

// Connect marks the call as connected. A staged group call that has kept a place for its caller, in case it failed, is woken.
func (r *Register) Connect(identifier int) {
	c := r.live(identifier)
	if c == nil {
		return
	}
	c.Connected = true
	for _, other := range r.Engagements(c.Calling.Identity) {
		if other != &c.Call && other.Staged && other.Group {
			r.woken = append(r.woken, other.Identifier)
		}
	}
}

// Engagements implements Calls.
func (r *Register) Engagements(id ss.Identity) []*Call {
	if p := r.users.Get(id); p != nil {
		return p.calls
	}
	return nil
}

// Parties implements Calls. Those of a cleared call are known until it is closed.
func (r *Register) Parties(identifier int) []ss.Identity {
	if c := r.find(identifier); c.open {
		return c.parties
	}
	return nil
}

func (r *Register) presence(id ss.Identity) *presence {
	p, added := r.users.Ensure(id)
	if added {
		p.calls = p.first[:0]
	}
	return p
}

// Join implements Calls.
func (r *Register) Join(identifier int, id ss.Identity) {
	c := r.live(identifier)
	if c == nil {
		return
	}
	if p := r.presence(id); !slices.Contains(p.calls, &c.Call) {
		p.calls = append(p.calls, &c.Call)
		c.parties = append(c.parties, id)
	}
}

// Involve notes that a call has a user or a group of another SwMI at its far end.
func (r *Register) Involve(identifier int, id ss.Identity) {
	if c := r.live(identifier); c != nil && !slices.Contains(c.involved, id) {
		p := r.presence(id)
		p.distant, c.involved = append(p.distant, &c.Call), append(c.involved, id)
	}
}

// Involvements implements Involver.
func (r *Register) Involvements(id ss.Identity) []*Call {
	if p := r.users.Get(id); p != nil {
		return p.distant
	}
	return nil
}

// Call gives a call as it was last stored, to be read; nil if it has been cleared.
func (r *Register) Call(identifier int) *Call {
	if c := r.live(identifier); c != nil {
		return &c.Call
	}
	return nil
}

// Leave implements Calls.
func (r *Register) Leave(identifier int, id ss.Identity) {
	if c := r.live(identifier); c != nil && slices.Contains(r.Engagements(id), &c.Call) {
		c.parties = without(c.parties, id)
		r.disengage(c, id)
	}
}

func (r *Register) disengage(c *record, id ss.Identity) {
	p := r.users.Get(id)
	p.calls = without(p.calls, &c.Call)
	for _, other := range p.calls {
		r.woken = append(r.woken, other.Identifier)
	}
	if len(p.waiters) > 0 {
		for _, waiter := range sdlTurnsForAUser(waiterFacts{r}, id) {
			r.woken = append(r.woken, waiter.Call)
		}
	}
}

// waiterFacts answers an external procedure of rules_channels.sdl.yaml.
type waiterFacts struct{ *Register }

func (f waiterFacts) System() *runtime.System { return f.index.system }

func (f waiterFacts) WaitersFor(user ss.Identity) (waiters []sdlWaiter) {
	byAge := func(a, b int) int { return cmp.Compare(f.records[a].age, f.records[b].age) }
	for _, identifier := range slices.SortedFunc(slices.Values(f.users.Get(user).waiters), byAge) {
		waiters = append(waiters, sdlWaiter{Call: identifier, Priority: f.records[identifier].Priority})
	}
	return waiters
}

// Clear implements Calls.
func (r *Register) Clear(identifier int) {
	c := r.live(identifier)
	if c == nil {
		return
	}
	r.Withdraw(identifier)
	c.cleared = true
	for _, id := range c.parties {
		r.disengage(c, id)
	}
	for _, id := range c.involved {
		p := r.users.Get(id)
		p.distant = without(p.distant, &c.Call)
	}
}

// Withdraw takes a call back to where its set-up began: it gives up its channel,
// its claim, its place in the queue and its wait for a user.
func (r *Register) Withdraw(identifier int) {
	c := r.live(identifier)
	if c == nil {
		return
	}
	if c.awaited != nil {
		c.awaited.waiters, c.awaited = without(c.awaited.waiters, identifier), nil
	}
	r.dropClaim(c)
	c.leaveLine()
	r.vacate(c)
}

// Await has the call woken when the user leaves a call, or now if the user is in none.
// Woken gives those that await one user by priority, and then by age.
func (r *Register) Await(identifier int, user ss.Identity) {
	c := r.live(identifier)
	if c == nil || c.awaited != nil {
		return
	}
	c.awaited = r.presence(user)
	c.awaited.waiters = append(c.awaited.waiters, identifier)
	if len(c.awaited.calls) == 0 {
		r.woken = append(r.woken, identifier)
	}
}

func without[T comparable](list []T, item T) []T {
	if i := slices.Index(list, item); i >= 0 {
		return slices.Delete(list, i, i+1)
	}
	return list
}
