package server_test

import (
	"encoding/base64"
	"fmt"
	"testing"
)

func TestTheClientsClockAndTheTrace(t *testing.T) {
	c := start(t, kindsServer).open(ownClock + `,"trace":"SIGNALS"`)
	c.want(c.call("Create", `"process":"mirror","params":{"mirror":{"offset":10}}`), "created", "Mirror")
	reply := c.send(`"pace":{"every":2000}`)
	c.want(reply, "events.*.trace.kind", `["sent","consumed","timer set","nextstate"]`)
	c.want(reply, "events.3.trace.previous", "Idle")
	c.want(reply, "next_timer", "2000")
	reply = c.call("Advance", `"by":4500`)
	c.want(reply, "events.*.output.signal.beat.n", `["11","12"]`)
	c.want(reply, "now", "4500")
	c.send(`"echo":{}`)
	report := c.call("Inspect", `"data":true`)
	c.want(report, "instances.0.state", "Beating")
	c.want(report, "instances.0.queued", "1")
	c.want(report, "instances.0.timers.0.left", "1500")
	c.want(report, "instances.0.data.mirror.beats", "2")

	c = c.open(ownClock+`,"trace":"SYMBOLS"`, "Mirror")
	c.want(c.send(`"quit":{}`), "events.*.trace.file", `["","","kinds.sdl.yaml","kinds.sdl.yaml","","kinds.sdl.yaml",""]`)
}

func TestTheWallClockStreamsInOrder(t *testing.T) {
	c := start(t, kindsServer).open("", "Mirror")
	c.refuses("Advance", `"by":1`, "failed_precondition", "wall clock")
	c.send(`"pace":{"every":2000000}`)
	next := c.watch()
	for n := 1; n <= 20; n++ {
		e, err := next()
		if err != nil {
			t.Fatal(err)
		}
		c.want(e, "sequence", fmt.Sprint(n))
		c.want(e, "output.signal.beat.n", fmt.Sprint(n))
	}
	c.call("Close", "")
	for {
		if e, err := next(); err != nil || e.at("sequence").value == nil {
			c.want(e, "error.message", "the session has been closed")
			break
		}
	}
}

func TestAnInstanceThatStopsOrFailsIsNamed(t *testing.T) {
	c := start(t, kindsServer).open(ownClock, "Mirror", "Mirror")
	c.refuses("Send", `"signal":{"quit":{}}`, "invalid_argument", "has 2 instances")
	c.want(c.call("Send", `"to":"Mirror#2","signal":{"quit":{}}`), "events.0.output.sender", "Mirror#2")
	c.refuses("Send", `"to":"Mirror#2","signal":{"quit":{}}`, "not_found", "Mirror#2")
	c.want(c.send(`"divide":{}`), "events.*.failure.instance", `["Mirror"]`)
	c.want(c.call("Inspect", ""), "instances", "[]")
}

func TestASnapshotGoesOnInAnotherServer(t *testing.T) {
	c := start(t, kindsServer).open(ownClock+`,"setup":"WithPrices","config":"each: 2.5"`, "Shop")
	c.call("Create", `"system":"Hall"`)
	c.refuses("Create", `"system":"Hall"`, "already_exists", "Hall")
	c.call("Create", `"block":"Booth","name":"left"`)
	c.want(c.call("Create", `"set":"left.Mirror","params":{"mirror":{"offset":50}}`), "created", "left.Mirror#2")
	c.refuses("Create", `"set":"left.Mirror"`, "resource_exhausted", "max of 2")
	c.refuses("Send", `"to":"left","signal":{"toss":{}}`, "invalid_argument", "no channel")
	c.want(c.call("Send", `"to":"left","signal":{"echo":{}}`), "events.0.output.channel", "Out")
	c.call("Send", `"to":"left.Mirror#2","signal":{"pace":{"every":100}}`)
	c.call("Send", `"to":"Shop","signal":{"order":{}}`)
	c.call("Advance", `"by":130`)
	snapshot := c.call("Snapshot", "").at("snapshot").String()

	other := start(t, kindsServer)
	c = other.open(ownClock + `,"snapshot":"` + snapshot + `"`)
	c.want(c.call("Inspect", `"of":"left"`), "instances.*.state", `["Idle","Beating"]`)
	reply := c.call("Advance", `"by":70`)
	c.want(reply, "events.*.time", `["200"]`)
	c.want(reply, "events.0.output.signal.beat.n", "52")
	c.want(c.call("Send", `"to":"Shop","signal":{"order":{"item":"tea"}}`), "events.0.output.signal.receipt",
		`{"note":"one tea","price":2.5,"stock":"3","way":""}`)

	damaged, _ := base64.StdEncoding.DecodeString(snapshot)
	damaged[60] ^= 1
	other.refuses("Open", `"snapshot":"`+base64.StdEncoding.EncodeToString(damaged)+`"`, "invalid_argument", "damaged")
}

func TestTheClientDoesTheHostsWork(t *testing.T) {
	server := start(t, kindsServer)
	for _, clock := range []string{"CLIENT", "WALL"} {
		c := server.open(`"choose":true,"clock":"`+clock+`"`, "Shop")
		task := c.send(`"order":{"item":"tea"}`)
		c.want(task, "question.kind", "TASK")
		c.want(task, "question.arguments.shop_write_it_down.item", "tea")
		c.want(task, "events.0.question.data.shop.stock", "5")
		c.want(c.call("Read", ""), "question.text", "Write it down")
		c.refuses("Answer", `"question":1,"data":{"shop":{"note":"spoilt","stock":10}}`, "invalid_argument", "data.stock: 10 is outside")
		decision := c.call("Answer", `"question":1,"data":{"shop":{"note":"a pot","stock":5}}`)
		c.want(decision, "question.answers", `["true","false"]`)
		c.refuses("Answer", `"question":1`, "failed_precondition", "has been answered")
		c.refuses("Answer", `"question":2,"answer":"perhaps"`, "invalid_argument", "one of true, false")
		procedure := c.call("Answer", `"question":2,"answer":"Yes"`)
		c.want(procedure, "question.arguments.shop_price_of", `{"item":"tea","stock":"5"}`)
		c.refuses("Answer", `"question":3`, "invalid_argument", "results: give shop_price_of")
		c.want(c.call("Answer", `"question":3,"results":{"shop_price_of":{"stock":4,"result":1.5}}`),
			"events.*.output.signal.receipt", `[{"note":"a pot","price":1.5,"stock":"4","way":""}]`)
		c.want(c.send(`"toss":{}`), "question.kind", "CHOICE")
		c.want(c.call("Answer", `"question":4,"answer":"tails"`), "events.0.output.signal.receipt.way", "tails")
	}
	c := server.open(ownClock, "Shop")
	c.want(c.send(`"toss":{}`), "events.0.output.signal.receipt.way", "heads")
}

func TestAQuestionHasATimeLimit(t *testing.T) {
	c := start(t, kindsServer).open(ownClock+`,"answer_within":50000000`, "Shop", "Mirror")
	c.call("Send", `"to":"Shop","signal":{"order":{}}`)
	reply := c.call("Read", `"after":1,"wait":30000000000`)
	c.want(reply, "events.0.failure.message", "kinds.sdl.yaml:103: Shop in state Open: task Write it down: the client gave no answer within 50ms")
	c.want(c.send(`"echo":{}`), "events.0.output.name", "Echo")
}
