# Each search fails as its note says, and passes once Mended is answered yes.
shared: Faulty
package: ../../internal/faults
answers: {Mended: no}
---
verify: A dynamic error for one value
note: divide by zero
given: Faulty
process: Divider
environment: [{send: Number, with: {n: {one_of: 0..20}}, times: 2}]
---
verify: A late answer to a waiting procedure
note: Waiter discards Pong in state Idle
given: Faulty
process: Waiter
environment: [send: Pong]
---
verify: A signal left in a port
note: Ping is left in the port of Saver
given: Faulty
process: Saver
environment: [send: Ping, send: Go]
---
verify: A signal that is never answered
note: Ping is not followed by Pong
given: Faulty
process: Saver
environment: [send: Ping, send: Go]
allow: {left: Ping}
followed: [{after: Ping, comes: Pong}]
---
verify: One path in thousands
note: Lock is in state Open
given: Faulty
process: Lock
rest: [state: Shut]
---
verify: A cycle
note: runs round by itself
given: Faulty
process: Spinner
environment: [send: Go]
---
verify: A wait without end
note: Go is not followed by Done
given: Faulty
process: Poller
environment: [send: Go]
followed: [{after: Go, comes: Done}]
---
verify: A signal just before a timer
note: discards Short
given: Faulty
process: Timers
environment: [{send: Go, late: true}]
---
verify: A signal to a created instance that has stopped
note: Ping from Boss finds no receiver
given: Faulty
system: Workshop
environment: [{send: Go, times: 2}, send: Stop]
---
verify: A condition on two instances
note: Left is in state Inside, Right is in state Inside
given: Faulty
system: Crossing
always: ["!(Left.state == Inside && Right.state == Inside)"]
followed: [{after: {entered: Asking, of: Left}, comes: {entered: Inside, of: Left}}]
---
verify: A condition that counts
note: count(User) is 2
given: Faulty
system: Crossing
always: ["count(User, state == Inside) <= 1"]
---
verify: A condition in Go
note: two users are inside
given: Faulty
system: Crossing
always: [go: OneInside]
---
verify: An observer on a channel that may $fault a signal
note: Counting reports Wrong
given: Faulty
system: Pipe
cases: [fault: lose, fault: repeat, fault: reorder]
environment: [{send: Go, times: 3}]
channels: [{channel: Wire, $fault: 1}]
observers: [{process: Counting, watch: {seen: Number, from: Sink}}]
---
verify: The second of two observers that watch one signal
note: Counting#2 reports Wrong
given: Faulty
system: Pipe
environment: [{send: Go, times: 3}]
channels: [{channel: Wire, lose: 1}]
observers:
  - {process: Counting, watch: {seen: Number, from: Sink, with: {n: 1}}}
  - {process: Counting, watch: {seen: Number, from: Sink, to: env}}
---
verify: A race between start transitions
note: Listener discards Pong in state First
given: Faulty
system: Start
---
verify: A timer that beats a delayed signal, with turns $turns
note: Waiter discards Pong in state Idle
given: Faulty
system: Echoes
cases: [{turns: any, delay: true}, {turns: queued, delay: 1}]
turns: $turns
channels: [{channel: Back, delay: $delay}]
---
verify: An instance that a lone process leaves behind
note: at rest
given: Faulty
process: Spawner
environment: [{send: Go, times: 3}]
rest: [{instances: 0, of: Child}]
---
verify: A condition broken in a random run
note: count(User) is 2
given: Faulty
system: Crossing
limits: {depth: 40}
random: {runs: 20, seed: 3}
always: ["count(User, state == Inside) <= 1"]
---
verify: A flood
note: signals pile up
given: Faulty
process: Flooder
environment: [send: Go]
---
verify: A cycle that nothing ends, among instances that are independent
note: runs round by itself
given: Faulty
system: Patience
environment: [send: Ping]
allow: {lost: Ping}
