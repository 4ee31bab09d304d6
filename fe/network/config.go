package network

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/fe/tpi"
)

// Config describes a network. Programs that each run a part of it use the same
// Config, and mark the other parts Elsewhere.
type Config struct {
	SwMIs  []SwMIConfig `sdl:"swmis"` // one named "SwMI" if there is none
	Radios []RadioConfig
	Groups []GroupConfig
}

// SwMIConfig describes a SwMI.
type SwMIConfig struct {
	Name      string
	MNI       ss.MNI // 1-1 for the first, 1-2 for the second and so on, if left out
	Channels  *int   // traffic channels; 4 if left out
	MaxCalls  int    // calls at a time, queued ones included; as many as there are identifiers if left out
	Elsewhere bool   // it is not made: what is sent to it goes to the environment
	// Warning is the time to pre-emption of its subscribers' calls, in whole
	// seconds up to 10. Without it they pre-empt at once.
	Warning *time.Duration
	swmi.Options
	// PCStore and PPCStore keep the definitions; in memory if they are nil.
	PCStore, PPCStore priority.Store
	OnStoreError      func(error) // is told when one of them fails; may be nil
	TPI               *TPIOptions
	TPIStore          tpi.Store // keeps activation and names; in memory if it is nil
	MaxSubscribers    int       // in the range of one request; see priority.Management
}

// Definitions are the priorities, for speech and data, and the SS-TPI subscription
// that a user or group has at the start. One that the store already holds is kept.
type Definitions struct {
	PC  *PCDefinition
	PPC *PPCDefinition
	TPI *TPIDefinition
}

// PCDefinition gives the tops of Priority Call's ranges, from 0 to 11. High defaults to Low.
type PCDefinition struct {
	Low, High int
	NonMember *int // the highest for those who call a group from outside it
}

// PPCDefinition gives the highest pre-emptive priority, from 12 to 15.
type PPCDefinition struct {
	Level     int
	NonMember *int // for those who call a group from outside it; 0 for none
}

// Ceilings are the highest priorities that an authorized user may define; 0 for no limit.
type Ceilings struct{ PC, PPC int }

// RadioConfig describes a user and the user's radio.
type RadioConfig struct {
	Name      string
	SSI       int
	Home      string // a SwMI; the first if left out
	At        string // where it is registered; its home if left out
	Elsewhere bool   // it is not made: its frames go to the environment
	Definitions

	Authorized     bool     // may manage the services of others
	MayDefine      Ceilings // if it is authorized
	Manual         bool     // the application accepts or refuses each call
	Unreachable    bool
	CLIR           bool
	ExternalNumber ss.Digits      // makes it a user outside TETRA, behind a gateway with this SSI
	Warning        *time.Duration // in place of its home's
	Immediate      bool           // its calls pre-empt at once, whatever its home's Warning

	// What other services say about the user; see swmi.Facts.
	ForwardOnBusy     string // a radio
	Dispatcher        string // a radio
	CallWaiting       bool
	Holds             bool
	BarredOutgoing    bool
	BarredIncoming    bool
	AmbienceListening bool
	DiscreetListening bool
	Retention         int

	ForwardAlways, ForwardOnNoReply, ForwardNotReachable string // radios
	Intercepted                                          bool   // its calls wait for its Dispatcher, and are not diverted
}

// GroupConfig describes a group.
type GroupConfig struct {
	Name    string
	SSI     int
	Home    string   // the SwMI that controls its calls; the first if left out
	Members []string // radios
	// FirstTalker is a member who gets the permission to talk when the caller does not ask for it.
	FirstTalker string
	// LateEntry has a member who becomes free, or who calls the group, brought into its call in progress.
	LateEntry bool
	Definitions
}

const (
	defaultChannels = 4
	longestWarning  = 10 * time.Second
)

// inRange accepts a value that is left out as well.
func inRange(what string, value, low, high int) error {
	if value != 0 && (value < low || value > high) {
		return fmt.Errorf("%s is %d, and not in %d..%d", what, value, low, high)
	}
	return nil
}

func checkWarning(warning *time.Duration) error {
	if warning != nil && (*warning < 0 || *warning > longestWarning || *warning%time.Second != 0) {
		return fmt.Errorf("warning is %v, and not a whole number of seconds from 0 to 10", *warning)
	}
	return nil
}

func valueOr[T any](pointer *T, fallback T) T {
	if pointer == nil {
		return fallback
	}
	return *pointer
}

func (c *SwMIConfig) check() error {
	problems := []error{
		checkWarning(c.Warning),
		inRange("channels", valueOr(c.Channels, 0), 0, swmi.MaxCalls),
		inRange("victims", int(c.Victims), int(swmi.OldestWeakest), int(swmi.Fewest)),
		inRange("max_calls", c.MaxCalls, 0, swmi.MaxCalls),
		inRange("default_priority", c.DefaultPriority, 0, swmi.HighestOrdinary),
		inRange("congestion_priority", c.CongestionPriority, 0, swmi.HighestOrdinary),
		inRange("default_pre_emptive", c.DefaultPreEmptive, swmi.LowestPreEmptive, swmi.Emergency),
		inRange("congestion_pre_emptive", c.CongestionPreEmptive, swmi.LowestPreEmptive, swmi.Emergency),
	}
	for key := range c.Retentions {
		problems = append(problems, inRange("a priority in retentions", key, 0, swmi.Emergency))
	}
	for key := range c.Levels {
		problems = append(problems, inRange("a priority in levels", key, swmi.LowestPreEmptive, swmi.Emergency))
	}
	return errors.Join(problems...)
}

func (c Ceilings) check() error {
	return cmp.Or(
		inRange("may_define pc", c.PC, 0, swmi.HighestOrdinary),
		inRange("may_define ppc", c.PPC, swmi.LowestPreEmptive, swmi.Emergency))
}

func (d *PCDefinition) check() error {
	if d == nil {
		return nil
	}
	return cmp.Or(
		inRange("pc low", d.Low, 0, swmi.HighestOrdinary),
		inRange("pc high", d.High, d.Low, swmi.HighestOrdinary),
		inRange("pc non_member", valueOr(d.NonMember, 0), 0, swmi.HighestOrdinary))
}

func (d *PPCDefinition) check() error {
	if d == nil {
		return nil
	}
	return cmp.Or(
		inRange("ppc level", d.Level, swmi.LowestPreEmptive, swmi.Emergency),
		inRange("ppc non_member", valueOr(d.NonMember, 0), swmi.LowestPreEmptive, swmi.Emergency))
}
