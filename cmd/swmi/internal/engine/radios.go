package engine

import (
	"errors"
	"fmt"

	"example.com/sdlgen/cmd/swmi/internal/air"
	"example.com/sdlgen/cmd/swmi/internal/database"
	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Receive implements air.Receiver.
func (e *Engine) Receive(from air.Route, d air.Datagram, pdu runtime.Signal) error {
	e.metrics.framesIn.Inc()
	c := classOfPDU(pdu)
	_, isSetUp := pdu.(*cmce.USetup)
	congestion := func(why string) {
		e.shed(c, why)
		e.options.Air.Send(from, releaseLine(party{radio: d.Radio}, causeOverload))
	}
	if !e.admit(c, d.Radio) {
		if isSetUp {
			congestion("too many inputs wait")
			return nil
		}
		e.shed(c, "too many inputs wait")
		return errors.New("this SwMI is overloaded; try again")
	}
	e.inbox.put(func() {
		switch {
		case d.IsAttach():
			e.attach(d.Radio, from)
		case !e.serves(d.Radio):
			e.refuse(from, fmt.Errorf("%v is no radio of this SwMI", d.Radio))
		case isSetUp && e.tooManyCalls(c):
			congestion("too many calls are open")
		default:
			if isSetUp {
				e.metrics.setUps.WithLabelValues(classes[c].name).Inc()
			}
			e.setRoute(d.Radio, from)
			e.deliver(&network.Uplink{Radio: d.Radio, Bits: d.PDU}, d.Encode())
		}
	})
	return nil
}

func (e *Engine) refuse(to air.Route, cause error) {
	e.log.Warn("datagram refused", "from", to, "error", cause)
	e.frames = append(e.frames, frame{to, air.Refusal(cause)})
}

func homeOf(radio ss.Identity) ss.MNI {
	home, _ := radio.MNI()
	return home
}

func (e *Engine) locationOf(radio ss.Identity) ss.MNI {
	if at, abroad := e.locations[radio]; abroad {
		return at
	}
	return homeOf(radio)
}

func (e *Engine) serves(radio ss.Identity) bool {
	return e.Config().HasRadio(radio) && e.locationOf(radio) == e.own
}

func (e *Engine) setRoute(radio ss.Identity, route air.Route) {
	switch {
	case e.routes[radio] == route:
	case route == "":
		delete(e.routes, radio)
		e.db.Delete(database.Routes, radio.String())
	default:
		e.routes[radio] = route
		e.db.Put(database.Routes, radio.String(), []byte(route))
		e.log.Info("radio attached", "radio", radio, "address", route)
	}
}

func (e *Engine) setLocation(radio ss.Identity, at ss.MNI) {
	if at == homeOf(radio) {
		delete(e.locations, radio)
		e.db.Delete(database.Locations, radio.String())
	} else {
		e.locations[radio] = at
		e.db.Put(database.Locations, radio.String(), []byte(at.String()))
	}
	e.journal.needsSnapshot = true
}

func (e *Engine) readRadios() (problem error) {
	read := func(bucket database.Bucket, take func(ss.Identity, string) error) error {
		return e.db.Each(bucket, func(key string, value []byte) error {
			radio, err := ss.ParseIdentity(key)
			if err == nil {
				err = take(radio, string(value))
			}
			if err != nil {
				problem = fmt.Errorf("bucket %s: %w", bucket, err)
				e.db.Delete(bucket, key)
			}
			return nil
		})
	}
	err := errors.Join(
		read(database.Routes, func(radio ss.Identity, route string) error {
			e.routes[radio] = air.Route(route)
			return nil
		}),
		read(database.Locations, func(radio ss.Identity, text string) error {
			at, err := ss.ParseMNI(text)
			if err == nil {
				e.locations[radio] = at
			}
			return err
		}))
	return errors.Join(err, problem)
}
