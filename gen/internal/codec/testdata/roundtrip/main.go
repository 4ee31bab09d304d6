// Roundtrip gives random bits to each PDU of the generated family Any, and fails
// unless all that decode encode to the same bits, directly and by way of JSON.
package main

import (
	"log"
	"math/rand/v2"

	"example.com/sdlgen/runtime/bits"
)

func main() {
	random := rand.New(rand.NewPCG(1, 1))
	decoded, never := 0, 0
	for number, pdu := range Any.Members() {
		before := decoded
		for range 1000 {
			// Mostly zeros, so that lengths are short; the PDU is whatever the decoder takes of them.
			data := []byte{byte(number), byte(random.Uint32()), byte(random.Uint32())}
			for range 20 {
				data = append(data, byte(random.Uint32()&random.Uint32()&random.Uint32()))
			}
			noise, _ := bits.Of(data, 8+random.IntN(8*len(data)-8))
			r := bits.NewReader(noise)
			if pdu.DecodeBits(&r); r.Err() == nil {
				decoded++
				check(noise.Slice(0, r.Offset()))
			}
		}
		if decoded == before {
			never++
		}
	}
	if decoded < 5000 || never > 10 {
		log.Fatalf("only %d decoded, and none for %d tables", decoded, never)
	}
}

func check(wire bits.String) {
	pdu, err := Any.Decode(wire)
	if err != nil {
		log.Fatalf("%v: %v", wire, err)
	}
	text, err := pdu.MarshalJSON()
	if err != nil {
		log.Fatalf("%v: %v", wire, err)
	}
	read, err := Any.ParseJSON(text)
	if err != nil {
		log.Fatalf("%s: %v", text, err)
	}
	for _, pdu := range []bits.PDU{pdu, read} {
		if again, err := pdu.Encode(nil); err != nil || !again.Equal(wire) {
			log.Fatalf("%v is %s, which encodes to %v (%v)", wire, text, again, err)
		}
	}
}
