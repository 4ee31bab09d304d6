package cmce

import (
	"errors"

	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Each PDU that can carry an SS PDU, or whose table has a note to keep, is an ss.Noted.

func checkUplink(carrier runtime.Signal, facility []ss.UplinkFacility) (err error) {
	for _, element := range facility {
		err = errors.Join(err, ss.CheckCarried(carrier, element.SSPDU))
	}
	return err
}

// checkReserved takes the field of a reserved bit, which is present only if the bit is not as its note says.
func checkReserved(pdu runtime.Signal, reserved runtime.Optional[int], note string) error {
	return ss.BreachIf(reserved.Present, pdu, note, "has the wrong value in its reserved bit")
}

// ref: SS table 4
// erratum: ss-empty-facility
func checkFacility(pdu runtime.Signal, facility []runtime.Signal, proprietary int) error {
	return errors.Join(
		ss.BreachIf(len(facility)+proprietary == 0, pdu, "SS table 4, note 4", "has neither an SS PDU nor a proprietary element"),
		ss.CheckCarried(pdu, facility...))
}

// CheckNotes implements ss.Noted.
func (p *DFacility) CheckNotes(runtime.Signal) error {
	return checkFacility(p, p.Facility, len(p.Proprietary))
}

// CheckNotes implements ss.Noted.
func (p *UFacility) CheckNotes(runtime.Signal) error {
	return checkFacility(p, p.Facility, len(p.Proprietary))
}

// CheckNotes implements ss.Noted.
func (p *DAlert) CheckNotes(runtime.Signal) error {
	return errors.Join(checkReserved(p, p.Reserved, "AI table 14.4, note 1"), ss.CheckCarried(p, p.Facility...))
}

// CheckNotes implements ss.Noted.
func (p *UAlert) CheckNotes(runtime.Signal) error {
	return errors.Join(checkReserved(p, p.Reserved, "AI table 14.21, note"), checkUplink(p, p.Facility))
}

// CheckNotes implements ss.Noted.
func (p *UTXDemand) CheckNotes(runtime.Signal) error {
	return errors.Join(checkReserved(p, p.Reserved, "AI table 14.32, note"), checkUplink(p, p.Facility))
}

// CheckNotes implements ss.Noted.
func (p *DTXGranted) CheckNotes(runtime.Signal) error {
	return errors.Join(checkReserved(p, p.Reserved, "AI table 14.18"), ss.CheckCarried(p, p.Facility...))
}

// CheckNotes implements ss.Noted.
func (p *DTXInterrupt) CheckNotes(runtime.Signal) error {
	return errors.Join(checkReserved(p, p.Reserved, "AI table 14.19"), ss.CheckCarried(p, p.Facility...))
}

// CheckNotes implements ss.Noted.
func (p *UCallRestore) CheckNotes(runtime.Signal) error {
	missing := !p.BasicServiceInformation.Present
	return errors.Join(ss.BreachIf(missing, p, "AI table 14.22, note 3", "lacks the basic service information"), checkUplink(p, p.Facility))
}

// CheckNotes implements ss.Noted.
func (p *DCallProceeding) CheckNotes(runtime.Signal) error {
	return ss.CheckCarried(p, p.Facility...)
}

// CheckNotes implements ss.Noted.
func (p *DCallRestore) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DConnect) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DConnectAcknowledge) CheckNotes(runtime.Signal) error {
	return ss.CheckCarried(p, p.Facility...)
}

// CheckNotes implements ss.Noted.
func (p *DDisconnect) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DInfo) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DRelease) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DSetup) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DTXCeased) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DTXContinue) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *DTXWait) CheckNotes(runtime.Signal) error { return ss.CheckCarried(p, p.Facility...) }

// CheckNotes implements ss.Noted.
func (p *UConnect) CheckNotes(runtime.Signal) error { return checkUplink(p, p.Facility) }

// CheckNotes implements ss.Noted.
func (p *UDisconnect) CheckNotes(runtime.Signal) error { return checkUplink(p, p.Facility) }

// CheckNotes implements ss.Noted.
func (p *UInfo) CheckNotes(runtime.Signal) error { return checkUplink(p, p.Facility) }

// CheckNotes implements ss.Noted.
func (p *URelease) CheckNotes(runtime.Signal) error { return checkUplink(p, p.Facility) }

// CheckNotes implements ss.Noted.
func (p *USetup) CheckNotes(runtime.Signal) error { return checkUplink(p, p.Facility) }

// CheckNotes implements ss.Noted.
func (p *UTXCeased) CheckNotes(runtime.Signal) error { return checkUplink(p, p.Facility) }
