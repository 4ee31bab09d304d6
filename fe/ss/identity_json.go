package ss

import (
	"bytes"
	"encoding/json"
	"errors"
)

// MarshalText gives MCC-MNC.
func (m MNI) MarshalText() ([]byte, error) {
	if !m.Valid() {
		return nil, errMNI
	}
	return []byte(m.String()), nil
}

// UnmarshalText reads what ParseMNI reads.
func (m *MNI) UnmarshalText(text []byte) (err error) {
	*m, err = ParseMNI(string(text))
	return err
}

type mniJSON struct {
	MCC *int `json:"mcc"`
	MNC *int `json:"mnc"`
}

// MarshalJSON gives {"mcc": 262, "mnc": 1}.
func (m MNI) MarshalJSON() ([]byte, error) {
	if !m.Valid() {
		return nil, errMNI
	}
	return json.Marshal(mniJSON{new(m.MCC()), new(m.MNC())})
}

// UnmarshalJSON reads what MarshalJSON gives, or the text form.
func (m *MNI) UnmarshalJSON(data []byte) (err error) {
	if text, ok := scalarText(data); ok {
		return m.UnmarshalText(text)
	}
	var parts mniJSON
	if err := unmarshalStrictly(data, &parts); err != nil {
		return err
	}
	if parts.MCC == nil || parts.MNC == nil {
		return errors.New("a network needs both mcc and mnc")
	}
	*m, err = checkedMNI(*parts.MCC, *parts.MNC)
	return err
}

// MarshalText gives MCC-MNC-SSI, or the SSI alone.
func (id Identity) MarshalText() ([]byte, error) {
	if !id.Valid() {
		return nil, errIdentity
	}
	return []byte(id.String()), nil
}

// UnmarshalText reads what ParseIdentity reads.
func (id *Identity) UnmarshalText(text []byte) (err error) {
	*id, err = ParseIdentity(string(text))
	return err
}

type identityJSON struct {
	MCC *int `json:"mcc,omitempty"`
	MNC *int `json:"mnc,omitempty"`
	SSI *int `json:"ssi,omitempty"`
}

func (id Identity) parts() identityJSON {
	parts := identityJSON{SSI: new(id.SSI())}
	if network, full := id.MNI(); full {
		parts.MCC, parts.MNC = new(network.MCC()), new(network.MNC())
	}
	return parts
}

func (parts identityJSON) identity() (Identity, error) {
	if parts.SSI == nil || (parts.MCC == nil) != (parts.MNC == nil) {
		return 0, errors.New("an identity needs an ssi, and both mcc and mnc or neither")
	}
	if err := checkWidth("SSI", *parts.SSI, ssiBits); err != nil {
		return 0, err
	}
	if parts.MCC == nil {
		return Identity(*parts.SSI), nil
	}
	network, err := checkedMNI(*parts.MCC, *parts.MNC)
	if err != nil {
		return 0, err
	}
	return Identity(*parts.SSI).In(network), nil
}

// MarshalJSON gives {"mcc": 262, "mnc": 1, "ssi": 7}, or {"ssi": 7}.
func (id Identity) MarshalJSON() ([]byte, error) {
	if !id.Valid() {
		return nil, errIdentity
	}
	return json.Marshal(id.parts())
}

// UnmarshalJSON reads what MarshalJSON gives, the text form, or an SSI as a number.
func (id *Identity) UnmarshalJSON(data []byte) (err error) {
	if text, ok := scalarText(data); ok {
		return id.UnmarshalText(text)
	}
	var parts identityJSON
	if err := unmarshalStrictly(data, &parts); err != nil {
		return err
	}
	*id, err = parts.identity()
	return err
}

var (
	errMNI      = errors.New("the MCC or MNC is out of range")
	errIdentity = errors.New("the MCC, MNC or SSI is out of range")
)

// scalarText gives the text of a JSON value that is not an object.
func scalarText(data []byte) ([]byte, bool) {
	var text string
	if json.Unmarshal(data, &text) == nil {
		return []byte(text), true
	}
	return data, !bytes.HasPrefix(data, []byte("{"))
}

// unmarshalStrictly refuses unknown keys, so that a misspelt one is not lost in silence.
func unmarshalStrictly[T any](data []byte, into *T) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	return decoder.Decode(into)
}
