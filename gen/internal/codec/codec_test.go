package codec_test

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"

	"example.com/sdlgen/gen/internal/codec/parcel"
	"example.com/sdlgen/gen/internal/codec/post"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

func wire(text string) bits.String {
	s, err := bits.Parse(text)
	if err != nil {
		panic(err)
	}
	return s
}

func some[T any](value T) runtime.Optional[T] { return runtime.Some(value) }

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || err.Error() != want {
		t.Errorf("got error %v\n     want %s", err, want)
	}
}

var (
	house = []post.Address{{House: some(9)}}
	seals = []int{1, 2}
)

// toHouse is a SEND up to its O-bit.
const toHouse = "001 1 01 01 001001 "

var vectors = []struct {
	bits string
	pdu  bits.PDU
	json string
}{
	{toHouse + "0", &post.Send{Recipients: house},
		`{"pdu":"SEND","message_type":1,"signed":false,"range":false,"recipients":[{"form":1,"house":9}]}`},
	{"101 0 11 10 000001 00010 11 0",
		&post.Send{MessageType: some(5), Signed: true, Range: true, Recipients: []post.Address{{House: some(1), Postcode: some[post.Code]("C")}, {ReservedForm: some(3)}}},
		`{"pdu":"SEND","message_type":5,"signed":true,"range":true,"recipients":[{"form":2,"house":1,"postcode":"C"},{"form":3}]}`},
	{toHouse + "1  1 10 1 1 101  1 10 0011 0100  0",
		&post.Send{Recipients: house, Stamp: some(post.Stamp{Class: post.ClassSecond, Surcharge: some(5)}), Sender: some(3), SenderTown: some(4)}, ""},
	{toHouse + "1  1 01 0  1 00  0", &post.Send{Recipients: house, Stamp: some(post.Stamp{Class: post.ClassFirst}), ReservedSenderForm: some(0)}, ""},
	{toHouse + `1 0 0
		1 0001 00000000010 10
		1 0010 00000000101 10001
		1 0100 00000001000 010 01 01 0
		1 0100 00000000111 110 00 11
		1 0111 00000001110 000010 0001 1111
		1 1000 00000000000
		1 1000 00000000001 1
		1 1001 00000000011 011
		1 1111 00000000001 0
		0`,
		&post.Send{
			Recipients: house, Weight: some(17), Stops: []int{1, 15}, Greeting: some(wire("011")),
			Items:           []runtime.Signal{&parcel.Parcel{Class: post.ClassFirst}, &post.OtherItem{Service: 6, Contents: wire("11")}},
			UnknownElements: []bits.Element{{ID: 1, Contents: wire("10")}, {ID: 8}, {ID: 8, Contents: wire("1")}, {ID: 15, Contents: wire("0")}},
		}, ""},
	{"010 0 00 1 10 011 100 1 0 0", &post.Report{Paid: true, Days: []int{3, 4}, Rang: []bool{true, false}},
		`{"pdu":"REPORT","message_type":2,"spare":0,"outcome":"delivered","paid":true,"days":[3,4],"rang":[true,false]}`},
	{"010 0 01 0 0111 00 0", &post.Report{Outcome: post.OutcomeHeld, Due: some(7)},
		`{"pdu":"REPORT","message_type":2,"spare":0,"outcome":"held","paid":false,"due":7}`},
	{"010 0 10 01 001001 0", &post.Report{Outcome: post.OutcomeLost, Place: house[0]}, ""},
	{"010 1 11 0", &post.Report{Spare: some(1), Outcome: 3}, `{"pdu":"REPORT","message_type":2,"spare":1,"outcome":3}`},
	{"011 10  0110 100 00 0  1011 001 01 010 10 0  01  11 00  01 10  111 000",
		&post.Sack{
			Items:   []runtime.Signal{&post.Refused{Service: 4}, &post.Crate{Inside: &parcel.Crate{}}},
			Checked: wire("01"), Shelves: []int{3, 0}, Seals: seals, Labels: []int{7, 0},
		}, ""},
}

