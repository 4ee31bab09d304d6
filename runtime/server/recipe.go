package server

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"hash/crc32"
	"strings"

	"connectrpc.com/connect"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/internal/yamlfile"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/play"
)

// recipe is how a session's system was put together, which is done again before a snapshot is restored.
type recipe struct {
	Setup  string `json:"setup,omitempty"`
	Config string `json:"config,omitempty"`
	Parts  []part `json:"parts,omitempty"`
}

// part is an installed system, or an added copy of a block.
type part struct {
	System string `json:"system,omitempty"`
	Block  string `json:"block,omitempty"`
	Name   string `json:"name,omitempty"`
}

const longestName = 200

// A snapshot is this line, the recipe as a line of JSON, the runtime's snapshot, and a CRC of all that.
const snapshotMagic = "sdlgen server snapshot 1\n"

func (s *session) snapshot() ([]byte, error) {
	inner, err := s.system.Snapshot()
	if err != nil {
		return nil, status(connect.CodeFailedPrecondition, "%v", err)
	}
	line, err := json.Marshal(s.recipe)
	whole := bytes.Join([][]byte{[]byte(snapshotMagic), line, {'\n'}, inner}, nil)
	return binary.BigEndian.AppendUint32(whole, crc32.ChecksumIEEE(whole)), err
}

func unpack(snapshot []byte) (r recipe, inner []byte, err error) {
	end := len(snapshot) - crc32.Size
	if end < len(snapshotMagic) || !bytes.HasPrefix(snapshot, []byte(snapshotMagic)) {
		return r, nil, invalid("snapshot: it is none that a server of this version has made")
	}
	line, inner, _ := bytes.Cut(snapshot[len(snapshotMagic):end], []byte{'\n'})
	if crc32.ChecksumIEEE(snapshot[:end]) != binary.BigEndian.Uint32(snapshot[end:]) || json.Unmarshal(line, &r) != nil {
		return r, nil, invalid("snapshot: it is damaged or cut short")
	}
	return r, inner, nil
}

// prepare puts the system together, before any turn. Nothing runs.
func (s *session) prepare() (err error) {
	defer s.survive(&err)
	o := s.options
	s.options.Snapshot = nil
	if len(o.Snapshot) == 0 {
		s.system.Watch(s.see)
		return s.follow(recipe{Setup: o.Setup, Config: o.Config})
	}
	if o.Setup != "" || o.Config != "" {
		return invalid("a snapshot holds its setup and config; give neither")
	}
	r, inner, err := unpack(o.Snapshot)
	if err == nil {
		err = s.follow(r)
	}
	if err != nil {
		return err
	}
	if err := s.system.Restore(inner); err != nil {
		return invalid("snapshot: %v", err)
	}
	s.roster.survey()
	s.system.Watch(s.see)
	return nil
}

func (s *session) follow(r recipe) error {
	if err := s.setUp(r.Setup, r.Config); err != nil {
		return err
	}
	s.recipe = recipe{Setup: r.Setup, Config: r.Config}
	s.roster.survey()
	for _, p := range r.Parts {
		if _, err := s.add(p); err != nil {
			return err
		}
	}
	return nil
}

func (s *session) setUp(name, config string) error {
	if name == "" {
		if config != "" {
			return invalid("config is for a setup, and none is named")
		}
		return nil
	}
	setup, err := s.setups.find("setup function", name, s.Package.Name)
	if err != nil {
		return err
	}
	var node *yamlfile.Node
	switch file := yamlfile.Parse("config", []byte(config)); {
	case file.Err() != nil:
		return invalid("%v", file.Err())
	case len(file.Docs) > 1:
		return invalid("config: it has several YAML documents")
	case len(file.Docs) == 1:
		node = file.Docs[0]
	}
	if err := play.SetUp(s.system, s.Package, setup.function, node); err != nil {
		return invalid("%v", err)
	}
	return nil
}

func (s *session) hasRoom() error {
	if max(s.system.Stats().Instances, len(s.recipe.Parts)) >= s.limits.instances {
		return status(connect.CodeResourceExhausted, "the session has its limit of %d instances", s.limits.instances)
	}
	return nil
}

func (s *session) add(p part) (block *runtime.Block, err error) {
	if err := s.hasRoom(); err != nil {
		return nil, err
	}
	if p.Block != "" {
		block, err = s.addCopy(p.Block, p.Name)
	} else {
		block, err = s.install(p.System)
	}
	if err == nil {
		s.roster.addBlock(block)
		s.recipe.Parts = append(s.recipe.Parts, p)
	}
	return block, err
}

func (s *session) install(name string) (*runtime.Block, error) {
	kind, err := s.systems.find("system", name, s.Package.Name)
	if err != nil {
		return nil, err
	}
	for _, installed := range s.system.Installed() {
		if installed.Name() == kind.Name {
			return nil, status(connect.CodeAlreadyExists, "the session has the system %s; open another for a second", kind.Name)
		}
	}
	return s.system.Install(kind, runtime.Hosts{}), nil
}

func (s *session) addCopy(path, name string) (*runtime.Block, error) {
	switch {
	case len(name) > longestName || strings.ContainsAny(name, "#:"):
		return nil, invalid("name: it may have %d bytes, and neither # nor :", longestName)
	case name != "" && s.roster.blocks[names.Key(name)] != nil:
		return nil, status(connect.CodeAlreadyExists, "there is a block called %s", name)
	}
	parents, kind := s.system.Installed(), path
	if dot := strings.LastIndex(path, "."); dot >= 0 {
		if outer := s.roster.blocks[names.Key(path[:dot])]; outer != nil {
			parents, kind = []*runtime.Block{outer}, path[dot+1:]
		}
	}
	var known []string
	for _, parent := range parents {
		for n, inner := range parent.Type().Blocks {
			if known = append(known, inner.Name); names.Equal(inner.Name, kind) {
				return parent.Add(n, name, runtime.Hosts{}), nil
			}
		}
	}
	return nil, unknown("block in the session's systems called", path, known)
}
