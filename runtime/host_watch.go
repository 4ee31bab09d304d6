package runtime

import (
	"fmt"
	"reflect"
	"slices"
	"strings"

	"example.com/sdlgen/runtime/internal/plain"
)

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