func TestVectors(t *testing.T) {
	for _, v := range vectors {
		want := wire(v.bits)
		if pdu, err := post.Message.Decode(want); err != nil || !reflect.DeepEqual(pdu, v.pdu) {
			t.Errorf("%s decodes to %+v, %v", v.bits, pdu, err)
		}
		if got, err := v.pdu.Encode(nil); err != nil || !got.Equal(want) {
			t.Errorf("%+v encodes to %v, %v; want %v", v.pdu, got, err, want)
		}
		text, err := json.Marshal(v.pdu)
		if err != nil || v.json != "" && string(text) != v.json {
			t.Errorf("the JSON is %s, %v; want %s", text, err, v.json)
		}
		if pdu, err := post.Message.ParseJSON(text); err != nil || !reflect.DeepEqual(pdu, v.pdu) {
			t.Errorf("%s reads as %+v, %v", text, pdu, err)
		}
	}
}

// Every short bit string either fails with an offset inside it, or encodes to itself.
func TestWhateverDecodesEncodesAlike(t *testing.T) {
	decoded := 0
	for n := range 18 {
		for value := range 1 << n {
			value <<= 24 - n
			in, _ := bits.Of([]byte{byte(value >> 16), byte(value >> 8), byte(value)}, n)
			pdu, err := post.Message.Decode(in)
			if err != nil {
				if failure, ok := err.(*bits.Error); !ok || failure.Offset > n || failure.Element == "" {
					t.Fatalf("%v: %v", in, err)
				}
				continue
			}
			decoded++
			if out, err := pdu.Encode(nil); err != nil || !out.Equal(in) {
				t.Fatalf("%v came back as %v, %v", in, out, err)
			}
		}
	}
	if decoded < 1000 {
		t.Errorf("only %d decoded", decoded)
	}
}

func TestBadBits(t *testing.T) {
	const elements = toHouse + "1 0 0 1 "
	for text, want := range map[string]string{
		"":                           "Message: Message type at bit 0: needs 3 bits, 0 left",
		"111":                        "Message: Message type at bit 0: no known PDU has Message type 7",
		"001 1 00":                   "SEND: Range type at bit 4: is 0, but must be 1 to 3",
		"001 1 10 11 01 00":          "SEND: Recipient[1]: House at bit 10: needs 6 bits, 2 left",
		"001 1 01 10 000001 11111 0": "SEND: Recipient[0]: Postcode: Letter at bit 14: 31 is no letter",
		toHouse + "0 00":             "SEND at bit 15: 2 bits left over",
		toHouse + "1":                "SEND: P-bit of Stamp at bit 15: needs 1 bit, 0 left",
		toHouse + "1 0 0 0":          "SEND: O-bit at bit 14: is 1, but no optional element follows",
		toHouse + "1 1 01 1 0 0 0":   "SEND: Stamp: O-bit at bit 18: is 1, but no optional element follows",
		toHouse + "1 1 11 0 0 0":     "SEND: Stamp: Class at bit 16: is 3, but must be 1 or 2",

		elements + "0100 11111111111 0":                    "SEND: Item[0] at bit 33: needs 2047 bits, 1 left",
		elements + "0010 00000000110 000000 0":             "SEND: Weight at bit 38: 1 bit left over",
		elements + "0100 00000000111 010 01 01 0":          "SEND: Item[0]: PARCEL: O-bit at bit 40: needs 1 bit, 0 left",
		elements + "0111 00000000110 000000 0":             "SEND: Stop: Number of repeated elements at bit 33: is 0, but must be at least 1",
		elements + "1001 00000000000 1 1001 00000000000 0": "SEND: Greeting at bit 34: comes twice, but may not repeat",
		elements + "1001 00000000000 1 0001 00000000000 0": "SEND: Element identifier at bit 34: 1 comes after 9, but ids must ascend",
		elements + "0001 00000000011 1":                    "SEND: Unknown element 1 at bit 33: needs 3 bits, 1 left",
	} {
		_, err := post.Message.Decode(wire(text))
		wantError(t, err, want)
	}
	var send post.Send
	wantError(t, send.Decode(wire("010 0 11 0")), "SEND: Message type at bit 0: is 2, but must be 1 or 5")
}

