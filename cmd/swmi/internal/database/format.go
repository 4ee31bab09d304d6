package database

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// These types are version 1 of the format. They repeat the library's, so that no
// change to those can alter what a file means. Changing one takes a new formatVersion.

type storedProfile struct {
	Speech      *storedLevels `json:"speech,omitzero"`
	Data        *storedLevels `json:"data,omitzero"`
	Withdrawn   bool          `json:"withdrawn,omitzero"`
	Deliver     bool          `json:"deliver,omitzero"`
	Acknowledge bool          `json:"acknowledge,omitzero"`
	Undelivered bool          `json:"undelivered,omitzero"`
}

type storedLevels struct {
	High      int  `json:"high,omitzero"`
	Low       int  `json:"low,omitzero"`
	NonMember *int `json:"non_member,omitzero"`
}

type storedRecord struct {
	Name   string        `json:"name,omitzero"`
	Scheme int           `json:"scheme,omitzero"`
	Raw    string        `json:"raw,omitzero"`
	Speech storedService `json:"speech,omitzero"`
	Data   storedService `json:"data,omitzero"`
	CLIR   bool          `json:"clir,omitzero"`
}

type storedService struct {
	Subscribed bool `json:"subscribed,omitzero"`
	Activated  bool `json:"activated,omitzero"`
	Name       bool `json:"name,omitzero"`
	Priority   bool `json:"priority,omitzero"`
}

func storeProfile(p priority.Profile) storedProfile {
	return storedProfile{
		Speech: storeLevels(p.Speech), Data: storeLevels(p.Data),
		Withdrawn: p.Withdrawn, Deliver: p.Deliver, Acknowledge: p.Acknowledge, Undelivered: p.Undelivered,
	}
}

func (s storedProfile) value() priority.Profile {
	return priority.Profile{
		Speech: s.Speech.value(), Data: s.Data.value(),
		Withdrawn: s.Withdrawn, Deliver: s.Deliver, Acknowledge: s.Acknowledge, Undelivered: s.Undelivered,
	}
}

func storeLevels(optional runtime.Optional[priority.Levels]) *storedLevels {
	levels, present := optional.Get()
	if !present {
		return nil
	}
	stored := &storedLevels{High: levels.High, Low: levels.Low}
	if nonMember, present := levels.NonMember.Get(); present {
		stored.NonMember = &nonMember
	}
	return stored
}

func (s *storedLevels) value() runtime.Optional[priority.Levels] {
	if s == nil {
		return runtime.Optional[priority.Levels]{}
	}
	levels := priority.Levels{High: s.High, Low: s.Low}
	if s.NonMember != nil {
		levels.NonMember = runtime.Some(*s.NonMember)
	}
	return runtime.Some(levels)
}

func storeRecord(r tpi.Record) storedRecord {
	return storedRecord{
		Name: r.Name.Text, Scheme: int(r.Name.Scheme), Raw: r.Name.Raw,
		Speech: storedService(r.State.Speech), Data: storedService(r.State.Data), CLIR: r.CLIR,
	}
}

func (s storedRecord) value() tpi.Record {
	return tpi.Record{
		Name:  ss.Name{Text: s.Name, Scheme: ss.TextScheme(s.Scheme), Raw: s.Raw},
		State: tpi.ActivationState{Speech: tpi.ServiceState(s.Speech), Data: tpi.ServiceState(s.Data)},
		CLIR:  s.CLIR,
	}
}

func checkPC(p priority.Profile) error { return checkProfile(p, 0, swmi.HighestOrdinary) }

func checkPPC(p priority.Profile) error {
	return checkProfile(p, swmi.LowestPreEmptive, swmi.Emergency)
}

func checkProfile(p priority.Profile, lowest, highest int) error {
	for _, levels := range []priority.Levels{p.Speech.Value, p.Data.Value} {
		err := cmp.Or(
			inRange("high", levels.High, lowest, highest),
			inRange("low", levels.Low, 0, levels.High),
			inRange("non_member", levels.NonMember.Value, 0, highest))
		if err != nil {
			return err
		}
	}
	return nil
}

const highestScheme = 127

func checkRecord(r tpi.Record) error {
	switch name := r.Name; {
	case name.Scheme < 0 || name.Scheme > highestScheme:
		return fmt.Errorf("scheme is %d, and not in 0..%d", name.Scheme, highestScheme)
	case name.Raw == "" && name.Text != "":
		return name.Check()
	case name.Raw != "" && name.Text != "":
		return errors.New("it has both a name and raw bits")
	case strings.Trim(name.Raw, "01") != "":
		return errors.New("raw is not 0s and 1s")
	}
	return nil
}

// inRange accepts a value that is left out as well.
func inRange(field string, value, low, high int) error {
	if value != 0 && (value < low || value > high) {
		return fmt.Errorf("%s is %d, and not in %d..%d", field, value, low, high)
	}
	return nil
}
