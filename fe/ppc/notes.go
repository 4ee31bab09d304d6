package ppc

import (
	"errors"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

func checkNumber(pdu runtime.Signal, number runtime.Optional[ss.ExternalNumber], note string) error {
	return ss.BreachIf(number.Present && number.Value == "", pdu, note, "has an external number of no digits")
}

// CheckNotes implements ss.Noted.
//
// ref: PPC table 30
func (p *UserPreEmpted) CheckNotes(runtime.Signal) (err error) {
	for _, party := range p.Parties {
		err = errors.Join(err, checkNumber(p, party.ExternalNumber, "PPC table 30, note 2"))
	}
	return err
}

// CheckNotes implements ss.Noted.
//
// ref: PPC table 30A
func (p *ISIUserPreEmpted) CheckNotes(runtime.Signal) (err error) {
	for _, party := range p.Parties {
		stray := party.Parameters.Present && !party.ExternalNumber.Present
		err = errors.Join(err,
			checkNumber(p, party.ExternalNumber, "PPC table 30A, note 2"),
			ss.BreachIf(stray, p, "PPC table 30A, note 3", "has number parameters without an external number"))
	}
	return err
}
