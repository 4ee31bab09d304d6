package tpi

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// Subscription is a Record as an operator writes it.
type Subscription struct {
	Speech, Data *Delivery // nil for a kind of call that is not subscribed
	Name         ss.Name
}

// Delivery says what a subscriber gets besides the talker's identity.
type Delivery struct {
	Name, Priority bool
	Deactivated    bool // subscribed, but nothing is delivered until it is activated
}

// Record gives the record of the subscription. It fails for a name that has no encoding.
func (s Subscription) Record() (Record, error) {
	if err := s.Name.Check(); err != nil {
		return Record{}, fmt.Errorf("name %q: %w", s.Name, err)
	}
	return Record{State: ActivationState{Speech: s.Speech.state(), Data: s.Data.state()}, Name: s.Name}, nil
}

func (d *Delivery) state() ServiceState {
	if d == nil {
		return ServiceState{}
	}
	return ServiceState{Subscribed: true, Activated: !d.Deactivated, Name: d.Name, Priority: d.Priority}.normal()
}

// SetupConfig describes one SwMI and one radio, in memory, for entities that run alone.
// An SSI alone stands for an identity of that SwMI.
type SetupConfig struct {
	MNI         ss.MNI      // 1-1 if left out
	Radio       ss.Identity // the radio's own, which is registered in this SwMI
	Subscribers []SetupSubscriber
	Links       []ss.MNI // the SwMIs that can be reached; all if there are none
	Options
	ReadOnly bool // every write to the store fails
}

// SetupSubscriber is a user or a group in a SetupConfig.
type SetupSubscriber struct {
	Identity     ss.Identity
	At           ss.MNI        // where a user is registered; this SwMI if left out
	Members      []ss.Identity // makes it a group
	Authorized   bool
	CLIR         bool
	ShortNumbers map[int]ss.Identity
	Subscription
}

// Setup binds ready hosts for all seven entities in system. Scenarios name it as their setup.
func Setup(system *runtime.System, config SetupConfig) error {
	s, err := config.swmi()
	if err != nil {
		return err
	}
	radio := &Radio{Identity: config.Radio.In(s.MNI), Network: s.MNI}
	system.Bind(
		BindServedUserMS(radio.ServedUserHost()),
		BindAuthorizedUserMS(radio.AuthorizedUserHost()),
		BindGroupControllingSwMI(s.GroupControllingHost()),
		BindServedUserSwMI(s.ServedUserHost()),
		BindTalkingSendingUserSwMI(s.TalkingUserHost()),
		BindAuthorizedUserSwMI(s.AuthorizedUserHost()),
		BindManagedUserHomeSwMI(s.HomeHost()),
	)
	return nil
}

func (c *SetupConfig) swmi() (*SwMI, error) {
	mni := cmp.Or(c.MNI, ss.NewMNI(1, 1))
	roster, store := &swmi.Roster{}, &MemoryStore{}
	records, shortNumbers := map[ss.Identity]Record{}, map[ss.Identity]map[int]ss.Identity{}
	for _, subscriber := range c.Subscribers {
		id := subscriber.Identity.In(mni)
		record, err := subscriber.Record()
		if err != nil {
			return nil, fmt.Errorf("subscriber %v: %w", id, err)
		}
		records[id], shortNumbers[id] = record, subscriber.ShortNumbers
		roster.Set(id, swmi.Subscriber{At: cmp.Or(subscriber.At, mni), CLIR: subscriber.CLIR})
		for _, member := range subscriber.Members {
			roster.AddMember(member.In(mni), id)
		}
		if subscriber.Authorized {
			roster.Authorize(id)
		}
	}
	s := &SwMI{MNI: mni, Directory: roster, Authority: roster, Store: store, Options: c.Options}
	s.ShortNumber = func(user ss.Identity, number int) (ss.Identity, bool) {
		id, defined := shortNumbers[user][number]
		return id, defined
	}
	s.Reaches = func(other ss.MNI) bool { return len(c.Links) == 0 || slices.Contains(c.Links, other) }
	if c.ReadOnly {
		s.Store = readOnly{store}
	}
	return s, cmp.Or(c.Check(), store.Save(records))
}

type readOnly struct{ Store }

func (readOnly) Save(map[ss.Identity]Record) error { return errors.New("the store is read-only") }