func TestBadValues(t *testing.T) {
	three := []post.Address{house[0], house[0], house[0]}
	for want, pdu := range map[string]bits.PDU{
		"SEND: Range type at bit 4: is 0, but must be 1 to 3":                                 &post.Send{},
		"SEND: Message type at bit 0: is 2, but must be 1 or 5":                               &post.Send{MessageType: some(2)},
		"SEND: Range type at bit 4: stands for 2 items, but there are 1":                      &post.Send{Range: true, Recipients: house},
		"SEND: Range type at bit 4: cannot count 3 items: that code stands for a pair":        &post.Send{Recipients: three},
		"SEND: Recipient[0]: House at bit 8: 64 does not fit in 6 bits":                       &post.Send{Recipients: []post.Address{{House: some(64)}}},
		"SEND: Recipient[0]: Form at bit 6: has no code that selects the rows that are given": &post.Send{Recipients: []post.Address{{}}},
		"SEND: Sender form at bit 17: has no code that selects the rows that are given":       &post.Send{Recipients: house, SenderTown: some(1)},
		"SEND: Sender at bit 19: is given, but sent only when Sender form is 1 or 2":          &post.Send{Recipients: house, Sender: some(1), ReservedSenderForm: some(3)},
		"SEND: Stamp: Class at bit 16: is 0, but must be 1 or 2":                              &post.Send{Recipients: house, Stamp: some(post.Stamp{})},
		"SEND: Item[0] at bit 33: REPORT is not in the family Item":                           &post.Send{Recipients: house, Items: []runtime.Signal{&post.Report{}}},
		"SEND: Item[0] at bit 33: is missing":                                                 &post.Send{Recipients: house, Items: []runtime.Signal{(*post.Refused)(nil)}},
		"SEND: Greeting: Length indicator at bit 22: 2048 does not fit in 11 bits":            &post.Send{Recipients: house, Greeting: some(wire(strings.Repeat("0", 2048)))},
		"SEND: Unknown elements at bit 17: id 4 is that of a row of the table":                &post.Send{Recipients: house, UnknownElements: []bits.Element{{ID: 4}}},
		"SEND: Unknown elements at bit 17: 1 comes after 3, but ids must ascend":              &post.Send{Recipients: house, UnknownElements: []bits.Element{{ID: 3}, {ID: 1}}},
		"REPORT: Due at bit 7: is missing, but needed when Outcome is 1 and Paid is 0":        &post.Report{Outcome: post.OutcomeHeld},
		"REPORT: Paid at bit 6: is given, but sent only when Outcome is 0 or 1":               &post.Report{Outcome: 3, Paid: true},
		"REPORT: Place at bit 7: is given, but sent only when Outcome is 2":                   &post.Report{Place: house[0]},
		"REPORT: Day at bit 6: is given, but sent only when Outcome is 0 or 1":                &post.Report{Outcome: 3, Days: []int{1}},
		"REPORT: Rang at bit 12: has 0 items, but needs 1":                                    &post.Report{Days: []int{1}},
		"REPORT: Number of tries at bit 7: 4 does not fit in 2 bits":                          &post.Report{Days: make([]int, 4)},
		"SACK: Checked at bit 5: is 1 bit longer than its length":                             &post.Sack{Checked: wire("1"), Seals: seals},
		"SACK: Seal at bit 5: has 0 items, but needs 2":                                       &post.Sack{},
	} {
		_, err := pdu.Encode(nil)
		wantError(t, err, want)
	}
}

func TestNestingIsBounded(t *testing.T) {
	_, decodeErr := post.Item.Decode(wire(strings.Repeat("001 01", 1000)))
	crate := &post.Crate{}
	crate.Inside = crate
	_, encodeErr := crate.Encode(nil)
	for _, err := range []error{decodeErr, encodeErr} {
		if err == nil || !strings.HasSuffix(err.Error(), "is inside more than 32 other PDUs") {
			t.Errorf("got %v", err)
		}
	}
}

