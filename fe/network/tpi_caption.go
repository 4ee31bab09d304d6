package network

import (
	"strings"

	"example.com/sdlgen/fe/cmce"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

// talkerCaption gives what the INFORM in a downlink PDU says, or nothing if there is none.
func talkerCaption(pdu runtime.Signal) string {
	var facility []runtime.Signal
	switch p := pdu.(type) {
	case *cmce.DSetup:
		facility = p.Facility
	case *cmce.DConnect:
		facility = p.Facility
	case *cmce.DConnectAcknowledge:
		facility = p.Facility
	case *cmce.DTXGranted:
		facility = p.Facility
	case *cmce.DTXInterrupt:
		facility = p.Facility
	case *cmce.DInfo:
		facility = p.Facility
	}
	inform, found := ss.Find[*tpi.Inform](facility)
	if !found {
		return ""
	}
	var said []string
	if inform.ClirInvoked {
		said = append(said, "restricted")
	}
	if id, named := inform.Party.Value.Identity(); named {
		said = append(said, id.String())
	}
	if !inform.Name.Empty() {
		said = append(said, inform.Name.String())
	}
	if priority, given := inform.TXDemandPriority.Get(); given {
		said = append(said, priority.String())
	}
	return strings.Join(said, ", ")
}
