// Package config reads the file that all SwMIs of a network share.
package config

import (
	"bytes"
	"cmp"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"reflect"
	"strings"
	"time"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
)

//go:embed network.json
var builtIn []byte

// File is the form of the JSON. It has no priorities and
// no names: authorized users define those over the air, and the database keeps them.
type File struct {
	SwMIs    []SwMI    `json:"swmis"`
	Radios   []Radio   `json:"radios"`
	Groups   []Group   `json:"groups"`
	Gateways []Gateway `json:"gateways,omitzero"`
}

// SwMI is an entry of "swmis".
type SwMI struct {
	Name           string `json:"name"`
	MNI            string `json:"mni"`
	Channels       *int   `json:"channels"`
	WarningSeconds *int32 `json:"warning_seconds"`
	Victims        string `json:"victims,omitzero"`
}

// Radio is an entry of "radios".
type Radio struct {
	Name       string `json:"name"`
	SSI        int    `json:"ssi"`
	Home       string `json:"home"`
	Authorized bool   `json:"authorized"`
}

// Group is an entry of "groups".
type Group struct {
	Name      string   `json:"name"`
	SSI       int      `json:"ssi"`
	Home      string   `json:"home"`
	Members   []string `json:"members"`
	LateEntry bool     `json:"late_entry,omitzero"`
}

// Gateway is a program that may speak for radios, once its certificate has shown its name.
type Gateway struct {
	Name   string   `json:"name"`
	Radios []string `json:"radios,omitzero"` // all if left out
}

// Read reads a file, or the built-in network if path is empty.
func Read(path string) (*Network, error) {
	if path == "" {
		return Parse("network.json", builtIn)
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("reading the configuration: %w", err)
	}
	return Parse(path, text)
}

// Parse reads the text of a file, whose path its errors name.
func Parse(path string, text []byte) (*Network, error) {
	var file File
	text = bytes.TrimPrefix(text, []byte("\ufeff")) // as editors on Windows write it
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&file); err != nil {
		return nil, explainJSON(path, text, err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return nil, fmt.Errorf("%s:%d: text after the configuration", path, lineAt(text, decoder.InputOffset()))
	}
	n, err := newNetwork(file, text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return n, nil
}

func explainJSON(path string, text []byte, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("%s:%d: %w", path, lineAt(text, syntax.Offset), err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s:%d: %s cannot be this %s; it takes %s",
			path, lineAt(text, wrong.Offset), cmp.Or(wrong.Field, "the configuration"), wrong.Value, formOf(wrong.Type))
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("%s: the file ends before the configuration does", path)
	}
	if stray := strayKey(json.NewDecoder(bytes.NewReader(text)), reflect.TypeFor[File]()); stray != nil {
		return fmt.Errorf("%s:%d: unknown field %q; the keys here are %s", path, lineAt(text, stray.offset), stray.key, strings.Join(stray.known, ", "))
	}
	return fmt.Errorf("%s: %s", path, strings.TrimPrefix(err.Error(), "json: "))
}

func lineAt(text []byte, offset int64) int { return 1 + bytes.Count(text[:offset], []byte("\n")) }

func (c File) network() (network.Config, error) {
	var result network.Config
	if len(c.SwMIs) == 0 {
		return result, errors.New(`"swmis" lists no SwMI`)
	}
	for _, s := range c.SwMIs {
		// Stored identities hold the MNI, so it may not follow from the order of the list.
		mni, err := ss.ParseMNI(s.MNI)
		if s.MNI == "" || err == nil && mni == 0 {
			err = errors.New(`it needs an "mni" other than 0-0, such as "262-1"`)
		}
		if err != nil {
			return result, fmt.Errorf("SwMI %q: %w", s.Name, err)
		}
		swmi := network.SwMIConfig{Name: s.Name, MNI: mni, Channels: s.Channels, TPI: &network.TPIOptions{}, Elsewhere: true}
		if s.WarningSeconds != nil {
			swmi.Warning = new(time.Duration(*s.WarningSeconds) * time.Second)
		}
		if s.Victims != "" {
			if err := swmi.Victims.UnmarshalText([]byte(s.Victims)); err != nil {
				return result, fmt.Errorf("SwMI %q: %w", s.Name, err)
			}
		}
		result.SwMIs = append(result.SwMIs, swmi)
	}
	for _, r := range c.Radios {
		result.Radios = append(result.Radios, network.RadioConfig{
			Name: r.Name, SSI: r.SSI, Home: cmp.Or(r.Home, c.SwMIs[0].Name), Authorized: r.Authorized, Elsewhere: true,
		})
	}
	for _, g := range c.Groups {
		result.Groups = append(result.Groups, network.GroupConfig{
			Name: g.Name, SSI: g.SSI, Home: cmp.Or(g.Home, c.SwMIs[0].Name), Members: g.Members, LateEntry: g.LateEntry,
		})
	}
	return result, nil
}
