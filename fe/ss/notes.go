package ss

import (
	"errors"

	"example.com/sdlgen/runtime"
)

// Breach is a note of a table that a PDU does not keep. Such a note limits what
// may be sent and not how it is laid out, so the PDU still decodes and encodes.
type Breach struct {
	PDU     string // its name
	Note    string // such as "TPI table 14, note 3"
	Trouble string
}

// Error names the PDU, the trouble and the note.
func (b *Breach) Error() string { return b.PDU + " " + b.Trouble + " (" + b.Note + ")" }

// BreachIf gives a Breach by pdu if broken is true, and nil otherwise.
func BreachIf(broken bool, pdu runtime.Signal, note, trouble string) error {
	if !broken {
		return nil
	}
	return &Breach{pdu.SignalType().Name, note, trouble}
}

// Noted is a PDU whose table has notes that its codec does not enforce.
type Noted interface {
	// CheckNotes joins a *Breach for each note that the PDU, or one inside it,
	// breaks. The carrier is the PDU that holds it, or nil.
	CheckNotes(carrier runtime.Signal) error
}

// CheckNotes reports the notes that a PDU breaks, with those of the SS PDUs inside it.
// It takes call control, SS and ANF-ISISS PDUs, and allocates nothing for one that is in order.
func CheckNotes(pdu runtime.Signal) error { return CheckCarried(nil, pdu) }

// CheckCarried is CheckNotes for the SS PDUs of a carrier.
func CheckCarried(carrier runtime.Signal, facility ...runtime.Signal) (err error) {
	for _, pdu := range facility {
		if noted, ok := pdu.(Noted); ok {
			err = errors.Join(err, noted.CheckNotes(carrier))
		}
	}
	return err
}

// CheckNotes implements Noted.
func (p *CallRelatedIsiss) CheckNotes(runtime.Signal) error { return CheckCarried(p, p.Facility...) }

// CheckNotes implements Noted.
//
// ref: SS table 27
func (p *CallUnrelatedIsiss) CheckNotes(runtime.Signal) error {
	unnamed := func(user runtime.Optional[Party]) bool { return user.Present && !user.Value.SSI.Present }
	reserved := p.Routeing > IsissRouteingUserToSwMI || p.Routeing == IsissRouteingSwMIToUser-1
	return errors.Join(
		BreachIf(reserved, p, "SS table 27, note 1", "has a reserved routeing"),
		BreachIf(unnamed(p.Destination) || unnamed(p.Source), p, "SS table 27, note 3", "has an address type that gives no SSI"),
		CheckCarried(p, p.Facility...))
}
