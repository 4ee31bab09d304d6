package main

import (
	"bytes"
	"cmp"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

//go:embed network.json
var builtInConfig []byte

// config is the file that all SwMIs of a network share. It has no priorities and
// no names: authorized users define those over the air, and the database keeps them.
type config struct {
	SwMIs  []swmiConfig  `json:"swmis"`
	Radios []radioConfig `json:"radios"`
	Groups []groupConfig `json:"groups"`
}

type swmiConfig struct {
	Name           string `json:"name"`
	MNI            string `json:"mni"`
	Channels       *int   `json:"channels"`
	WarningSeconds *int32 `json:"warning_seconds"`
}

type radioConfig struct {
	Name       string `json:"name"`
	SSI        int    `json:"ssi"`
	Home       string `json:"home"`
	Authorized bool   `json:"authorized"`
}

type groupConfig struct {
	Name    string   `json:"name"`
	SSI     int      `json:"ssi"`
	Home    string   `json:"home"`
	Members []string `json:"members"`
}

// readConfig reads a file, or the built-in network if path is empty. Every part of
// the result is marked Elsewhere; a program unmarks those that it runs.
func readConfig(path string) (network.Config, error) {
	if path == "" {
		return parseConfig("network.json", builtInConfig)
	}
	text, err := os.ReadFile(path)
	if err != nil {
		return network.Config{}, fmt.Errorf("reading the configuration: %w", err)
	}
	return parseConfig(path, text)
}

func parseConfig(path string, text []byte) (network.Config, error) {
	var file config
	decoder := json.NewDecoder(bytes.NewReader(text))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(&file); err != nil {
		return network.Config{}, explainJSON(path, text, err)
	}
	if _, err := decoder.Token(); err != io.EOF {
		return network.Config{}, fmt.Errorf("%s:%d: text after the configuration", path, lineAt(text, decoder.InputOffset()))
	}
	result, err := file.network()
	if err == nil {
		// A trial build finds the remaining faults before any file or socket is opened.
		_, err = network.New(runtime.NewSystem(runtime.Options{}), result)
	}
	if err != nil {
		return network.Config{}, fmt.Errorf("%s: %w", path, err)
	}
	return result, nil
}

func explainJSON(path string, text []byte, err error) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		return fmt.Errorf("%s:%d: %w", path, lineAt(text, syntax.Offset), err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s:%d: %s cannot be this %s", path, lineAt(text, wrong.Offset), cmp.Or(wrong.Field, "the configuration"), wrong.Value)
	}
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("%s: the file ends before the configuration does", path)
	}
	return fmt.Errorf("%s: %s", path, strings.TrimPrefix(err.Error(), "json: "))
}

func lineAt(text []byte, offset int64) int { return 1 + bytes.Count(text[:offset], []byte("\n")) }

func (c config) network() (network.Config, error) {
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
		result.SwMIs = append(result.SwMIs, swmi)
	}
	for _, r := range c.Radios {
		result.Radios = append(result.Radios, network.RadioConfig{
			Name: r.Name, SSI: r.SSI, Home: cmp.Or(r.Home, c.SwMIs[0].Name), Authorized: r.Authorized, Elsewhere: true,
		})
	}
	for _, g := range c.Groups {
		result.Groups = append(result.Groups, network.GroupConfig{
			Name: g.Name, SSI: g.SSI, Home: cmp.Or(g.Home, c.SwMIs[0].Name), Members: g.Members,
		})
	}
	return result, nil
}

// swmiNamed gives the entry itself, to be changed.
func swmiNamed(c network.Config, name string) (*network.SwMIConfig, error) {
	var names []string
	for i := range c.SwMIs {
		if c.SwMIs[i].Name == name {
			return &c.SwMIs[i], nil
		}
		names = append(names, c.SwMIs[i].Name)
	}
	return nil, fmt.Errorf("the configuration has no SwMI %q; it has %s", name, strings.Join(names, ", "))
}

// subscribersOf gives the identities of the radios and groups whose home a SwMI is.
func subscribersOf(c network.Config, swmi *network.SwMIConfig) (radios, groups []ss.Identity) {
	for _, radio := range c.Radios {
		if radio.Home == swmi.Name {
			radios = append(radios, ss.Identity(radio.SSI).In(swmi.MNI))
		}
	}
	for _, group := range c.Groups {
		if group.Home == swmi.Name {
			groups = append(groups, ss.Identity(group.SSI).In(swmi.MNI))
		}
	}
	return radios, groups
}
