package tpi

import (
	"slices"
	"strings"

	"example.com/sdlgen/fe/isi"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// homeHost is the host of the managed user home SwMI.
type homeHost struct{ *SwMI }

// requestNamed gives the type of one of the four request PDUs, or nil.
func requestNamed(name string) *runtime.SignalType {
	for _, pdu := range []runtime.Signal{&Activate{}, &Define{}, &Interrogate{}, &InterrogateByName{}} {
		if strings.EqualFold(pdu.SignalType().Name, name) {
			return pdu.SignalType()
		}
	}
	return nil
}

// ref: SS 10.3.1#complete
func (h homeHost) NoteTheAuthorizedUserSwMI(d *ManagedUserHomeSwMIData, link isi.Link) {
	d.Link, d.Peer, d.User = link.Reverse(), link.From.PId(), d.User.In(h.MNI)
}

func (h homeHost) ANFIsissSupported(*ManagedUserHomeSwMIData) bool { return !h.Options.NoISISS }

func (homeHost) SSPDUsExtracted(d *ManagedUserHomeSwMIData, facility []isi.Bits) bool {
	var err error
	d.Requests, err = isi.DecodeFacility(facility)
	return err == nil && len(d.Requests) > 0
}

// SSPDUSupported also works out the refusal of a PDU that is not.
//
// ref: SS 11.1.2, SS 11.2.1
func (h homeHost) SSPDUSupported(d *ManagedUserHomeSwMIData, pdu runtime.Signal) bool {
	switch pdu.(type) {
	case *Activate, *Define, *Interrogate, *InterrogateByName:
		refused := func(action string) bool { return requestNamed(action) == pdu.SignalType() }
		if !h.Options.Unsupported && !slices.ContainsFunc(h.Options.UnsupportedActions, refused) {
			return true
		}
	}
	service, pduType, _ := ss.Header(pdu)
	supported := service == ss.SSTypeTPI && !h.Options.Unsupported
	d.Error, d.Rejections = isi.RequestNotSupported{SSType: service}, nil
	if supported {
		d.Error.PDUType = runtime.Some(pduType)
	}
	if rejection := ss.Reject(pdu, supported); rejection != nil {
		d.Rejections = []runtime.Signal{rejection}
	}
	return false
}

func (h homeHost) ProcessSSPDU(d *ManagedUserHomeSwMIData, pdu runtime.Signal) {
	j := job{SwMI: h.SwMI, user: d.User.In(h.MNI), local: d.Local, changes: map[ss.Identity]Record{}}
	switch p := pdu.(type) {
	case *Activate:
		d.Acks = j.activate(p)
	case *Define:
		d.Acks = j.define(p)
	case *Interrogate:
		d.Acks = j.interrogate(p)
	case *InterrogateByName:
		d.Acks = j.interrogateByName(p)
	}
	d.Changed = nil
	for _, id := range j.changed {
		if subscriber, _ := h.Directory.Subscriber(id); !subscriber.Group && subscriber.At != h.MNI && subscriber.At != 0 {
			d.Changed = append(d.Changed, MigrationInd{User: id, Visited: subscriber.At})
		}
	}
}

func (homeHost) EncodeTheACKPDU(d *ManagedUserHomeSwMIData, pdu runtime.Signal) {
	var err error
	if d.Encoded, err = isi.EncodeFacility(pdu); err != nil {
		d.Encoded, _ = isi.EncodeFacility(&ss.ISIProblem{SSType: ss.SSTypeTPI})
	}
}

// ref: TPI table 35
func (h homeHost) ProfileFetched(d *ManagedUserHomeSwMIData, migration MigrationInd) bool {
	user := migration.User.In(h.MNI)
	subscriber, known := h.subscriber(user)
	if !known || subscriber.Group || migration.Visited == h.MNI {
		return false
	}
	record, loaded := h.load(user)
	profile := Profile{ActivationState: record.State.normal(), Name: record.Name}
	wire, err := profile.Encode(nil)
	link := isi.Link{From: h.MNI, To: migration.Visited}
	d.Visited = migration.Visited.PId()
	d.Basic = isi.ProfileUpdate{Link: link, User: user, TPIProvided: record.State.subscribed(), Clir: subscriber.CLIR}
	d.Profile = isi.SSProfileUpdate{Link: link, User: user, Profile: wire}
	return loaded && err == nil
}
