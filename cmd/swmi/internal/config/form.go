package config

import (
	"encoding/json"
	"reflect"
	"slices"
	"strings"
)

// formOf says what JSON fills a type of File.
func formOf(t reflect.Type) string {
	switch t.Kind() {
	case reflect.Struct:
		return "an object"
	case reflect.Slice:
		return "an array"
	case reflect.String:
		return "a string"
	case reflect.Bool:
		return "true or false"
	default:
		return "a whole number"
	}
}

type stray struct {
	key    string
	offset int64
	known  []string
}

// strayKey finds the first key in the decoder's next value that the type lacks, since package json does not say where it is.
func strayKey(d *json.Decoder, t reflect.Type) *stray {
	switch token, _ := d.Token(); {
	case token == json.Delim('[') && t.Kind() == reflect.Slice:
		for d.More() {
			if found := strayKey(d, t.Elem()); found != nil {
				return found
			}
		}
		d.Token()
	case token == json.Delim('{') && t.Kind() == reflect.Struct:
		var known []string
		for field := range t.Fields() {
			name, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			known = append(known, name)
		}
		for d.More() {
			token, _ := d.Token()
			key, _ := token.(string)
			n := slices.IndexFunc(known, func(name string) bool { return strings.EqualFold(name, key) })
			if n < 0 {
				return &stray{key, d.InputOffset(), known}
			}
			if found := strayKey(d, t.Field(n).Type); found != nil {
				return found
			}
		}
		d.Token()
	}
	return nil
}
