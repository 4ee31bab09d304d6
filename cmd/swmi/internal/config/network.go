package config

import (
	"fmt"
	"slices"
	"strings"

	"example.com/sdlgen/fe/network"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/runtime"
)

// Network is a configuration that has been checked. It never changes.
type Network struct {
	Text []byte

	parts    network.Config
	mnis     map[string]ss.MNI
	names    map[ss.MNI]string
	radios   map[ss.Identity]bool
	gateways map[string]map[ss.Identity]bool // by name in lower case, as certificates are read
}

func newNetwork(file File, text []byte) (*Network, error) {
	parts, err := file.network()
	if err != nil {
		return nil, err
	}
	// A trial build finds the remaining faults before any file or socket is opened.
	trial, err := network.New(runtime.NewSystem(runtime.Options{}), parts)
	if err != nil {
		return nil, err
	}
	n := &Network{text, parts, map[string]ss.MNI{}, map[ss.MNI]string{}, map[ss.Identity]bool{}, map[string]map[ss.Identity]bool{}}
	for _, s := range parts.SwMIs {
		n.mnis[s.Name], n.names[s.MNI] = s.MNI, s.Name
	}
	for _, radio := range parts.Radios {
		n.radios[trial.Identity(radio.Name)] = true
	}
	for _, g := range file.Gateways {
		name := strings.ToLower(g.Name)
		if name == "" || n.gateways[name] != nil || slices.ContainsFunc(file.SwMIs, func(s SwMI) bool { return strings.EqualFold(s.Name, name) }) {
			return nil, fmt.Errorf("gateway %q: it needs a name that no SwMI or other gateway has", g.Name)
		}
		n.gateways[name] = n.radios
		if g.Radios != nil {
			n.gateways[name] = map[ss.Identity]bool{}
		}
		for _, radio := range g.Radios {
			id := trial.Identity(radio)
			if !n.radios[id] {
				return nil, fmt.Errorf("gateway %q: there is no radio %q", g.Name, radio)
			}
			n.gateways[name][id] = true
		}
	}
	return n, nil
}

// Parts gives a copy for the reference network in which every part is marked
// Elsewhere. A program unmarks those that it runs.
func (n *Network) Parts() network.Config {
	return network.Config{SwMIs: slices.Clone(n.parts.SwMIs), Radios: slices.Clone(n.parts.Radios), Groups: n.parts.Groups}
}

// MNI gives that of the SwMI with this name.
func (n *Network) MNI(name string) (ss.MNI, error) {
	if mni, ok := n.mnis[name]; ok {
		return mni, nil
	}
	var names []string
	for _, s := range n.parts.SwMIs {
		names = append(names, s.Name)
	}
	return 0, fmt.Errorf("the configuration has no SwMI %q; it has %s", name, strings.Join(names, ", "))
}

// SwMIs gives the name of each SwMI. The caller does not change the map.
func (n *Network) SwMIs() map[ss.MNI]string { return n.names }

// Identity gives the full identity of a radio or a group of Parts.
func (n *Network) Identity(home string, ssi int) ss.Identity {
	return ss.Identity(ssi).In(n.mnis[home])
}

// HasRadio reports whether any SwMI has such a radio.
func (n *Network) HasRadio(id ss.Identity) bool { return n.radios[id] }

// HasGateways reports whether any gateway is listed.
func (n *Network) HasGateways() bool { return len(n.gateways) > 0 }

// HasGateway takes a name in lower case.
func (n *Network) HasGateway(name string) bool { return n.gateways[name] != nil }

// Serves reports whether a gateway may speak for a radio.
func (n *Network) Serves(gateway string, radio ss.Identity) bool { return n.gateways[gateway][radio] }

// SubscribersOf gives the radios and groups whose home a SwMI is.
func (n *Network) SubscribersOf(home string) (ids []ss.Identity) {
	for _, radio := range n.parts.Radios {
		if radio.Home == home {
			ids = append(ids, n.Identity(home, radio.SSI))
		}
	}
	for _, group := range n.parts.Groups {
		if group.Home == home {
			ids = append(ids, n.Identity(home, group.SSI))
		}
	}
	return ids
}
