package server_test

import (
	"strings"
	"testing"
)

func TestEveryTypeComesBackAsItWasSent(t *testing.T) {
	c := start(t, kindsServer).open(ownClock, "Mirror")
	echo := parse(t, `{
		"flag": true, "digit": "9", "wide": "-9223372036854775808", "share": -0.25, "text": "grün", "octets": "fgM=",
		"wire": {"data": "oA==", "length": "3", "digits": ""}, "pause": "1500000000", "who": "Mirror",
		"colour": "KINDS_COLOUR_GREEN", "cause": 77, "wide_code": "4294967295",
		"few": ["1", "2"], "triple": ["1", "0", "3"], "grid": [{"value": ["1"]}, {"value": []}], "gaps": [{"value": "0"}, {}],
		"maybe": "0", "maybe_many": {"value": []}, "ports": [{"key": "echo", "value": "7"}, {"key": "time", "value": "37"}],
		"by_colour": [{"key": "KINDS_COLOUR_RED", "value": ["4"]}],
		"tree": {"label": "root", "branches": [{"label": "leaf", "branches": []}]}, "to": {"everyone": {}},
		"inner": {"divide": {"by": "2"}}, "beat": {"n": "1"}, "point": "{\"X\":1,\"Y\":2}", "tag": "#one",
		"gru00f6u00dfe": "3", "x2nd": "2"}`).String()
	reply := c.call("Send", `"sender":"4611686018427387903","signal":{"echo":`+echo+`}`)
	c.want(reply, "events.0.output.signal.echo", echo)
	c.want(reply, "events.0.output.to", "4611686018427387903")
	c.want(reply, "events.0.output.sender", "Mirror")

	for sent, want := range map[string][2]string{
		`"wire":{"digits":"101"}`:           {"wire.data", "oA=="},
		`"wire":{"data":"oA=="}`:            {"wire.length", "8"},
		`"ports":[{"key":"b"},{"key":"a"}]`: {"ports.*.key", `["a","b"]`},
		`"to":{"names":{"value":["a"]}}`:    {"to", `{"names":{"value":["a"]}}`},
		`"to":{"number":0}`:                 {"to", `{"number":"0"}`},
		`"cause":5`:                         {"cause", "KINDS_CAUSE_NO_ANSWER"},
		`"colour":"KINDS_COLOUR_UNSET"`:     {"colour", "KINDS_COLOUR_RED"},
		`"triple":[]`:                       {"triple", `["0","0","0"]`},
		`"maybe":null`:                      {"maybe", "null"},
		`"who":"env"`:                       {"who", "env"},
		`"inner":{"mirror_tick":{}}`:        {"inner", `{"mirror_tick":{}}`},
	} {
		c.want(c.send(`"echo":{`+sent+`}`), "events.0.output.signal.echo."+want[0], want[1])
	}
}

