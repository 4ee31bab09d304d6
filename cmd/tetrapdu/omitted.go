package main

import (
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
)

// omitted names the mandatory elements that the given JSON left out, and which are sent as
// zero. Those have a plain field and stand in the PDU's own JSON; types, counts and
// selectors, which follow from the rest, have no such field.
func omitted(value reflect.Value, given, whole json.RawMessage, path string) (keys []string) {
	switch value.Kind() {
	case reflect.Pointer, reflect.Interface:
		return omitted(value.Elem(), given, whole, path)
	case reflect.Slice:
		var givenItems, wholeItems []json.RawMessage
		if json.Unmarshal(given, &givenItems) == nil && json.Unmarshal(whole, &wholeItems) == nil {
			for i := range min(value.Len(), len(givenItems), len(wholeItems)) {
				keys = append(keys, omitted(value.Index(i), givenItems[i], wholeItems[i], fmt.Sprintf("%s[%d]", path, i))...)
			}
		}
	case reflect.Struct:
		if isOptional(value.Type()) {
			return omitted(value.FieldByName("Value"), given, whole, path)
		}
		var givenMembers, wholeMembers map[string]json.RawMessage
		if json.Unmarshal(given, &givenMembers) != nil || givenMembers == nil || json.Unmarshal(whole, &wholeMembers) != nil {
			return nil
		}
		for field, member := range value.Fields() {
			key, _, _ := strings.Cut(field.Tag.Get("json"), ",")
			inner := strings.TrimPrefix(path+"."+key, ".")
			switch text := givenMembers[key]; {
			case wholeMembers[key] == nil:
			case text != nil && string(text) != "null":
				keys = append(keys, omitted(member, text, wholeMembers[key], inner)...)
			case !isOptional(field.Type):
				keys = append(keys, inner)
			}
		}
	}
	return keys
}

func isOptional(t reflect.Type) bool { return strings.HasPrefix(t.Name(), "Optional[") }
