package proto

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"example.com/sdlgen/gen/internal/gonames"
	"example.com/sdlgen/internal/names"
)

// Protobuf keeps the numbers from 19000 to 19999 to itself.
const lowestNumber, numberLimit = 20_000, 1 << 29

// fieldNumber may never change: clients have been built with what it gives.
func fieldNumber(name, form string) int {
	sum := sha256.Sum256([]byte(names.Key(name) + "\n" + form))
	return lowestNumber + int(binary.BigEndian.Uint64(sum[:])%(numberLimit-lowestNumber))
}

// scope hands out names that differ by more than case and underscores, as protoc demands for the sake of JSON.
type scope map[string]bool

func folded(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

func (s scope) free(name string) string {
	free := name
	for n := 2; s[folded(free)]; n++ {
		free = name + "_" + strconv.Itoa(n)
	}
	return free
}

func (s scope) claim(name string) string {
	name = s.free(name)
	s[folded(name)] = true
	return name
}

func snake(name string) string {
	if name = ascii(gonames.Snake(name)); name[0] <= '9' {
		return "x" + name
	}
	return name
}

func camel(name string) string {
	if joined := gonames.Camel(name); joined != "" {
		return ascii(joined)
	}
	return "X"
}

func ascii(name string) string {
	var spelt strings.Builder
	for _, r := range name {
		if r > unicode.MaxASCII {
			fmt.Fprintf(&spelt, "u%04x", r)
		} else {
			spelt.WriteRune(r)
		}
	}
	return spelt.String()
}
