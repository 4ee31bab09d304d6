package runtime

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strings"
	"unsafe"

	"example.com/sdlgen/runtime/internal/plain"
)

// Keep has part stored with the system as a host is, under a name. It is for
// state that no host leads to. A second part of that name takes the first one's place.
func (s *System) Keep(name string, part Storable) {
	s.kept = slices.DeleteFunc(s.kept, func(root hostRoot) bool { return root.name == name })
	s.kept = append(s.kept, hostRoot{name, part})
}

// hostRoot is a host under the name of the set or instance that has it, or a part that is kept.
type hostRoot struct {
	name string
	host any
}

// hostState is all that a system's hosts name, each piece once.
type hostState struct {
	kept, roots []hostRoot
	slots       []hostSlot
	byName      map[string]int // a piece that several hosts share has several names
	listing     plain.Listing
}

type hostSlot struct {
	*plain.Slot
	kind *plain.Type
	same *plain.Plan
}

func listHosts(kept, roots []hostRoot, types *plain.Compiler) (*hostState, error) {
	h := &hostState{kept: kept, roots: roots, byName: map[string]int{}}
	fields := Fields{listing: &h.listing}
	for _, root := range slices.Concat(kept, roots) {
		fields.Part(root.name, root.host)
	}
	type identity struct {
		plain.Place
		name string
	}
	known := map[identity]int{}
	var plans plain.Matcher
	for n := range h.listing.Slots {
		slot := &h.listing.Slots[n]
		id := identity{Place: slot.Place}
		if slot.At == nil {
			if id = (identity{slot.Owner, slot.Leaf}); slot.Owner.At == nil {
				id.name = slot.Name
			}
		}
		index, shared := known[id]
		if !shared {
			kind, err := types.Type(slot.Type)
			if err != nil {
				return nil, hostError(slot.Name, err)
			}
			index = len(h.slots)
			known[id], h.slots = index, append(h.slots, hostSlot{slot, kind, plans.Plan(kind, kind)})
		}
		if other, taken := h.byName[slot.Name]; taken && other != index {
			return nil, hostError(slot.Name, errors.New("two fields have that name"))
		}
		h.byName[slot.Name] = index
	}
	return h, h.listing.Err
}

func hostError(name string, err error) error { return fmt.Errorf("the host state %q: %w", name, err) }

func (h *hostState) rebuild() {
	for _, rebuild := range h.listing.Rebuilds {
		rebuild()
	}
}

// hostCopy is the hosts' state at one moment. It holds pids and signals as they are.
type hostCopy struct {
	bytes   []byte
	signals []Signal
}

func (*hostCopy) WritePId(e *plain.Encoder, pid uint64) { e.Uint(pid) }

func (*hostCopy) ReadPId(d *plain.Decoder) uint64 { return d.Uint() }

func (c *hostCopy) WriteSignal(e *plain.Encoder, signal unsafe.Pointer) {
	e.Uint(uint64(len(c.signals)))
	c.signals = append(c.signals, *(*Signal)(signal))
}

func (c *hostCopy) ReadSignal(d *plain.Decoder, into unsafe.Pointer) {
	*(*Signal)(into) = c.signals[d.Uint()]
}

// copy also refuses pointers that a load would part from what they point to.
func (h *hostState) copy() (*hostCopy, error) {
	type extent struct {
		from, to uintptr
		name     string
	}
	var extents []extent
	var name string
	note := func(place plain.Place) {
		if size := place.Type.Size(); size > 0 && place.At != nil {
			extents = append(extents, extent{uintptr(place.At), uintptr(place.At) + size, name})
		}
	}
	c := new(hostCopy)
	e := plain.Encoder{Language: &language, Refs: c, Pointer: note}
	for _, slot := range h.slots {
		name = slot.Name
		note(slot.Place)
		if e.Slot(slot.kind, slot.Slot); e.Err != nil {
			return nil, hostError(name, e.Err)
		}
	}
	slices.SortStableFunc(extents, func(a, b extent) int { return cmp.Compare(a.from, b.from) })
	for n := 1; n < len(extents); n++ {
		if a, b := extents[n-1], extents[n]; b.from < a.to {
			return nil, hostError(b.name, fmt.Errorf("it points to something that %q holds too; store it with Converted", a.name))
		}
	}
	c.bytes = e.Bytes
	return c, nil
}

func (h *hostState) put(c *hostCopy) error {
	d := plain.Decoder{Language: &language, Refs: c}
	d.Reset(c.bytes)
	for _, slot := range h.slots {
		if d.Slot(slot.same, slot.Slot); d.Err != nil {
			return hostError(slot.Name, d.Err)
		}
	}
	h.rebuild()
	return nil
}

// hostWatch finds the state that hosts do not name: with all that they do name put back, they must be as they were.
type hostWatch struct {
	*hostState
	first   *hostCopy
	values  []reflect.Value
	imprint plain.Imprint
}

func watchHosts(h *hostState) (w *hostWatch, err error) {
	w = &hostWatch{hostState: h}
	if w.first, err = h.copy(); err != nil {
		return nil, err
	}
	skipped, opaque := map[plain.Place]bool{}, map[reflect.Type]bool{}
	for _, slot := range h.slots {
		skipped[slot.Place] = true
	}
	for _, place := range h.listing.Unstored {
		skipped[place] = true
	}
	for _, root := range h.kept {
		if value := reflect.ValueOf(root.host); value.Kind() == reflect.Pointer {
			skipped[plain.Place{Type: value.Type().Elem(), At: value.UnsafePointer()}] = true
		}
	}
	w.imprint.Skip = func(place plain.Place) bool {
		if place.At != nil && skipped[place] {
			return true
		}
		if place.Type.Kind() != reflect.Struct {
			return false
		}
		if _, known := opaque[place.Type]; !known {
			opaque[place.Type] = isNoHostState(place.Type)
		}
		return opaque[place.Type]
	}
	for _, root := range h.roots {
		w.values = append(w.values, reflect.ValueOf(root.host))
	}
	if err := h.put(w.first); err != nil {
		return nil, err
	}
	w.imprint.Take(w.values)
	return w, nil
}

// isNoHostState knows the system's own structs, and the library's files, locks and caches.
func isNoHostState(t reflect.Type) bool {
	switch t {
	case reflect.TypeFor[System](), reflect.TypeFor[Block](), reflect.TypeFor[Set](), reflect.TypeFor[Instance]():
		return true
	}
	if reflect.PointerTo(t).Implements(reflect.TypeFor[interface{ Instance() *Instance }]()) && t.NumField() > 0 {
		if field, ok := t.FieldByName("sdl"); ok && len(field.Index) == 1 {
			return true
		}
	}
	path := t.PkgPath()
	first, _, _ := strings.Cut(path, "/")
	return slices.Contains([]string{"os", "log", "net", "testing", "database", "context", "reflect", "regexp"}, first) ||
		path == "sync" || path == "time" && t.Name() == "Location"
}

func (w *hostWatch) check() error {
	if !w.imprint.Mutable {
		return nil
	}
	now, err := w.copy()
	if err != nil {
		return err
	}
	if err := w.put(w.first); err != nil {
		return err
	}
	index, path := w.imprint.Changed(w.values)
	if err := w.put(now); err != nil || index < 0 {
		return err
	}
	root, what := w.roots[index], "it has changed"
	if path != "" {
		what = "its field " + path + " has changed"
	}
	return fmt.Errorf("the host %T of %s has state that cannot be stored: %s; name it in a method StoreFields (see runtime.Storable)",
		root.host, root.name, what)
}
