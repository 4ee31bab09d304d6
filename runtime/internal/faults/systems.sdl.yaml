sdl: 1
system: Workshop
note: The boss may ping a worker that has just left.
instances: [{process: Boss, max: 1}, {process: Worker, initial: 0}]
channels:
  - {channel: Orders, from: env, to: Boss, signals: [Go, Stop]}
  - {channel: Down, from: Boss, to: Worker, signals: [Ping]}
  - {channel: Up, from: Worker, to: Boss, signals: [Done]}
---
sdl: 1
process: Boss
variables: {workers: list of pid}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - {input: Go, do: [create: Worker, assign: "workers = append(workers, offspring)", nextstate: "-"]}
      - {input: Done, do: [assign: "workers = remove(workers, sender)", nextstate: "-"]}
      - input: Stop
        do:
          - {for: worker, in: workers, do: [{output: Ping, to: worker}]}
          - nextstate: "-"
---
sdl: 1
process: Worker
timers: {Work: 1s}
start: [set: Work, nextstate: Working]
states:
  - state: Working
    transitions:
      - {input: Ping, do: [nextstate: "-"]}
      - input: Work
        do:
          - output: Done
          - {decision: Mended, answers: {yes: [nextstate: "-"], no: [stop]}}
---
sdl: 1
system: Crossing
note: The arbiter lets a second user in while the first one is.
instances:
  - {process: User, as: Left, max: 1}
  - {process: User, as: Right, max: 1}
  - {process: Arbiter, max: 1}
channels:
  - {channel: Requests, from: [Left, Right], to: Arbiter, signals: [Ping, Done]}
  - {channel: Grants, from: Arbiter, to: [Left, Right], signals: [Pong]}
---
sdl: 1
process: User
start: [nextstate: Outside]
states:
  - state: Outside
    transitions:
      - {input: none, do: [output: Ping, nextstate: Asking]}
  - state: Asking
    transitions:
      - {input: Pong, do: [nextstate: Inside]}
  - state: Inside
    transitions:
      - {input: none, do: [output: Done, nextstate: Outside]}
---
sdl: 1
process: Arbiter
start: [nextstate: Free]
states:
  - state: Free
    transitions:
      - input: Ping
        do:
          - {output: Pong, to: sender}
          - {decision: Mended, answers: {yes: [nextstate: Taken], no: [nextstate: "-"]}}
      - {input: Done, do: [nextstate: "-"]}
  - state: Taken
    save: [Ping]
    transitions:
      - {input: Done, do: [nextstate: Free]}
---
sdl: 1
system: Pipe
note: The sink trusts the wire.
instances: [{process: Source, max: 1}, {process: Sink, max: 1}]
channels:
  - {channel: In, from: env, to: Source, signals: [Go]}
  - {channel: Wire, from: Source, to: Sink, signals: [Number]}
  - {channel: Out, from: Sink, to: env, signals: [Number]}
---
sdl: 1
process: Source
variables: {sent: int}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - {input: Go, do: [assign: sent += 1, {output: Number, with: {n: sent}}, nextstate: "-"]}
---
sdl: 1
process: Sink
variables: {last: int}
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Number
        do:
          - decision: The next
            value: in.n == last + 1
            answers:
              yes: []
              no: [{decision: Mended, answers: {yes: [nextstate: "-"], no: []}}]
          - assign: last = in.n
          - {output: Number, value: in}
          - nextstate: "-"
---
sdl: 1
process: Counting
note: An observer.
variables: {last: int}
start: [nextstate: Watching]
states:
  - state: Watching
    transitions:
      - input: Number
        do:
          - {decision: The next, value: in.n == last + 1, answers: {yes: [assign: last = in.n], no: [output: Wrong]}}
          - nextstate: "-"
---
sdl: 1
system: Start
note: Either greeting may come first.
instances: [{process: Early, max: 1}, {process: Late, max: 1}, {process: Listener, max: 1}]
channels:
  - {channel: First, from: Early, to: Listener, signals: [Ping]}
  - {channel: Second, from: Late, to: Listener, signals: [Pong]}
---
sdl: 1
process: Early
start: [output: Ping, stop]
---
sdl: 1
process: Late
start: [output: Pong, stop]
---
sdl: 1
process: Listener
start:
  - {decision: Mended, answers: {yes: [nextstate: Either], no: [nextstate: First]}}
states:
  - state: First
    transitions:
      - {input: Ping, do: [nextstate: Either]}
  - state: Either
    transitions:
      - {input: [Ping, Pong], do: [nextstate: "-"]}
---
sdl: 1
system: Echoes
note: The echo may come after the asker's patience has ended.
instances: [{process: Waiter, max: 1}, {process: Echo, max: 1}]
channels:
  - {channel: There, from: Waiter, to: Echo, signals: [Ping]}
  - {channel: Back, from: Echo, to: Waiter, signals: [Pong]}
  - {channel: Out, from: Waiter, to: env, signals: [Done]}
---
sdl: 1
process: Echo
start: [nextstate: Idle]
states:
  - {state: Idle, transitions: [{input: Ping, do: [output: Pong, nextstate: "-"]}]}
---
sdl: 1
system: Patience
note: One instance spins until another lets it go, and a third has nothing to do with either.
instances: [{process: Busy, max: 1}, {process: Releaser, max: 1}, {process: Worker, max: 1}]
channels:
  - {channel: Release, from: Releaser, to: Busy, signals: [Stop]}
  - {channel: Nudge, from: env, to: Worker, signals: [Ping]}
  - {channel: Out, from: Worker, to: env, signals: [Done]}
---
sdl: 1
process: Busy
variables: {round: int}
start: [{output: Ping, to: self}, nextstate: Spinning]
states:
  - state: Spinning
    transitions:
      - {input: Ping, do: [assign: round = (round + 1) % 3, {output: Ping, to: self}, nextstate: "-"]}
      - {input: Stop, do: [stop]}
---
sdl: 1
process: Releaser
start: [{output: Go, to: self}, nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Go
        do:
          - {decision: Mended, answers: {yes: [output: Stop], no: []}}
          - nextstate: "-"
---
sdl: 1
system: Twins
note: Either of two may be the last on one channel.
instances: [{process: Greeter, initial: 2}, {process: Keeper}]
channels: [{channel: Greetings, from: Greeter, to: Keeper, signals: [Ping]}]
---
sdl: 1
system: Detour
note: The greeting goes to a child, if there is one yet.
instances: [{process: Greeter}, {process: Parent}, {process: Keeper, as: Child, initial: 0}, {process: Echo}]
channels:
  - {channel: First choice, from: Greeter, to: Child, signals: [Ping]}
  - {channel: Second choice, from: Greeter, to: Echo, signals: [Ping]}
  - {channel: Out, from: Echo, to: env, signals: [Pong]}
---
sdl: 1
process: Greeter
start: [output: Ping, nextstate: Idle]
states: [state: Idle]
---
sdl: 1
process: Parent
start: [create: Keeper, stop]
---
sdl: 1
process: Keeper
variables: {last: pid}
start: [nextstate: Idle]
states:
  - {state: Idle, transitions: [{input: Ping, do: [assign: last = sender, nextstate: "-"]}]}
