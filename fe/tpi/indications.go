package tpi

import (
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

func (h managerHost) ExtractSSPDUAndComplementSSIs(d *AuthorizedUserMSData, pdu runtime.Signal) {
	d.Indication = nil
	switch p := pdu.(type) {
	case *ActivateAck:
		isRange, ids := h.concerned(p.Range, p.Parties, p.Mask, false)
		d.Indication = &ActivateInd{Successful: p.Successful, Range: isRange, Identities: ids, State: p.ActivationState, Cause: causeUnless(p.Successful, p.FailureCause)}
	case *DefineAck:
		isRange, ids := h.concerned(p.Range, p.Parties, p.Mask, false)
		d.Indication = &DefineInd{Successful: p.Successful, Range: isRange, Identities: ids, State: p.ActivationState, Cause: causeUnless(p.Successful, p.FailureCause)}
	case *InterrogateAck:
		isRange, ids := h.concerned(p.Range, p.Parties, p.Mask, len(p.Names) > 0)
		d.Indication = &InterrogateInd{
			Successful: p.Successful, Range: isRange, Identities: ids, Names: p.Names, State: p.ActivationState, Cause: causeUnless(p.Successful, p.FailureCause),
		}
	case *InterrogateByNameAck:
		d.Indication = &InterrogateByNameInd{
			Successful: p.Successful, Names: masked(p.Names, p.Mask), Identities: h.complete(p.Parties), State: p.ActivationState, Cause: causeUnless(p.Successful, p.FailureCause),
		}
	case *ss.SSNotSupported:
		d.rejected(p.SSType, RejectInd{Reason: RejectReasonServiceNotSupported})
	case *ss.ActionNotSupported:
		d.rejected(p.SSType, RejectInd{Reason: RejectReasonActionNotSupported, PDUType: runtime.Some(p.RequestedSSPDUType)})
	case *ss.ISIProblem:
		d.rejected(p.SSType, RejectInd{Reason: RejectReasonISIProblem})
	}
}

func (d *AuthorizedUserMSData) rejected(service ss.SSType, indication RejectInd) {
	if service == ss.SSTypeTPI {
		d.Indication = &indication
	}
}

func (managerHost) DFacilityWith(d *AuthorizedUserMSData) AuthorizedUserMSDFacilityWith {
	switch d.Indication.(type) {
	case *ActivateInd:
		return AuthorizedUserMSDFacilityWithActivateAck
	case *DefineInd:
		return AuthorizedUserMSDFacilityWithDefineAck
	case *InterrogateInd:
		return AuthorizedUserMSDFacilityWithInterrogateAck
	case *InterrogateByNameInd:
		return AuthorizedUserMSDFacilityWithInterrogateByNameAck
	case *RejectInd:
		return AuthorizedUserMSDFacilityWithRejectSSPDU
	}
	return AuthorizedUserMSDFacilityWithAnotherPDU
}

// concerned gives the identities to which a reply applies. A range becomes a list
// where the reply has a mask or a name for each, either of which bounds its width.
//
// ref: SS 8.3.2
func (r *Radio) concerned(isRange bool, parties []ss.Party, mask runtime.Optional[ss.Mask], named bool) (bool, []ss.Identity) {
	ids := r.complete(parties)
	if !isRange {
		return false, masked(ids, mask)
	}
	if len(ids) != 2 || !mask.Present && !named {
		return true, ids
	}
	size, err := ss.RangeSize(ids[0], ids[1])
	if err != nil || size > longestPDU {
		return true, ids
	}
	return false, masked(consecutive(ids[0], size), mask)
}

// complete gives 0 for a party of a reserved address type, so that the others keep their places.
func (r *Radio) complete(parties []ss.Party) (ids []ss.Identity) {
	for _, party := range parties {
		id, ok := party.Identity()
		if ok {
			id = id.In(r.Network)
		}
		ids = append(ids, id)
	}
	return ids
}

func consecutive(first ss.Identity, count int) []ss.Identity {
	ids := make([]ss.Identity, count)
	for i := range ids {
		ids[i] = first + ss.Identity(i)
	}
	return ids
}

func masked[T any](items []T, mask runtime.Optional[ss.Mask]) (kept []T) {
	if !mask.Present {
		return items
	}
	for i, item := range items {
		if i < len(mask.Value) && mask.Value[i] {
			kept = append(kept, item)
		}
	}
	return kept
}

// causeUnless gives no cause for a success, whose PDU has none.
func causeUnless[C any](successful bool, cause C) runtime.Optional[C] {
	if successful {
		return runtime.Optional[C]{}
	}
	return runtime.Some(cause)
}
