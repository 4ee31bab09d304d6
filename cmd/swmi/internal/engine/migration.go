package engine

import (
	"errors"
	"fmt"
	"slices"
	"time"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/link"
	"example.com/sdlgen/fe/ss"
)

// A radio migrates by attaching. Its home alone decides where it is, and tells every other SwMI.

// arrival is a visitor that waits for its home's answer.
type arrival struct {
	from  air.Route
	until time.Time
}

// locationsPerLetter keeps a letter far below a broker's limit on messages.
const locationsPerLetter = 5000

func (e *Engine) attach(radio ss.Identity, from air.Route) {
	home := e.peers[homeOf(radio)]
	switch _, waiting := e.arrivals[radio]; {
	case e.serves(radio):
	case !e.Config().HasRadio(radio):
		e.refuse(from, fmt.Errorf("%v is no radio of this SwMI", radio))
		return
	case home == nil:
		e.registerAt(radio, e.own)
	case !home.Up():
		e.refuseVisitor(radio, from)
		return
	case waiting:
		e.arrivals[radio] = arrival{from, e.arrivals[radio].until}
		return
	default:
		e.arrivals[radio] = arrival{from, time.Now().Add(link.Patience)}
		home.queue(link.Content{Register: radio})
		return
	}
	e.setRoute(radio, from)
	e.frames = append(e.frames, frame{from, air.Datagram{Radio: radio}.Encode()})
}

func (e *Engine) refuseVisitor(radio ss.Identity, from air.Route) {
	e.refuse(from, fmt.Errorf("%v is no radio of this SwMI, and its home does not answer", radio))
}

func (e *Engine) expireArrivals(now time.Time) {
	for radio, a := range e.arrivals {
		if now.After(a.until) {
			delete(e.arrivals, radio)
			e.refuseVisitor(radio, a.from)
		}
	}
}

// registerAt is the home's part. The location goes ahead of the profiles, which only a visited SwMI takes.
func (e *Engine) registerAt(radio ss.Identity, at ss.MNI) {
	news := &link.Locations{First: radio.SSI(), Last: radio.SSI()}
	if at != e.own {
		news.Abroad = map[int]ss.MNI{radio.SSI(): at}
	}
	if e.locationOf(radio) == e.own {
		e.disconnect(radio)
	}
	for _, p := range e.peers {
		if p.Numbered {
			p.queue(link.Content{Locations: news})
		}
	}
	e.move(radio, at)
	e.metrics.migrations.Inc()
}

func (e *Engine) move(radio ss.Identity, to ss.MNI) {
	e.catchUp()
	if from := e.locationOf(radio); from != to {
		e.log.Info("radio migrated", "radio", radio, "from", from, "to", to)
		if from == e.own {
			e.disconnect(radio)
			e.setRoute(radio, "")
		}
	}
	e.setLocation(radio, to)
	if err := e.deployment.Move(radio, to); err != nil {
		e.log.Warn("migration failed", "error", err)
	}
	e.settle(e.system.Run())
}

func (e *Engine) takeMobility(from *peer, content link.Content) error {
	switch {
	case content.Locations != nil:
		e.takeLocations(from.mni, content.Locations)
	case content.Register != 0:
		radio := content.Register
		if homeOf(radio) != e.own || !e.Config().HasRadio(radio) || from.Stale(content.Sent, time.Now()) {
			return fmt.Errorf("%v cannot be registered: it is no radio of this SwMI, or the request is too old", radio)
		}
		e.registerAt(radio, from.mni)
		from.queue(link.Content{Registered: radio})
	case content.Registered != 0:
		if a, waiting := e.arrivals[content.Registered]; waiting && e.serves(content.Registered) {
			delete(e.arrivals, content.Registered)
			e.attach(content.Registered, a.from)
		}
	default:
		return errors.New("a letter says nothing that this version knows")
	}
	return nil
}

func (e *Engine) takeLocations(home ss.MNI, news *link.Locations) {
	c := e.Config()
	comeHome := func(radio ss.Identity) {
		if _, abroad := news.Abroad[radio.SSI()]; !abroad && e.locationOf(radio) != home {
			e.move(radio, home)
		}
	}
	if news.First == news.Last {
		comeHome(ss.Identity(news.First & ss.MaxSSI).In(home))
	} else {
		for radio := range e.locations {
			if homeOf(radio) == home && radio.SSI() >= news.First && radio.SSI() <= news.Last {
				comeHome(radio)
			}
		}
	}
	for ssi, at := range news.Abroad {
		if radio := ss.Identity(ssi & ss.MaxSSI).In(home); c.HasRadio(radio) && c.SwMIs()[at] != "" && e.locationOf(radio) != at {
			e.move(radio, at)
		}
	}
}

// tellLocations brings a peer up to date that may have missed some.
func (e *Engine) tellLocations(to *peer) {
	var abroad []ss.Identity
	for radio := range e.locations {
		if homeOf(radio) == e.own {
			abroad = append(abroad, radio)
		}
	}
	slices.Sort(abroad)
	news := &link.Locations{Abroad: map[int]ss.MNI{}}
	for _, radio := range abroad {
		if news.Abroad[radio.SSI()] = e.locations[radio]; len(news.Abroad) == locationsPerLetter {
			news.Last = radio.SSI()
			to.queue(link.Content{Locations: news})
			news = &link.Locations{First: news.Last + 1, Abroad: map[int]ss.MNI{}}
		}
	}
	news.Last = ss.MaxSSI
	to.queue(link.Content{Locations: news})
	for _, radio := range abroad {
		if e.locations[radio] == to.mni {
			e.move(radio, to.mni)
		}
	}
}
