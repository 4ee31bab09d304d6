package server_test

import (
	"context"
	"fmt"
	"strings"
	"testing"
	"time"
)

func flood(count, size int) string {
	return fmt.Sprintf(`"flood":{"count":%d,"text":%q}`, count, strings.Repeat("x", size))
}

func TestAReplyThatIsTooLongIsReadInParts(t *testing.T) {
	c := start(t, kindsServer).open(ownClock, "Mirror")
	reply := c.send(flood(3, 400_000))
	c.want(reply, "events.*.sequence", `["1","2"]`)
	c.want(reply, "more", "true")
	c.want(c.call("Read", `"after":`+reply.at("last").String()), "events.*.sequence", `["3"]`)
}

func TestASlowReaderLearnsWhatItLostAndHoldsUpNobody(t *testing.T) {
	c := start(t, kindsServer, "--buffer", "1000000").open(ownClock, "Mirror")
	c.send(`"echo":{}`)
	next := c.watch()
	reply := c.send(flood(400, 100_000)) // far more than the socket takes
	c.want(reply, "lost", "391")
	c.want(reply, "events.0.sequence", "393")
	c.refuses("Read", `"after":1`, "data_loss", "events 2 to 392 are gone")
	for n := 1; ; n++ {
		if e, err := next(); err != nil || e.at("sequence").String() != fmt.Sprint(n) {
			c.want(e, "error.code", "data_loss")
			break
		}
	}
}

func TestAClientThatStopsReadingLosesItsStreamAndThenItsSession(t *testing.T) {
	server := start(t, kindsServer, "--stall", "1s", "--idle", "1s", "--sessions", "1", "--buffer", "50000000")
	c := server.open(ownClock, "Mirror")
	c.send(`"echo":{}`)
	c.watch()
	server.refuses("Open", "", "resource_exhausted", "1 sessions are open")
	time.Sleep(1500 * time.Millisecond) // a stream that is only quiet keeps the session
	c.send(flood(200, 100_000))
	eventually(t, "the session ended", func() bool { return server.try("Open", "").at("session").value != nil })
	c.refuses("Inspect", "", "not_found", "after 1s without a call")
}

func TestOneSessionCannotHoldUpOrEndAnother(t *testing.T) {
	server := start(t, kindsServer, "--queue", "1", "--instances", "2")
	asking, busy, panicking := server.open("", "Shop"), server.open(ownClock, "Mirror"), server.open("", "Mirror")
	asking.send(`"order":{}`)
	panicking.refuses("Send", `"signal":{"echo":{"tag":"panic"}}`, "internal", "in a parser")
	busy.send(`"pace":{"every":1}`)
	ctx, giveUp := context.WithCancel(t.Context())
	go busy.post(ctx, "Advance", "application/json", []byte(busy.body(`"by":"1000000000000000"`)))
	eventually(t, "time passed", func() bool { return busy.try("Read", `"after":1`).at("code").String() != "out_of_range" })

	c := server.open("", "Mirror")
	c.want(c.send(`"echo":{}`), "events.0.output.name", "Echo")
	giveUp()
	busy.send(`"echo":{}`) // so the Advance has ended
	busy.refuses("Send", `"signal":{"echo":{}}`, "resource_exhausted", "queue is full")
	busy.call("Create", `"process":"Mirror"`)
	busy.refuses("Create", `"process":"Mirror"`, "resource_exhausted", "limit of 2 instances")
	asking.call("Close", "")
}
