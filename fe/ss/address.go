package ss

import (
	"example.com/sdlgen/fe/internal/layout"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

func (m MNI) layout() layout.Extension { return layout.Extension{MCC: m.MCC(), MNC: m.MNC()} }

// DecodeBits reads an extension.
func (m *MNI) DecodeBits(r *bits.Reader) {
	var rows layout.Extension
	rows.DecodeBits(r)
	*m = NewMNI(rows.MCC, rows.MNC)
}

// EncodeBits writes an extension.
func (m *MNI) EncodeBits(w *bits.Writer) {
	if !m.Valid() {
		w.Fail("Country code", errMNI)
	}
	rows := m.layout()
	rows.EncodeBits(w)
}

// DecodeBits reads an SSI, a flag, and an extension if the flag is set.
func (id *Identity) DecodeBits(r *bits.Reader) {
	var rows layout.SubscriberIdentity
	rows.DecodeBits(r)
	*id = Identity(rows.SSI)
	if network, full := rows.MNI.Get(); full {
		*id = id.In(NewMNI(network.MCC, network.MNC))
	}
}

// EncodeBits writes what DecodeBits reads.
func (id *Identity) EncodeBits(w *bits.Writer) {
	if !id.Valid() {
		w.Fail("Short subscriber identity", errIdentity)
	}
	rows := layout.SubscriberIdentity{SSI: id.SSI()}
	if network, full := id.MNI(); full {
		rows.MNI = runtime.Some(network.layout())
	}
	rows.EncodeBits(w)
}

// Split gives the identity as the SSI and extension rows of a PDU.
func (id Identity) Split() (ssi runtime.Optional[int], extension runtime.Optional[MNI]) {
	if !id.Valid() {
		return runtime.Some(-1), extension // which no encoder takes
	}
	if network, full := id.MNI(); full {
		extension = runtime.Some(network)
	}
	return runtime.Some(id.SSI()), extension
}

// JoinIdentity is the reverse of Identity.Split. It reports false if the rows hold no valid identity.
func JoinIdentity(ssi runtime.Optional[int], extension runtime.Optional[MNI]) (Identity, bool) {
	if !ssi.Present || ssi.Value>>ssiBits != 0 || !extension.Value.Valid() {
		return 0, false
	}
	if extension.Present {
		return Identity(ssi.Value).In(extension.Value), true
	}
	return Identity(ssi.Value), true
}

// AddressOf gives the address that names id.
func AddressOf(id Identity) (a Address) {
	a.SSI, a.Extension = id.Split()
	return a
}

// Identity returns the identity named, and false for a short number or a reserved address type.
func (a Address) Identity() (Identity, bool) { return JoinIdentity(a.SSI, a.Extension) }

// UnmarshalText reads what ParseIdentity reads.
func (a *Address) UnmarshalText(text []byte) error {
	id, err := ParseIdentity(string(text))
	*a = AddressOf(id)
	return err
}

// PartyOf gives the party that is id.
func PartyOf(id Identity) (p Party) {
	p.SSI, p.Extension = id.Split()
	return p
}

// Identity returns the identity named, and false for a reserved address type.
func (p Party) Identity() (Identity, bool) { return JoinIdentity(p.SSI, p.Extension) }

// UnmarshalText reads what ParseIdentity reads.
func (p *Party) UnmarshalText(text []byte) error {
	id, err := ParseIdentity(string(text))
	*p = PartyOf(id)
	return err
}
