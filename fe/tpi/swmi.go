package tpi

import (
	"fmt"
	"unicode/utf16"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
)

// SwMI is what the five SwMI entities know of the SwMI around them, and makes
// their hosts. One value serves any number of entities. All identities are full ones.
type SwMI struct {
	MNI       ss.MNI
	Directory swmi.Directory
	// Authority says who may manage whom. For a name that nobody has, the target is SSI 0 of this network.
	Authority swmi.Authority
	Store     Store
	Options   Options

	// The rest may be nil.

	// ShortNumber gives the identity that a user means by a short number.
	ShortNumber func(user ss.Identity, number int) (ss.Identity, bool)
	// MemberName gives the name of a group's member about whom the Store has nothing,
	// as learnt when the member attached from another SwMI.
	MemberName func(member ss.Identity) ss.Name
	// Reaches reports whether there is a link to another SwMI. Without it, there is one to each.
	Reaches func(ss.MNI) bool
	// OnStoreError hears of each error of the Store. The request is then rejected
	// for any reason, and a call goes on as if there were no record.
	OnStoreError func(error)
}

// Options are the choices that the standard leaves to a SwMI. With the zero
// value, it supports everything.
type Options struct {
	Unsupported bool // it does not support SS-TPI
	NoISISS     bool // it takes no management from another SwMI

	// UnsupportedActions lists, by name, the requests that it refuses:
	// ACTIVATE, DEFINE, INTERROGATE or INTERROGATE BY NAME.
	UnsupportedActions []string
	// MaxIdentities is the most that one list or range may cover; 4,096 if it is 0.
	MaxIdentities int
	// Schemes are the text schemes that it takes for names; all known ones if there are none.
	Schemes []ss.TextScheme

	NoNameSending      bool // it refuses NAME REQ
	LateName           bool // it sends a group caller's name only when asked, and not with ISI-SETUP
	TalkerInSetup      bool // a group's D-SETUP names a first talker in the caller's place, and has no INFORM
	NoRepeats          bool // it sends no NAME REQ BIS and no second TX PRIORITY REQUEST
	NoNameDelivery     bool // it does not give visitors the name option
	NoPriorityDelivery bool // it does not give visitors the priority option
}

const defaultMaxIdentities = 4096

// Check returns an error that names the first option which makes no sense.
func (o *Options) Check() error {
	if o.MaxIdentities < 0 {
		return fmt.Errorf("max_identities is %d, which is negative", o.MaxIdentities)
	}
	for _, action := range o.UnsupportedActions {
		if requestNamed(action) == nil {
			return fmt.Errorf("unsupported action %q is none of ACTIVATE, DEFINE, INTERROGATE and INTERROGATE BY NAME", action)
		}
	}
	return nil
}

// GroupControllingHost gives the host of a GroupControllingSwMI.
func (s *SwMI) GroupControllingHost() GroupControllingSwMIHost { return groupHost{s} }

// ServedUserHost gives the host of a ServedUserSwMI.
func (s *SwMI) ServedUserHost() ServedUserSwMIHost { return servedHost{s} }

// TalkingUserHost gives the host of a TalkingSendingUserSwMI.
func (s *SwMI) TalkingUserHost() TalkingSendingUserSwMIHost { return talkingHost{s} }

// AuthorizedUserHost gives the host of an AuthorizedUserSwMI.
func (s *SwMI) AuthorizedUserHost() AuthorizedUserSwMIHost { return relayHost{s} }

// HomeHost gives the host of a ManagedUserHomeSwMI.
func (s *SwMI) HomeHost() ManagedUserHomeSwMIHost { return homeHost{s} }

// Service gives the state of SS-TPI for the speech or the data calls of a user or
// group. Call control can ask it first, to spare the entities a call that they would ignore.
func (s *SwMI) Service(id ss.Identity, data bool) ServiceState {
	record, _ := s.load(id)
	state := record.State.Speech
	if data {
		state = record.State.Data
	}
	if s.Options.Unsupported || !state.Subscribed || !state.Activated {
		return ServiceState{}
	}
	return state
}

func (s *SwMI) load(id ss.Identity) (Record, bool) {
	record, err := s.Store.Load(id)
	if err != nil {
		s.storeFailed(fmt.Errorf("loading the SS-TPI record of %v: %w", id, err))
		return Record{}, false
	}
	return record, true
}

func (s *SwMI) save(records map[ss.Identity]Record) bool {
	err := s.Store.Save(records)
	if err != nil {
		s.storeFailed(fmt.Errorf("saving SS-TPI records: %w", err))
	}
	return err == nil
}

func (s *SwMI) storeFailed(err error) {
	if s.OnStoreError != nil {
		s.OnStoreError(err)
	}
}

func (s *SwMI) isHome(id ss.Identity) bool { return id.Within(s.MNI) != id }

// nameOf gives a user's name, or an empty one. A gateway's own name never stands
// for that of the user behind it.
//
// ref: TPI 5.5#name
func (s *SwMI) nameOf(user Participant) ss.Name {
	if user.external() {
		return shortened(user.Name)
	}
	record, _ := s.load(user.Identity)
	if record.Name.Check() != nil {
		return ss.Name{}
	}
	return record.Name
}

func (p Participant) external() bool { return p.Number != "" || p.Name != "" }

// shortened keeps the first 15 characters, counted in UTF-16 code units as on the wire.
func shortened(text string) ss.Name {
	var kept []rune
	units := 0
	for _, r := range text {
		if units += utf16.RuneLen(r); units > ss.MaxNameLength {
			break
		}
		kept = append(kept, r)
	}
	if name := ss.NewName(string(kept)); name.Check() == nil {
		return name
	}
	return ss.Name{}
}
