package tpi

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// job is one management request at the home SwMI.
type job struct {
	*SwMI
	user    ss.Identity // who asks
	local   bool        // the user is registered here
	changes map[ss.Identity]Record
	changed []ss.Identity // what has been saved, in order
}

// ref: TPI 5.4.7.2#cause, TPI 5.2.1.1#addresses, TPI 5.2.1.2#grouping
func (j *job) activate(request *Activate) []runtime.Signal {
	t := j.targets(request.Range, request.Parties)
	outcomes := j.commit(j.each(t, false, func(_ int, _ swmi.Subscriber, record *Record) failure {
		return request.ActivationRequest.apply(&record.State)
	}))
	return j.acknowledge(t, outcomes, func(r reply) bits.PDU {
		return &ActivateAck{
			Range: r.isRange, Parties: r.parties, Mask: r.mask,
			Successful: r.failure == succeeded, ActivationState: r.state, FailureCause: activationFailures[r.failure],
		}
	})
}

// ref: TPI 5.2.2.5#meaning, TPI 5.2.2.7#subscribed
// erratum: tpi-partly-subscribed
func (r ActivationRequest) apply(state *ActivationState) failure {
	if r.Speech.Activation > ActivationNoChange || r.Data.Activation > ActivationNoChange {
		return invalidContents
	}
	speech, data := r.Speech.apply(&state.Speech), r.Data.apply(&state.Data)
	idle := r.Speech.Activation == ActivationNoChange && r.Data.Activation == ActivationNoChange
	if speech || data || idle && state.subscribed() {
		return succeeded
	}
	return notSubscribed
}

// apply reports whether the request concerns this service and it is subscribed.
func (r ServiceRequest) apply(state *ServiceState) bool {
	if r.Activation == ActivationNoChange || !state.Subscribed {
		return false
	}
	*state = ServiceState{Subscribed: true, Activated: r.Activation == ActivationActivate, Name: r.Name, Priority: r.Priority}.normal()
	return true
}

// ref: TPI 5.4.7.2#cause, TPI 5.2.1.3#addresses+delete, TPI 5.2.1.4#grouping, TPI 4.2.4#individuals
// erratum: tpi-define-range
func (j *job) define(request *Define) []runtime.Signal {
	var addresses []ss.Address
	for _, party := range request.Parties {
		addresses = append(addresses, party.Address)
	}
	t := j.targets(request.Range, addresses)
	if t.isRange && t.refused == succeeded && !sameName(request.Parties[0].Name, request.Parties[1].Name) {
		t.refused = rangeNotSupported
	}
	outcomes := j.commit(j.each(t, false, func(place int, subscriber swmi.Subscriber, record *Record) failure {
		name := request.Parties[place].Name
		if subscriber.Group {
			return invalidContents
		}
		if record.Name = name; name.Empty() {
			record.Name = ss.Name{}
		}
		return j.checkName(name)
	}))
	return j.acknowledge(t, outcomes, func(r reply) bits.PDU {
		return &DefineAck{
			Range: r.isRange, Parties: r.parties, Mask: r.mask,
			Successful: r.failure == succeeded, ActivationState: r.state, FailureCause: definitionFailures[r.failure],
		}
	})
}

func sameName(a, b ss.Name) bool { return a == b || a.Empty() && b.Empty() }

func (s *SwMI) checkName(name ss.Name) failure {
	if schemes := s.Options.Schemes; !name.Empty() && len(schemes) > 0 && !slices.Contains(schemes, name.Scheme) {
		return schemeNotSupported
	}
	return checkName(name)
}

// ref: TPI 5.4.7.2#cause, TPI 5.2.1.6#addresses, TPI 5.2.1.7#grouping
// erratum: tpi-empty-name
func (j *job) interrogate(request *Interrogate) []runtime.Signal {
	t := j.targets(request.Range, request.Parties)
	outcomes := j.each(t, true, func(int, swmi.Subscriber, *Record) failure { return succeeded })
	return j.acknowledge(t, outcomes, func(r reply) bits.PDU {
		ack := &InterrogateAck{
			Range: r.isRange, Parties: r.parties, Mask: r.mask,
			Successful: r.failure == succeeded, ActivationState: r.state, FailureCause: interrogationFailures[r.failure],
		}
		if ack.Successful {
			for _, i := range r.concerned {
				ack.Names = append(ack.Names, outcomes[i].name)
			}
		}
		return ack
	})
}

