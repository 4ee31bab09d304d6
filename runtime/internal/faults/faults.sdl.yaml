sdl: 1
signals:
  - Go
  - Stop
  - Ping
  - Pong
  - Done
  - Wrong
  - {signal: Number, params: {n: int}}
---
sdl: 1
process: Divider
variables: {share: int}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Number
        do:
          - {decision: Mended, answers: {yes: [nextstate: "-"], no: []}}
          - assign: share = 100 / (in.n - 7)
          - nextstate: "-"
---
sdl: 1
process: Waiter
note: Its procedure does not expect the answer after the timer.
timers: {Patience: 1s}
procedures:
  - procedure: Ask
    start: [output: Ping, set: Patience, nextstate: Asking]
    states:
      - state: Asking
        transitions:
          - {input: Pong, do: [reset: Patience, return]}
          - input: Patience
            do:
              - {decision: Mended, answers: {yes: [nextstate: "-"], no: [return]}}
start: [call: Ask, output: Done, nextstate: Idle]
states: [state: Idle]
---
sdl: 1
process: Saver
start: [nextstate: Closed]
states:
  - state: Closed
    save: [Ping]
    transitions:
      - input: Go
        do:
          - {decision: Mended, answers: {yes: [nextstate: Open], no: [nextstate: "-"]}}
  - state: Open
    transitions:
      - {input: Ping, do: [output: Pong, nextstate: "-"]}
---
sdl: 1
process: Lock
note: It opens by mistake for one of 4,096 sequences of choices.
variables: {code: int, digits: int}
start: [nextstate: Shut]
states:
  - state: Shut
    transitions:
      - input: none
        provided: digits < 6
        do:
          - assign: digits = digits + 1; code = code * 4
          - decision: Digit
            value: any
            answers: {zero: [], one: [assign: code += 1], two: [assign: code += 2], three: [assign: code += 3]}
          - {decision: The code, value: code == 2718, answers: {no: [nextstate: "-"], yes: []}}
          - {decision: Mended, answers: {yes: [nextstate: "-"], no: [nextstate: Open]}}
  - state: Open
---
sdl: 1
process: Spinner
variables: {round: int}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - {input: Go, do: [{output: Ping, to: self}, nextstate: "-"]}
      - input: Ping
        do:
          - assign: round = (round + 1) % 3
          - {decision: Last, value: round == 0, answers: {yes: [], no: [{output: Ping, to: self}, nextstate: "-"]}}
          - {decision: Mended, answers: {yes: [], no: [{output: Ping, to: self}]}}
          - nextstate: "-"
---
sdl: 1
process: Poller
note: Once the line has been down it polls for ever, and never reports.
timers: {Poll: 1s}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - {input: Go, do: [set: Poll, nextstate: Polling]}
  - state: Polling
    transitions:
      - input: Poll
        do:
          - decision: Line
            answers:
              up: [output: Done, nextstate: Idle]
              down: [set: Poll]
          - {decision: Mended, answers: {yes: [nextstate: "-"], no: [nextstate: Stuck]}}
  - state: Stuck
    transitions:
      - {input: Poll, do: [set: Poll, nextstate: "-"]}
---
sdl: 1
process: Timers
timers: {Short: 1s, Long: 2s}
start: [set: Long, nextstate: Idle]
states:
  - state: Idle
    transitions:
      - {input: Go, do: [set: Short, nextstate: Racing]}
      - {input: Long, do: [nextstate: Over]}
  - state: Racing
    transitions:
      - {input: Short, do: [reset: Long, nextstate: Over]}
      - input: Long
        do:
          - {decision: Mended, answers: {yes: [reset: Short, nextstate: Over], no: [nextstate: Over]}}
  - state: Over
    transitions:
      - {input: Go, do: [nextstate: "-"]}
---
sdl: 1
process: Spawner
note: It runs alone, and what it creates may stay.
start: [nextstate: Idle]
states:
  - {state: Idle, transitions: [{input: Go, do: [create: Child, nextstate: "-"]}]}
---
sdl: 1
process: Child
start: [nextstate: Young]
states:
  - state: Young
    transitions:
      - input: none
        do:
          - {decision: Leaves, value: any, answers: {yes: [stop], no: []}}
          - {decision: Mended, answers: {yes: [stop], no: [nextstate: Old]}}
  - state: Old
---
sdl: 1
process: Booker
note: Its host says whether there is room.
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - decision: Room
            answers: {yes: [output: Done, nextstate: "-"], no: [nextstate: Full]}
  - state: Full
---
sdl: 1
process: Endless
variables: {n: int}
start: [nextstate: Counting]
states:
  - {state: Counting, transitions: [{input: none, do: [assign: n += 1, nextstate: "-"]}]}
---
sdl: 1
process: Flooder
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - {decision: Mended, answers: {yes: [nextstate: "-"], no: []}}
          - {for: n, in: "[1, 2, 3, 4, 5, 6, 7, 8]", do: [{output: Go, to: self}, {output: Go, to: self}]}
          - nextstate: "-"
---
sdl: 1
process: Phone
start: [nextstate: Idle]
states:
  - {state: Idle, transitions: [{input: Go, do: [nextstate: Dialling]}]}
  - state: Dialling
    start: [nextstate: First]
    states:
      - {state: First, transitions: [{input: Ping, do: [nextstate: Second]}]}
      - {state: Second, transitions: [{input: Ping, do: [return]}]}
    transitions:
      - {input: Stop, do: [nextstate: Idle]}
      - {connect: default, do: [nextstate: Talking]}
  - state: Talking
    partitions:
      - partition: Mouth
        start: [nextstate: Quiet]
        states: [{state: Quiet, transitions: [{input: Pong, do: [nextstate: Loud]}]}, state: Loud]
      - partition: Ear
        start: [nextstate: Open]
        states: [{state: Open, transitions: [{input: Done, do: [nextstate: Shut]}]}, state: Shut]
