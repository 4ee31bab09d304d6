scenario: A composite state runs its entry procedure and then its start
process: Phone
steps:
  - send: A
  - {expect: Said, with: {what: in On}}
  - state: Idle
  - state: On
  - state: On.Idle
  - entered: On
  - send: A
  - {expect: Said, with: {what: in Call}}
  - state: Ringing
  - state: On.Call
  - state: Call.Ringing
---
scenario: A named entry point has a start of its own
process: Phone
steps:
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - state: Ringing
---
scenario: A return runs the exit procedure and then the connect
process: Phone
steps:
  - send: A
  - {expect: Said, with: {what: in On}}
  - send: B
  - {expect: Said, with: {what: out of On}}
  - expect: A
  - state: Off
---
scenario: A start may return at once
process: Phone
steps:
  - send: C
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: out of On}}
  - expect: B
  - state: Off
---
scenario: A named exit point leads to its own connect
process: Phone
steps:
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - send: A
  - send: A
  - {expect: Said, with: {what: out of Call}}
  - state: Idle
---
scenario: An asterisk connect takes the other exit points, and may return in turn
process: Phone
steps:
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - send: A
  - send: B
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - expect: B
  - state: Off
---
scenario: A dash after a connect starts the composite state afresh
process: Phone
steps:
  - send: C
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: out of On}}
  - expect: B
  - send: C
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: out of On}}
  - {expect: Said, with: {what: in On}}
  - state: Idle
---
scenario: An outer input leaves the states from the inside out, before its actions
process: Phone
steps:
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - send: Abort
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - expect: C
  - state: Off
---
scenario: An inner input hides the outer one, for its own signal only
process: Phone
steps:
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - send: A
  - send: Abort
  - expect: D
  - state: Talking
  - send: D
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - expect: C
---
scenario: An inner save hides an outer input
process: Phone
steps:
  - send: A
  - {expect: Said, with: {what: in On}}
  - send: Pause
  - send: A
  - {expect: Said, with: {what: in Call}}
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - expect: C
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - state: Ringing
---
scenario: History goes back to the innermost state, by the entry procedures
process: Phone
steps:
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - send: A
  - send: Pause
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - expect: C
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - state: Talking
---
scenario: History outlasts a procedure that waits
process: Phone
steps:
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - send: A
  - {send: Go, with: {n: 4}}
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - state: Waiting
  - send: A
  - {expect: Out, with: {n: 4}}
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - state: Talking
---
scenario: A dash starts a composite state afresh, and leaves a plain one as it is
process: Phone
steps:
  - send: Again
  - state: Off
  - send: B
  - {expect: Said, with: {what: in On}}
  - {expect: Said, with: {what: in Call}}
  - send: A
  - send: Again
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - {expect: Said, with: {what: in On}}
  - state: Idle
---
scenario: An inner continuous signal goes before an outer one
process: Phone
steps:
  - send: A
  - {expect: Said, with: {what: in On}}
  - send: E
  - {expect: Out, with: {n: 1}}
  - {expect: Said, with: {what: in Call}}
  - {expect: Said, with: {what: out of Call}}
  - {expect: Said, with: {what: out of On}}
  - {expect: Out, with: {n: 2}}
  - state: Off
---
scenario: The partitions of an aggregation start in order
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - state: Up
  - state: Sender.Idle
  - state: Up.Receiver.Idle
---
scenario: Each partition moves by itself
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: A
  - {expect: Said, with: {what: in Sending}}
  - state: First
  - state: Awake
  - send: A
  - state: Second
  - state: Sending
  - state: Awake
  - send: none
  - expect: E
---
scenario: An entry point of an aggregation is taken by the partitions that have it
process: Station
steps:
  - send: B
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - state: Sender.Idle
  - state: Awake
---
scenario: A signal that no active state names is discarded
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: C
  - discard: C
  - send: none
  - discard: none
---
scenario: A partition saves only in the state that says so
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: B
  - send: A
  - {expect: Said, with: {what: in Sending}}
  - {expect: Said, with: {what: out of Sending}}
  - {expect: Said, with: {what: out of Sender}}
  - state: Awake
  - send: B
  - discard: B
---
scenario: An aggregation returns when all its partitions have
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: A
  - {expect: Said, with: {what: in Sending}}
  - send: C
  - {expect: Said, with: {what: out of Receiver}}
  - state: Up
  - send: B
  - {expect: Said, with: {what: out of Sending}}
  - {expect: Said, with: {what: out of Sender}}
  - {expect: Said, with: {what: out of Up}}
  - expect: A
  - state: Down
  - variables: {Up.Sender state: none, Up.Receiver state: none}
---
scenario: An aggregation returns through the exit point that a partition named
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: A
  - {expect: Said, with: {what: in Sending}}
  - send: D
  - {expect: Said, with: {what: out of Receiver}}
  - send: B
  - {expect: Said, with: {what: out of Sending}}
  - {expect: Said, with: {what: out of Sender}}
  - {expect: Said, with: {what: out of Up}}
  - expect: B
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - state: Receiver.Idle
---
scenario: An input of the aggregation ends the partitions that are still active
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: A
  - {expect: Said, with: {what: in Sending}}
  - send: C
  - {expect: Said, with: {what: out of Receiver}}
  - send: Abort
  - {expect: Said, with: {what: out of Sending}}
  - {expect: Said, with: {what: out of Sender}}
  - {expect: Said, with: {what: out of Up}}
  - state: Down
---
scenario: History keeps the state of every partition
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: A
  - {expect: Said, with: {what: in Sending}}
  - send: A
  - send: Pause
  - {expect: Said, with: {what: out of Sending}}
  - {expect: Said, with: {what: out of Sender}}
  - {expect: Said, with: {what: out of Receiver}}
  - {expect: Said, with: {what: out of Up}}
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - {expect: Said, with: {what: in Sending}}
  - state: Second
  - state: Awake
---
scenario: A dash starts every partition afresh
process: Station
steps:
  - send: A
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - send: A
  - {expect: Said, with: {what: in Sending}}
  - send: Again
  - {expect: Said, with: {what: out of Sending}}
  - {expect: Said, with: {what: out of Sender}}
  - {expect: Said, with: {what: out of Receiver}}
  - {expect: Said, with: {what: out of Up}}
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - state: Sender.Idle
  - state: Receiver.Idle
---
scenario: A partition hides an input of the aggregation only in the state that has it
process: Station
steps:
  - send: B
  - {expect: Said, with: {what: in Up}}
  - {expect: Said, with: {what: in Sender}}
  - {send: Go, with: {n: 3}}
  - {expect: Out, with: {n: 3}}
  - {send: Go, with: {n: 0}}
  - send: C
  - {expect: Said, with: {what: out of Receiver}}
  - {expect: Said, with: {what: out of Sender}}
  - {expect: Said, with: {what: out of Up}}
  - {expect: Out, with: {n: -1}}