// ref: TPI 5.4.7.2#cause, TPI 5.2.1.9#grouping
func (j *job) interrogateByName(request *InterrogateByName) []runtime.Signal {
	outcomes := make([]outcome, len(request.Names))
	for i, name := range request.Names {
		if outcomes[i].failure = rangeNotSupported; len(request.Names) <= j.maxIdentities() {
			outcomes[i] = j.find(name)
		}
	}
	return split(outcomes, func(p portion) bits.PDU {
		ack := &InterrogateByNameAck{
			Names: request.Names[p.first : p.last+1], Mask: p.mask,
			Successful: p.failure == succeeded, ActivationState: p.state, FailureCause: nameInterrogationFailures[p.failure],
		}
		if ack.Successful {
			for _, i := range p.concerned {
				ack.Parties = append(ack.Parties, j.party(outcomes[i].identity))
			}
		}
		return ack
	})
}

// find tells a user who may not see a name's holder nothing about whether there is one.
//
// erratum: tpi-shared-name
func (j *job) find(name ss.Name) outcome {
	why := j.checkName(name)
	if name.Empty() {
		why = invalidContents
	}
	if why != succeeded {
		return failed(why)
	}
	holders, err := j.Store.Named(name.Text)
	if err != nil {
		j.storeFailed(fmt.Errorf("looking up the name %q: %w", name.Text, err))
		return failed(anyReason)
	}
	for _, id := range slices.Sorted(slices.Values(holders)) {
		found := j.one(id, true, func(swmi.Subscriber, *Record) failure { return succeeded })
		if found.failure == succeeded || found.failure == anyReason {
			return found
		}
	}
	if j.Authority.Authorized(j.user, ss.Identity(0).In(j.MNI)) {
		return failed(unknown)
	}
	return failed(notAuthorized)
}

func (s *SwMI) maxIdentities() int { return cmp.Or(s.Options.MaxIdentities, defaultMaxIdentities) }

// subscriber knows only those who are at home here.
func (s *SwMI) subscriber(id ss.Identity) (swmi.Subscriber, bool) {
	subscriber, known := s.Directory.Subscriber(id)
	return subscriber, known && s.isHome(id)
}

// each applies change to the record of every target. Its place is that of the party in the request that names it.
func (j *job) each(t targets, readOnly bool, change func(place int, subscriber swmi.Subscriber, record *Record) failure) []outcome {
	if t.refused != succeeded {
		return nil
	}
	outcomes := make([]outcome, len(t.identities))
	for i, id := range t.identities {
		outcomes[i] = j.one(id, readOnly, func(subscriber swmi.Subscriber, record *Record) failure {
			return change(t.place(i), subscriber, record)
		})
	}
	return outcomes
}

// ref: TPI 4.2#own
func (j *job) one(id ss.Identity, readOnly bool, change func(swmi.Subscriber, *Record) failure) outcome {
	own := id == j.user || j.Directory.IsMember(j.user, id)
	if !(readOnly && own || j.Authority.Authorized(j.user, id)) {
		return failed(notAuthorized)
	}
	subscriber, known := j.subscriber(id)
	if !known {
		return failed(unknown)
	}
	before, ok := j.changes[id]
	if !ok {
		before, ok = j.load(id)
	}
	if !ok {
		return failed(anyReason)
	}
	record := before
	if why := change(subscriber, &record); why != succeeded {
		return failed(why)
	}
	if record != before {
		j.changes[id] = record
	}
	if checkName(record.Name) != succeeded {
		record.Name = ss.Name{}
	}
	return outcome{result: result{state: record.State.normal()}, identity: id, name: record.Name}
}

// commit saves the changes in one write. If that fails, nothing has succeeded.
func (j *job) commit(outcomes []outcome) []outcome {
	if len(j.changes) == 0 || j.save(j.changes) {
		j.changed = slices.Sorted(maps.Keys(j.changes))
		return outcomes
	}
	for i := range outcomes {
		if outcomes[i].failure == succeeded {
			outcomes[i] = failed(anyReason)
		}
	}
	return outcomes
}