func TestBadInputGetsAStatusThatNamesItsCause(t *testing.T) {
	c := start(t, kindsServer, "--message", "100000").open(ownClock, "Mirror")
	for sent, cause := range map[string]string{
		`"digit":10`:                                  "signal.echo.digit: 10 is outside int 0..9",
		`"share":1.5`:                                 "share: 1.5 is outside real -1.0..1.0",
		`"share":"NaN"`:                               "not a finite number",
		`"octets":"AAAAAAA="`:                         "octets: its length of 5",
		`"wire":{"data":"AA==","length":9}`:           "wire: the length is 9, and data has 8 bits",
		`"wire":{"digits":"012"}`:                     "wire: ",
		`"who":"nobody"`:                              `who: "nobody" is neither a live instance`,
		`"who":"4611686018427387904"`:                 "2^62-1",
		`"colour":7`:                                  "colour: 7 is no value of Kinds_Colour",
		`"few":[1,2,3]`:                               "few: 3 items are not a list 0..2 of Digit",
		`"triple":[1]`:                                "takes 3 items or none, not 1",
		`"grid":[{},{"value":[1,11]}]`:                "grid[1].value[1]: 11 is outside",
		`"ports":[{"key":"a"},{"key":"a"}]`:           "ports: the map has a key twice",
		`"tree":{"branches":[{"label":"123456789"}]}`: "tree.branches[0].label: its length of 9",
		`"to":{"number":1,"everyone":{}}`:             "already set",
		`"point":"{\"Z\":1}"`:                         `unknown field "Z"`,
		`"tag":"one"`:                                 "tag: a tag starts with #",
		`"digt":1`:                                    `unknown field "digt"`,
		strings.Repeat(`"inner":{"echo":{`, 200) + strings.Repeat("}}", 200): "depth",
	} {
		c.refuses("Send", `"signal":{"echo":{`+sent+`}}`, "invalid_argument", cause)
	}
	for _, row := range [][4]string{
		{"Send", ``, "invalid_argument", "give a signal or a pdu"},
		{"Send", `"signal":{"mirror_tick":{}}`, "invalid_argument", "Tick is a timer"},
		{"Send", `"to":"Miror","signal":{"quit":{}}`, "not_found", `did you mean "Mirror"`},
		{"Send", `"pdu":{"decode_as":"Frame"}`, "not_found", `no family or PDU "Frame"`},
		{"Send", `"signal":{"flood":{"text":"` + strings.Repeat("x", 100000) + `"}}`, "resource_exhausted", "100000"},
		{"Create", ``, "invalid_argument", "name a process"},
		{"Create", `"process":"Shoq"`, "not_found", `did you mean "Shop"`},
		{"Create", `"process":"Mirror","params":{"mirror":{"offset":101}}`, "invalid_argument", "params.offset: 101 is outside"},
		{"Create", `"process":"Mirror","params":{"mirror":{"beats":1}}`, "invalid_argument", "beats is a variable"},
		{"Create", `"process":"Mirror","params":{"shop":{}}`, "invalid_argument", "give mirror, not shop"},
		{"Create", `"block":"Booth"`, "not_found", "Booth"},
		{"Advance", `"by":-1`, "invalid_argument", "-1ns"},
		{"Answer", `"question":1`, "failed_precondition", "question 1 does not wait"},
		{"Read", `"after":5`, "out_of_range", "the last event is 0"},
		{"Inspect", `"of":"Shop"`, "not_found", "Shop"},
	} {
		c.refuses(row[0], row[1], row[2], row[3])
	}
	unknownField := append([]byte{0x0a, byte(len(c.session))}, c.session+"\x78\x01"...)
	c.want(c.raw("Send", "application/proto", unknownField), "message",
		"SendRequest has no field with the number 15 and that form; the client's .proto file is of another model")
	c.want(c.call("Inspect", ""), "instances.*.state", `["Idle"]`)
	c.want(c.call("Read", ""), "events", "[]")

	c.session = ""
	for _, row := range [][3]string{
		{`"setup":"NoSetup"`, "not_found", `no setup function "NoSetup"`},
		{`"setup":"WithPrices","config":"\neach: dear"`, "invalid_argument", "config:2:7: config.each must be a finite number"},
		{`"setup":"WithPrices","config":"each: -1"`, "invalid_argument", "WithPrices failed: a price is not negative"},
		{`"setup":"WithPrices","config":"{"`, "invalid_argument", "config:"},
		{`"config":"each: 1"`, "invalid_argument", "none is named"},
		{`"clock":7`, "invalid_argument", "7 is no value of Clock"},
		{`"answer_within":"3600000000000"`, "invalid_argument", "the server's 30s"},
		{`"snapshot":"AAAA"`, "invalid_argument", "snapshot: it is none"},
	} {
		c.refuses("Open", row[0], row[1], row[2])
	}
	c.refuses("Inspect", `"session":"gone"`, "not_found", `no session "gone"`)
	c.refuses("Inspect", "", "invalid_argument", "session is left out")
	c = c.open("")
	c.refuses("Send", `"signal":{"quit":{}}`, "invalid_argument", "Create a process or a system first")
}
