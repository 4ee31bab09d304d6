package swmi

import (
	"fmt"
	"slices"
	"strconv"
)

// The call priorities (PPC table 36).
const (
	HighestOrdinary  = 11 // Priority Call has 1 to 11; 0 is undefined
	LowestPreEmptive = 12 // from here on a call takes resources
	LowestTakingUser = 14 // from here on it also takes the called user
	Emergency        = 15
)

// Operator holds the choices that the standards leave to a network's operator.
type Operator interface {
	// Retention gives the retention value of a call that has this priority.
	Retention(priority int) int
	// Level gives what a pre-emptive priority is worth against retention values.
	Level(priority int) int
	// Defaults gives the highest Priority Call value, and the highest pre-emptive
	// one or 0 for none, of a user or group that has no definition.
	Defaults() (priority, preEmptive int)
	// InCongestion gives the priority that a call gets when no channel is free.
	InCongestion(priority int) int
	// TellsRemaining reports whether a group hears that a member was pre-empted.
	TellsRemaining() bool
}

// Options is an Operator. With its zero value, a call's retention value and its
// level are its priority, and a user without a definition has only the emergency priority.
type Options struct {
	Retentions           map[int]int // retention values by priority, where they are not the priority
	Levels               map[int]int // levels by pre-emptive priority, where they are not the priority
	DefaultPriority      int         // 0 to 11
	DefaultPreEmptive    int         // 12 to 15, or 0
	CongestionPriority   int         // 1 to 11: the highest ordinary priority in congestion; 0 for no limit
	CongestionPreEmptive int         // 12 to 14: the same for pre-emptive ones
	Silent               bool        // no USER-PRE-EMPTED is sent
	Victims              Victims
}

// Victims is how the call that gives up its channel is chosen.
//
// ref: PPC-S1 4.1.1
type Victims int

// The ways to choose.
const (
	OldestWeakest Victims = iota // the oldest call with the lowest retention value, whoever is called
	Fewest                       // a call that the set-up ends anyway, if there is one
)

var victimsNames = []string{"oldest-weakest", "fewest"}

// String gives the word for it in a configuration.
func (v Victims) String() string {
	if v < 0 || int(v) >= len(victimsNames) {
		return strconv.Itoa(int(v))
	}
	return victimsNames[v]
}

// MarshalText implements encoding.TextMarshaler.
func (v Victims) MarshalText() ([]byte, error) { return []byte(v.String()), nil }

// UnmarshalText implements encoding.TextUnmarshaler.
func (v *Victims) UnmarshalText(text []byte) error {
	i := slices.Index(victimsNames, string(text))
	if i < 0 {
		return fmt.Errorf("victims is %q, and neither %s nor %s", text, OldestWeakest, Fewest)
	}
	*v = Victims(i)
	return nil
}

// VictimChooser is an Operator that has a say in it. Any other gets OldestWeakest.
type VictimChooser interface {
	ChoiceOfVictims() Victims
}

// ChoiceOfVictims implements VictimChooser.
func (o *Options) ChoiceOfVictims() Victims { return o.Victims }

// Retention implements Operator.
//
// ref: PPC-S1 4.1.1#mapping
func (o *Options) Retention(priority int) int { return mapped(o.Retentions, priority) }

// Level implements Operator.
func (o *Options) Level(priority int) int { return mapped(o.Levels, priority) }

func mapped(values map[int]int, priority int) int {
	if value, ok := values[priority]; ok {
		return value
	}
	return priority
}

// Defaults implements Operator.
func (o *Options) Defaults() (priority, preEmptive int) {
	return o.DefaultPriority, o.DefaultPreEmptive
}

// InCongestion implements Operator.
func (o *Options) InCongestion(priority int) int {
	limit := o.CongestionPriority
	if priority >= LowestPreEmptive {
		limit = o.CongestionPreEmptive
	}
	if limit == 0 {
		return priority
	}
	return min(priority, limit)
}

// TellsRemaining implements Operator.
func (o *Options) TellsRemaining() bool { return !o.Silent }
