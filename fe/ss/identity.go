package ss

import (
	"fmt"
	"strconv"
	"strings"

	"example.com/sdlgen/runtime"
)

// The widths of an identity's parts (SS tables 12 and 13).
const (
	ssiBits = 24
	mccBits = 10
	mncBits = 14
	mniBits = mccBits + mncBits
)

// MaxSSI is the highest short subscriber identity.
const MaxSSI = 1<<ssiBits - 1

// MNI names a network by its country code (MCC) and network code (MNC).
// Its text is MCC-MNC.
type MNI uint32

const invalidMNI MNI = 1 << mniBits

// NewMNI joins a country code and a network code. If either is out of range,
// the result is not Valid and no encoder takes it.
func NewMNI(mcc, mnc int) MNI {
	if mcc>>mccBits != 0 || mnc>>mncBits != 0 {
		return invalidMNI
	}
	return MNI(mcc<<mncBits | mnc)
}

// ParseMNI reads MCC-MNC.
func ParseMNI(text string) (MNI, error) {
	numbers, err := parseNumbers(text)
	if err != nil || len(numbers) != 2 {
		return 0, fmt.Errorf("%q is not a network: write MCC-MNC", text)
	}
	return checkedMNI(numbers[0], numbers[1])
}

func checkedMNI(mcc, mnc int) (MNI, error) {
	if err := checkWidth("MCC", mcc, mccBits); err != nil {
		return 0, err
	}
	if err := checkWidth("MNC", mnc, mncBits); err != nil {
		return 0, err
	}
	return NewMNI(mcc, mnc), nil
}

// MCC returns the country code.
func (m MNI) MCC() int { return int(m >> mncBits) }

// MNC returns the network code.
func (m MNI) MNC() int { return int(m & (1<<mncBits - 1)) }

// Valid reports whether both codes are in range.
func (m MNI) Valid() bool { return m < invalidMNI }

// String gives MCC-MNC.
func (m MNI) String() string {
	if !m.Valid() {
		return "invalid MNI"
	}
	return strconv.Itoa(m.MCC()) + "-" + strconv.Itoa(m.MNC())
}

// Identity is an individual or a group: a full TETRA subscriber identity, or a
// short one (SSI) whose network the context gives. Identity(7) is the SSI 7.
// Its text is MCC-MNC-SSI, or the SSI alone. Identities of one network are
// ordered and consecutive as their SSIs are.
type Identity uint64

// An Identity holds the SSI, above it the MNI, and above that a bit that says
// that there is an MNI. The next bit marks the address of a whole network.
const (
	hasMNI          Identity = 1 << (ssiBits + mniBits)
	networkAddress           = uint64(hasMNI) << 1
	invalidIdentity          = hasMNI << 2
)

// TSI makes a full identity. If a part is out of range, the result is not Valid
// and no encoder takes it.
func TSI(mcc, mnc, ssi int) Identity {
	if ssi>>ssiBits != 0 {
		return invalidIdentity
	}
	return Identity(ssi).In(NewMNI(mcc, mnc))
}

// ParseIdentity reads MCC-MNC-SSI, or an SSI alone.
func ParseIdentity(text string) (Identity, error) {
	numbers, err := parseNumbers(text)
	switch {
	case err == nil && len(numbers) == 1:
		return identityJSON{SSI: &numbers[0]}.identity()
	case err == nil && len(numbers) == 3:
		return identityJSON{MCC: &numbers[0], MNC: &numbers[1], SSI: &numbers[2]}.identity()
	}
	return 0, fmt.Errorf("%q is not an identity: write MCC-MNC-SSI, or the SSI alone", text)
}

// SSI returns the short subscriber identity.
func (id Identity) SSI() int { return int(id & MaxSSI) }

// MNI returns the identity's network, and false for a short identity.
func (id Identity) MNI() (MNI, bool) {
	return MNI(id>>ssiBits) & (invalidMNI - 1), id&hasMNI != 0
}

// Valid reports whether every part is in range.
func (id Identity) Valid() bool { return id <= MaxSSI || id&^(hasMNI-1) == hasMNI }

// In completes a short identity with the network in which it was used (SS 8.4.1).
// A full identity stays as it is.
func (id Identity) In(network MNI) Identity {
	switch {
	case id > MaxSSI:
		return id
	case !network.Valid():
		return invalidIdentity
	}
	return hasMNI | Identity(network)<<ssiBits | id
}

// Within is the reverse of In: an identity of that network becomes a short one.
func (id Identity) Within(network MNI) Identity {
	if short := id & MaxSSI; short.In(network) == id {
		return short
	}
	return id
}

// String gives MCC-MNC-SSI, or the SSI alone.
func (id Identity) String() string {
	if !id.Valid() {
		return "invalid identity"
	}
	if network, full := id.MNI(); full {
		return network.String() + "-" + strconv.Itoa(id.SSI())
	}
	return strconv.Itoa(id.SSI())
}

// PId returns the address under which processes send to the identity and hear
// from it. That of a short identity is the external address with its number.
func (id Identity) PId() runtime.PId {
	if !id.Valid() {
		id = invalidIdentity
	}
	return runtime.External(uint64(id))
}

// IdentityOf is the reverse of Identity.PId. It reports false for any other pid.
func IdentityOf(pid runtime.PId) (Identity, bool) {
	address, external := pid.Address()
	if id := Identity(address); external && id.Valid() {
		return id, true
	}
	return 0, false
}

// PId returns the address of the network's SwMI. No identity has the same.
func (m MNI) PId() runtime.PId { return runtime.External(networkAddress | uint64(m)) }

// MNIOf is the reverse of MNI.PId. It reports false for any other pid.
func MNIOf(pid runtime.PId) (MNI, bool) {
	address, external := pid.Address()
	if !external || address&^uint64(invalidMNI-1) != networkAddress {
		return 0, false
	}
	return MNI(address &^ networkAddress), true
}

func parseNumbers(text string) ([]int, error) {
	var numbers []int
	for part := range strings.SplitSeq(strings.TrimSpace(text), "-") {
		number, err := strconv.ParseUint(part, 10, 31)
		if err != nil {
			return nil, err
		}
		numbers = append(numbers, int(number))
	}
	return numbers, nil
}

func checkWidth(part string, value, width int) error {
	if value>>width != 0 {
		return fmt.Errorf("%s %d is not in 0..%d", part, value, 1<<width-1)
	}
	return nil
}
