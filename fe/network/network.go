// Package network is a reference network for the TETRA services: radios and
// SwMIs with just enough basic call control for the transcribed entities to work
// together. Every PDU crosses the air as bits.
//
// [New] makes a [Deployment] from a [Config]. Send primitives to [Deployment.Radio];
// indications, and what is for parts that run elsewhere, are the system's outputs.
// [Setup] and [Package] are for scenarios.
package network

import (
	"errors"
	"fmt"

	"example.com/sdlgen/fe/internal/idmap"
	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
)

// Deployment is the part of a network that runs in one system.
type Deployment struct {
	system   *runtime.System
	roster   swmi.Roster
	sites    map[ss.MNI]*site
	stations idmap.Map[station]
	talkers  map[ss.Identity]ss.Identity // the first talker of each group that has one
	tpi      tpiFacts

	lateEntry lateEntryFacts

	siteNames  map[string]*site
	identities map[string]ss.Identity // of radios and groups
}

// New makes the SwMIs and radios of config in system.
func New(system *runtime.System, config Config) (*Deployment, error) {
	d := &Deployment{
		system:     system,
		sites:      map[ss.MNI]*site{},
		talkers:    map[ss.Identity]ss.Identity{},
		siteNames:  map[string]*site{},
		identities: map[string]ss.Identity{},
	}
	if len(config.SwMIs) == 0 {
		config.SwMIs = []SwMIConfig{{Name: "SwMI"}}
	}
	if err := d.enrol(config); err != nil {
		return nil, err
	}
	d.install(config)
	return d, d.migrate(config)
}

// Setup is New for scenarios.
func Setup(system *runtime.System, config Config) error {
	_, err := New(system, config)
	return err
}

// Identity gives the full identity of a radio or a group, or 0 if there is none of that name.
func (d *Deployment) Identity(name string) ss.Identity { return d.identities[name] }

// Radio gives the block that takes a radio's primitives, or nil if that radio is not here.
func (d *Deployment) Radio(name string) *runtime.Block {
	if s := d.stations.Get(d.identities[name]); s != nil {
		return s.block
	}
	return nil
}

// RegisterOf gives the calls and channels of a SwMI, to be read; nil if that SwMI is not here.
func (d *Deployment) RegisterOf(name string) *swmi.Register {
	if s := d.siteNames[name]; s != nil {
		return s.register
	}
	return nil
}

// Deliver queues a frame or an ISI signal that another part of the network has
// sent to its environment. It fails if the receiver is not in this part.
func (d *Deployment) Deliver(signal runtime.Signal) error {
	if signal == nil {
		return errors.New("cannot deliver a nil signal")
	}
	block, receiver := d.receiver(signal)
	if receiver == nil {
		return fmt.Errorf("%s is neither a frame nor an ISI signal", signal.SignalType().Name)
	}
	if block == nil {
		return fmt.Errorf("delivering %s for %v: %w", signal.SignalType().Name, receiver, runtime.ErrNoReceiver)
	}
	return block.Send(signal)
}

func (d *Deployment) receiver(signal runtime.Signal) (*runtime.Block, fmt.Stringer) {
	switch frame := signal.(type) {
	case *Uplink:
		if s := d.stations.Get(frame.Radio); s != nil {
			return s.site.block, frame.Radio
		}
		return nil, frame.Radio
	case *Downlink:
		if s := d.stations.Get(frame.Radio); s != nil {
			return s.block, frame.Radio
		}
		return nil, frame.Radio
	}
	link, ok := isi.LinkOf(signal)
	if !ok {
		return nil, nil
	}
	if s := d.sites[link.To]; s != nil {
		return s.block, link.To
	}
	return nil, link.To
}
