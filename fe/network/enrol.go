package network

import (
	"cmp"
	"errors"
	"fmt"
	"time"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/swmi"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// enrol checks the configuration and fills the roster and the stores from it.
func (d *Deployment) enrol(config Config) error {
	for i, c := range config.SwMIs {
		if err := d.enrolSwMI(c, i+1); err != nil {
			return fmt.Errorf("SwMI %q: %w", c.Name, err)
		}
	}
	first := config.SwMIs[0].Name
	for i := range config.Radios {
		if err := d.enrolRadio(&config.Radios[i], first); err != nil {
			return fmt.Errorf("radio %q: %w", config.Radios[i].Name, err)
		}
	}
	// Facts name other radios, so they come once all are known.
	for i := range config.Radios {
		if err := d.enrolFacts(&config.Radios[i]); err != nil {
			return fmt.Errorf("radio %q: %w", config.Radios[i].Name, err)
		}
	}
	for _, c := range config.Groups {
		if err := d.enrolGroup(c, first); err != nil {
			return fmt.Errorf("group %q: %w", c.Name, err)
		}
	}
	for i := range config.Radios {
		if err := d.checkShortNumbers(&config.Radios[i]); err != nil {
			return err
		}
	}
	return nil
}

func (d *Deployment) checkName(name string) error {
	switch {
	case name == "":
		return errors.New("it needs a name")
	case d.siteNames[name] != nil || d.identities[name] != 0:
		return errors.New("the name is taken")
	}
	return nil
}

func (d *Deployment) enrolSwMI(c SwMIConfig, number int) error {
	if err := cmp.Or(d.checkName(c.Name), c.check()); err != nil {
		return err
	}
	c.MNI = cmp.Or(c.MNI, ss.NewMNI(1, number))
	if !c.MNI.Valid() {
		return errors.New("its MNI is not valid")
	}
	if other := d.sites[c.MNI]; other != nil {
		return fmt.Errorf("%q has the MNI %v too", other.config.Name, c.MNI)
	}
	if c.PCStore == nil {
		c.PCStore = priority.MemoryStore{}
	}
	if c.PPCStore == nil {
		c.PPCStore = priority.MemoryStore{}
	}
	s := &site{deployment: d, frames: frameCoder{system: d.system}, config: c, air: c.MNI.PId(), isi: c.MNI.PId()}
	d.sites[c.MNI], d.siteNames[c.Name] = s, s
	return s.enrolTPI()
}

func (d *Deployment) siteNamed(name string) (*site, error) {
	if s := d.siteNames[name]; s != nil {
		return s, nil
	}
	return nil, fmt.Errorf("there is no SwMI %q", name)
}

// radioNamed gives 0 for no name.
func (d *Deployment) radioNamed(name string) (ss.Identity, error) {
	id := d.identities[name]
	if name != "" && d.stations.Get(id) == nil {
		return 0, fmt.Errorf("there is no radio %q", name)
	}
	return id, nil
}

// subscribe gives a user or group its identity and its definitions.
func (d *Deployment) subscribe(name string, ssi int, homeName string, definitions Definitions) (ss.Identity, *site, error) {
	home, err := d.siteNamed(homeName)
	if err := cmp.Or(d.checkName(name), err, definitions.PC.check(), definitions.PPC.check()); err != nil {
		return 0, nil, err
	}
	if ssi < 1 || ssi > ss.MaxSSI {
		return 0, nil, fmt.Errorf("ssi is %d, and not in 1..%d", ssi, ss.MaxSSI)
	}
	id := ss.Identity(ssi).In(home.config.MNI)
	if _, taken := d.roster.Subscriber(id); taken {
		return 0, nil, fmt.Errorf("the identity %v is taken", id)
	}
	d.identities[name] = id
	if pc := definitions.PC; pc != nil {
		err = define(home.config.PCStore, id, priority.Levels{High: cmp.Or(pc.High, pc.Low), Low: pc.Low}, pc.NonMember)
	}
	if ppc := definitions.PPC; ppc != nil && err == nil {
		err = define(home.config.PPCStore, id, priority.Levels{High: ppc.Level}, ppc.NonMember)
	}
	return id, home, cmp.Or(err, home.subscribeTPI(id, definitions.TPI))
}

func define(store priority.Store, id ss.Identity, levels priority.Levels, nonMember *int) error {
	if stored, err := store.Load(id); err != nil || stored != (priority.Profile{}) {
		return err
	}
	if nonMember != nil {
		levels.NonMember = runtime.Some(*nonMember)
	}
	return store.Save(map[ss.Identity]priority.Profile{id: {Speech: runtime.Some(levels), Data: runtime.Some(levels)}})
}

func (d *Deployment) enrolRadio(c *RadioConfig, firstSwMI string) error {
	homeName := cmp.Or(c.Home, firstSwMI)
	at, err := d.siteNamed(cmp.Or(c.At, homeName))
	if err := cmp.Or(err, checkWarning(c.Warning), c.MayDefine.check()); err != nil {
		return err
	}
	id, home, err := d.subscribe(c.Name, c.SSI, homeName, c.Definitions)
	if err != nil {
		return err
	}
	subscriber := swmi.Subscriber{At: at.config.MNI, Unreachable: c.Unreachable, CLIR: c.CLIR}
	if c.ExternalNumber != "" {
		if _, err := bits.Encode(nil, &c.ExternalNumber); err != nil {
			return fmt.Errorf("external_number: %w", err)
		}
		subscriber.ExternalNumber = runtime.Some(c.ExternalNumber)
	}
	if warning := cmp.Or(c.Warning, home.config.Warning); warning != nil && !c.Immediate {
		subscriber.Warning = runtime.Some(int(*warning / time.Second))
	}
	d.roster.Set(id, subscriber)
	if c.Authorized {
		d.roster.Authorize(id)
	}
	radio, _ := d.stations.Ensure(id)
	*radio = station{identity: id, site: at, modem: id.PId(), ceilings: c.MayDefine}
	return nil
}

func (d *Deployment) enrolFacts(c *RadioConfig) error {
	forward, forwardErr := d.radioNamed(c.ForwardOnBusy)
	dispatcher, dispatcherErr := d.radioNamed(c.Dispatcher)
	always, alwaysErr := d.radioNamed(c.ForwardAlways)
	noReply, noReplyErr := d.radioNamed(c.ForwardOnNoReply)
	notReachable, notReachableErr := d.radioNamed(c.ForwardNotReachable)
	facts := swmi.Facts{
		ForwardAlways: always, ForwardOnNoReply: noReply, ForwardNotReachable: notReachable, Intercepted: c.Intercepted,
		ForwardOnBusy: forward, Dispatcher: dispatcher, CallWaiting: c.CallWaiting, Holds: c.Holds,
		BarredOutgoing: c.BarredOutgoing, BarredIncoming: c.BarredIncoming, Retention: c.Retention,
	}
	switch {
	case c.Intercepted && c.Dispatcher == "":
		return errors.New("it is intercepted, but has no dispatcher")
	case c.TPI != nil && c.TPI.Gateway && c.ExternalNumber == "":
		return errors.New("tpi: it is served through a gateway, but has no external_number")
	case c.AmbienceListening && c.DiscreetListening:
		return errors.New("its calls can be for ambience or for discreet listening, not for both")
	case c.AmbienceListening:
		facts.Listening = swmi.AmbienceListening
	case c.DiscreetListening:
		facts.Listening = swmi.DiscreetListening
	}
	d.roster.SetFacts(d.identities[c.Name], facts)
	return cmp.Or(forwardErr, alwaysErr, noReplyErr, notReachableErr, dispatcherErr)
}

func (d *Deployment) enrolGroup(c GroupConfig, firstSwMI string) error {
	id, _, err := d.subscribe(c.Name, c.SSI, cmp.Or(c.Home, firstSwMI), c.Definitions)
	if err != nil {
		return err
	}
	d.roster.Set(id, swmi.Subscriber{Group: true})
	for _, name := range c.Members {
		member := d.identities[name]
		if d.stations.Get(member) == nil {
			return fmt.Errorf("there is no radio %q", name)
		}
		d.roster.AddMember(member, id)
	}
	if c.LateEntry {
		d.lateEntry.provide(id, d.roster.Members(id))
	}
	if c.FirstTalker != "" {
		if !d.roster.IsMember(d.identities[c.FirstTalker], id) {
			return fmt.Errorf("its first talker %q is no member", c.FirstTalker)
		}
		d.talkers[id] = d.identities[c.FirstTalker]
	}
	return nil
}