func TestJSONMayLeaveOutWhatFollows(t *testing.T) {
	pdu, err := post.Message.ParseJSON([]byte(`{"recipients": [{"house": 9}], "stamp": {"class": 2}, "weight": null, "pdu": "send"}`))
	if want := (&post.Send{Recipients: house, Stamp: some(post.Stamp{Class: post.ClassSecond})}); err != nil || !reflect.DeepEqual(pdu, want) {
		t.Errorf("got %+v, %v", pdu, err)
	}
}

func TestBadJSON(t *testing.T) {
	for text, want := range map[string]string{
		`[]`:                                        `needs a JSON object, not "[]"`,
		`{}`:                                        `needs the key "pdu" with the name of a PDU`,
		`{"pdu":"SEND"} {}`:                         `text follows the JSON object`,
		`{"pdu":"SENT"}`:                            `the family Message has no PDU called "SENT"`,
		`{"pdu":"SEND","weight":1,"weight":2}`:      `the key "weight" comes twice`,
		`{"pdu":"SEND","message_type":2}`:           `SEND: message_type: is 2, but must be 1`,
		`{"pdu":"SEND","weight":1.5}`:               `SEND: weight: 1.5 is not a value of type int`,
		`{"pdu":"SEND","signed":null}`:              `SEND: signed: cannot be null`,
		`{"pdu":"SEND","stamp":{"Class":1}}`:        `SEND: stamp: unknown key "Class"; the keys are class, surcharge`,
		`{"pdu":"SEND","items":[{"pdu":"CRATE"}]}`:  `SEND: items: item 0: 2 PDUs of the family Item are called CRATE; give the Service`,
		`{"pdu":"SEND","sender":1,"sender_form":2}`: `SEND: sender_form: is 2, which does not select the rows that are given; it may be left out`,
	} {
		_, err := post.Message.ParseJSON([]byte(text))
		wantError(t, err, want)
	}
}

func TestExplain(t *testing.T) {
	_, fields, err := post.Message.Explain(wire("001 0 01 10 000001 00010 1 0 0 1 0100 00000001000 010 01 10 0"))
	wantError(t, err, "SEND: M-bit at bit 46: needs 1 bit, 0 left")
	if len(fields) != 16 {
		t.Fatalf("got %+v", fields)
	}
	for i, want := range map[int]bits.Field{
		1:  {Offset: 3, Length: 1, Path: "SEND", Name: "Unsigned", Value: "0", Table: "POST table 2"},
		5:  {Offset: 14, Length: 5, Path: "SEND: Recipient[0]: Postcode", Name: "Letter", Value: "2", Meaning: "C", Table: "POST table 1"},
		7:  {Offset: 20, Length: 1, Path: "SEND", Name: "P-bit of Stamp", Value: "0", Table: "POST table 2"},
		14: {Offset: 43, Length: 2, Path: "SEND: Item[0]: PARCEL", Name: "Class", Value: "2", Meaning: "second", Table: "POST table 3"},
	} {
		if fields[i] != want {
			t.Errorf("field %d is %+v, want %+v", i, fields[i], want)
		}
	}
}

func TestProcessTakesWhatComesOffTheWire(t *testing.T) {
	var replies []string
	system := runtime.NewSystem(runtime.Options{Output: func(o runtime.Output) {
		reply, err := o.Signal.(bits.PDU).Encode(nil)
		if err != nil {
			t.Error(err)
		}
		replies = append(replies, reply.String())
	}})
	pdu, err := post.Message.Decode(wire(toHouse + "1 0 0 1 0010 00000000101 00110 0"))
	if err != nil {
		t.Fatal(err)
	}
	parcel.NewCounter(system).Send(pdu)
	system.Run()
	if want := wire("010 0 01 0 0110 01 000 0 0").String(); len(replies) != 1 || replies[0] != want {
		t.Errorf("got %v, want %s", replies, want)
	}
}
