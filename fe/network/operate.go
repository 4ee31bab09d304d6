package network

import (
	"errors"
	"fmt"

	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
)

// Move registers a radio in a SwMI, as RadioConfig.At does at the start. If its
// home is here, that sends the radio's profiles to the visited SwMI, also when the
// radio was there already. Every part of the network has to be told, and the radio
// should have left its calls: they do not move with it.
func (d *Deployment) Move(radio ss.Identity, to ss.MNI) error {
	s, at := d.stations.Get(radio), d.sites[to]
	if s == nil || at == nil {
		return fmt.Errorf("moving %v to %v: there is no such radio or SwMI", radio, to)
	}
	subscriber, _ := d.roster.Subscriber(radio)
	s.site, subscriber.At = at, to
	d.roster.Set(radio, subscriber)
	return d.sendProfiles(radio)
}

// SetChannels gives a SwMI that is here so many traffic channels, as swmi.Register.Resize
// does. A snapshot holds the free channels, so call it after restoring one under a new number.
func (d *Deployment) SetChannels(name string, channels *int) error {
	s, count := d.siteNames[name], valueOr(channels, defaultChannels)
	if s == nil || s.block == nil {
		return fmt.Errorf("there is no SwMI %q here", name)
	}
	err := inRange("channels", count, 0, swmi.MaxCalls)
	if err != nil {
		return err
	}
	s.register.Resize(count)
	for _, identifier := range s.register.Woken() {
		err = errors.Join(err, d.system.Send(s.controlOf(identifier), &swmi.ResourceFreed{}))
	}
	return err
}

// HasCall reports whether the SwMI from which a link leads is here, and has a part in its call.
func (d *Deployment) HasCall(link isi.Link) (known bool) {
	if s := d.sites[link.From]; s != nil {
		_, known = s.references[link.Call]
	}
	return known
}
