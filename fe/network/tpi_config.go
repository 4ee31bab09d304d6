package network

import (
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
)

// TPIOptions are a SwMI's choices for Talking Party Identification.
type TPIOptions struct {
	tpi.Options
	// Lose names call-related SS-TPI PDUs, such as NAME ACK. For each entry, the
	// next such PDU that this SwMI sends to another does not arrive.
	Lose []string
}

// TPIDefinition is what Talking Party Identification knows of a user or a group.
type TPIDefinition struct {
	tpi.Subscription
	// ExternalName is what the other network calls a user outside TETRA. It may be of any length.
	ExternalName string
	// ShortNumbers gives the radio or group that the user means by each short number.
	ShortNumbers map[int]string
	// Gateway gives a user outside TETRA only what its network can carry, as EXTERNAL IDENTIFICATION.
	Gateway bool
}

// tpiFacts is what the configuration says about SS-TPI across the SwMIs.
type tpiFacts struct {
	used        bool // it is mentioned anywhere; if not, calls and radios leave it out altogether
	definitions map[ss.Identity]*TPIDefinition
}

var callRelatedPDUs = []string{"INFORM", "NAME REQ", "NAME ACK", "NAME REQ BIS", "TX PRIORITY REQUEST", "TX DEMAND PRIORITY"}

func (s *site) enrolTPI() error {
	d, options := s.deployment, valueOr(s.config.TPI, TPIOptions{})
	d.tpi.used = d.tpi.used || s.config.TPI != nil || s.config.TPIStore != nil
	s.tpi = &tpi.SwMI{
		MNI: s.config.MNI, Directory: &d.roster, Authority: &d.roster, Store: s.config.TPIStore, Options: options.Options,
		ShortNumber:  d.shortNumber,
		MemberName:   d.nameAtHome,
		Reaches:      func(mni ss.MNI) bool { return d.sites[mni] != nil },
		OnStoreError: s.config.OnStoreError,
	}
	if s.tpi.Store == nil {
		s.tpi.Store = &tpi.MemoryStore{}
	}
	for _, lost := range options.Lose {
		known := slices.IndexFunc(callRelatedPDUs, func(pdu string) bool { return strings.EqualFold(pdu, lost) })
		if known < 0 {
			return fmt.Errorf("tpi: it cannot lose %q, which is none of %q", lost, callRelatedPDUs)
		}
		s.toLose = append(s.toLose, callRelatedPDUs[known])
	}
	if err := options.Check(); err != nil {
		return fmt.Errorf("tpi: %w", err)
	}
	return nil
}

func (s *site) subscribeTPI(id ss.Identity, definition *TPIDefinition) error {
	if definition == nil {
		return nil
	}
	facts := &s.deployment.tpi
	if facts.definitions == nil {
		facts.definitions = map[ss.Identity]*TPIDefinition{}
	}
	facts.used, facts.definitions[id] = true, definition
	record, err := definition.Record()
	if err != nil {
		return fmt.Errorf("tpi: %w", err)
	}
	if stored, err := s.tpi.Store.Load(id); err != nil || stored != (tpi.Record{}) {
		return err
	}
	return s.tpi.Store.Save(map[ss.Identity]tpi.Record{id: record})
}

// checkShortNumbers comes once all radios and groups are known.
func (d *Deployment) checkShortNumbers(radio *RadioConfig) error {
	for number, name := range valueOr(radio.TPI, TPIDefinition{}).ShortNumbers {
		if number < 0 || number > 255 || d.identities[name] == 0 {
			return fmt.Errorf("radio %q: tpi: the short number %d for %q is not one from 0 to 255 for a radio or a group", radio.Name, number, name)
		}
	}
	return nil
}

func (d *Deployment) shortNumber(user ss.Identity, number int) (ss.Identity, bool) {
	id := d.identities[valueOr(d.tpi.definitions[user], TPIDefinition{}).ShortNumbers[number]]
	return id, id != 0
}

// nameAtHome stands for what a group's home learns of a member when it attaches.
func (d *Deployment) nameAtHome(member ss.Identity) ss.Name {
	mni, _ := member.MNI()
	home := d.sites[mni]
	if home == nil {
		return ss.Name{}
	}
	record, err := home.tpi.Store.Load(member)
	if err != nil {
		home.failedToLoad(member, err)
		return ss.Name{}
	}
	return record.Name
}

// migrate has the SwMIs in this system exchange the profiles of all subscribers abroad.
func (d *Deployment) migrate(config Config) error {
	for _, radio := range config.Radios {
		if err := d.sendProfiles(d.identities[radio.Name]); err != nil {
			return fmt.Errorf("radio %q: sending its profile: %w", radio.Name, err)
		}
	}
	return nil
}

// sendProfiles does so for one user, who need not be abroad.
//
// ref: TPI 5.6.5
func (d *Deployment) sendProfiles(user ss.Identity) error {
	mni, _ := user.MNI()
	home, at := d.sites[mni], d.stations.Get(user).site
	if home == at {
		return nil
	}
	if d.tpi.used && home.block != nil {
		if err := home.block.Send(&tpi.MigrationInd{User: user, Visited: at.config.MNI}); err != nil {
			return err
		}
	}
	return d.announce(user, home, at)
}
