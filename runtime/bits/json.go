package bits

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"example.com/sdlgen/internal/names"
)

// nameKey is the key under which a PDU's JSON has its name.
const nameKey = "pdu"

// MarshalObject writes the members that are not absent, in order.
func MarshalObject(members []Member) ([]byte, error) {
	text := []byte{'{'}
	for _, m := range members {
		value, err := m.get()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", m.key, err)
		}
		if value == nil {
			continue
		}
		if len(text) > 1 {
			text = append(text, ',')
		}
		key, _ := json.Marshal(m.key) // a string always marshals
		text = append(append(append(text, key...), ':'), value...)
	}
	return append(text, '}'), nil
}

// UnmarshalObject reads an object into members, and refuses any other key.
func UnmarshalObject(text []byte, members []Member) error {
	object, err := splitObject(text)
	if err != nil {
		return err
	}
	// Keys are judged only after the PDU is known to be the right one, and before selectors, which need the other rows.
	for _, stage := range []stage{identifying, ordinary, derived} {
		if stage == ordinary {
			if err := refuseUnknownKeys(object, members); err != nil {
				return err
			}
		}
		for _, m := range members {
			value, given := object.values[m.key]
			if !given || m.stage != stage {
				continue
			}
			if err := m.set(value); err != nil {
				err = fmt.Errorf("%s: %w", m.key, err)
				if stage == identifying {
					return otherPDU{err}
				}
				return err
			}
		}
	}
	return nil
}

// otherPDU says that an object's name or key rows are not those of the PDU that it was read into.
type otherPDU struct{ error }

func refuseUnknownKeys(object object, members []Member) error {
	known := make([]string, len(members))
	for i, m := range members {
		known[i] = m.key
	}
	for _, key := range object.keys {
		if !slices.Contains(known, key) {
			return fmt.Errorf("unknown key %q; the keys are %s", key, strings.Join(known, ", "))
		}
	}
	return nil
}

type object struct {
	keys   []string
	values map[string]json.RawMessage
}

func splitObject(text []byte) (object, error) {
	o := object{values: map[string]json.RawMessage{}}
	decoder := json.NewDecoder(bytes.NewReader(text))
	if token, _ := decoder.Token(); token != json.Delim('{') {
		return o, fmt.Errorf("needs a JSON object, not %.40q", text)
	}
	for decoder.More() {
		token, err := decoder.Token()
		if err != nil {
			return o, err
		}
		key, _ := token.(string)
		if _, twice := o.values[key]; twice {
			return o, fmt.Errorf("the key %q comes twice", key)
		}
		var value json.RawMessage
		if err := decoder.Decode(&value); err != nil {
			return o, fmt.Errorf("%s: %w", key, err)
		}
		o.keys, o.values[key] = append(o.keys, key), value
	}
	if _, err := decoder.Token(); err != nil {
		return o, fmt.Errorf("the JSON object does not end: %w", err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return o, errors.New("text follows the JSON object")
	}
	return o, nil
}

// ParseJSON reads the JSON of whichever member it names. Whether the values fit is for Encode to say.
func (f *Family) ParseJSON(text []byte) (PDU, error) {
	object, err := splitObject(text)
	if err != nil {
		return nil, err
	}
	var name string
	if json.Unmarshal(object.values[nameKey], &name) != nil {
		return nil, fmt.Errorf("needs the key %q with the name of a PDU", nameKey)
	}
	var (
		pdu        PDU
		fitting    int
		mismatches []string
	)
	for _, m := range f.members {
		if !names.Equal(m.signal.Name, name) {
			continue
		}
		candidate := m.make()
		problem := candidate.UnmarshalJSON(text)
		if other, ok := problem.(otherPDU); ok {
			mismatches = append(mismatches, other.Error())
			continue
		}
		pdu, err = candidate, problem
		fitting++
	}
	switch {
	case fitting > 1:
		return nil, fmt.Errorf("%d PDUs of the family %s are called %s; give the %s", fitting, f.name, name, f.key[0].Name)
	case err != nil:
		return nil, fmt.Errorf("%s: %w", name, err)
	case fitting == 1:
		return pdu, nil
	case len(mismatches) > 0:
		return nil, fmt.Errorf("%s: %s", name, strings.Join(mismatches, "; or "))
	}
	return nil, fmt.Errorf("the family %s has no PDU called %q", f.name, name)
}
