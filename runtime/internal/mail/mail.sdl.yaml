sdl: 1
origin: added
note: A Writer sends numbered letters. Each says what the Sorter is to do with it.
types:
  - enum: Way
    values: [read, passed on, passed on twice, passed on and kept, kept, kept by the host, saved, awaited, sent out, sent to a stranger]
signals:
  - {signal: Write, params: {way: Way, n: int}}
  - {signal: Letter, params: {way: Way, n: int}}
  - {signal: Read, params: {n: int}}
  - {signal: Hire, params: {n: int}}
  - Resume
  - Dismiss
process: Writer
batch: true
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Write
        do: [{output: Letter, with: {way: in.way, n: in.n}}, {nextstate: "-"}]
      - input: Hire
        do: [{create: Temp, with: {n: in.n}}, {nextstate: "-"}]
---
sdl: 1
origin: added
note: It does what each letter says.
process: Sorter
batch: true
variables: {kept: signal}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Letter
        provided: in.way != Way.saved
        do:
          - decision: Way
            value: in.way
            answers:
              passed on: [{output: Letter, value: in, via: Onward}]
              passed on twice: [{output: Letter, value: in, via: Onward}, {output: Letter, value: in, via: Roundabout}]
              passed on and kept: [{output: Letter, value: in, via: Onward}, {assign: kept = in}]
              kept: [{assign: kept = in}]
              kept by the host: [{call: File, with: {letter: in}}]
              awaited: [{call: Wait}, {output: Read, with: {n: in.n}}]
              sent out: [{output: Letter, value: in, via: Out}]
              sent to a stranger: [{output: Letter, value: in, via: Abroad}]
              else: []
          - nextstate: "-"
      - input: Resume
        do: [{nextstate: Catching up}]
  - state: Catching up
    transitions:
      - input: Letter
        do: [{output: Read, with: {n: in.n}}, {nextstate: "-"}]
procedures:
  - {procedure: File, external: true, params: {letter: signal}}
  - procedure: Wait
    start: [{nextstate: Waiting}]
    states:
      - state: Waiting
        transitions:
          - {input: Letter, do: [{nextstate: "-"}]}
          - {input: Resume, do: [return]}
---
sdl: 1
origin: added
process: Reader
batch: true
note: It writes a letter of its own before it reads, which takes any memory that has been given back.
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Letter
        do:
          - {output: Letter, via: Scrap, with: {n: -1}}
          - {output: Read, with: {n: in.n}}
          - nextstate: "-"
---
sdl: 1
origin: added
note: The longer way to the Reader.
process: Forwarder
batch: true
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Letter
        do: [{output: Letter, value: in}, {nextstate: "-"}]
---
sdl: 1
origin: added
process: Stranger
note: It has no batch, so it keeps a letter without saying so.
variables: {kept: signal}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Letter
        do: [{assign: kept = in}, {nextstate: "-"}]
---
sdl: 1
origin: added
note: It reports what its variable holds at the start.
process: Temp
params: {n: int}
variables: {earlier: int}
start:
  - {output: Read, with: {n: n + earlier}}
  - assign: earlier = 1000
  - nextstate: Idle
states:
  - state: Idle
    transitions:
      - {input: Dismiss, do: [stop]}
---
sdl: 1
origin: added
note: A system, because lone instances pass nothing on.
system: Office
instances: [{process: Writer}, {process: Sorter}, {process: Reader}, {process: Forwarder}, {process: Stranger}, {process: Temp, initial: 0}]
channels:
  - {channel: Orders, from: env, to: Writer, signals: [Write, Hire]}
  - {channel: Prods, from: env, to: Sorter, signals: [Resume]}
  - {channel: Notice, from: env, to: Temp, signals: [Dismiss]}
  - {channel: Post, from: Writer, to: Sorter, signals: [Letter]}
  - {channel: Onward, from: Sorter, to: Reader, signals: [Letter]}
  - {channel: Roundabout, from: Sorter, to: Forwarder, signals: [Letter]}
  - {channel: Forwarded, from: Forwarder, to: Reader, signals: [Letter]}
  - {channel: Abroad, from: Sorter, to: Stranger, signals: [Letter]}
  - {channel: Out, from: Sorter, to: env, signals: [Letter, Read]}
  - {channel: Scrap, from: Reader, to: env, signals: [Letter, Read]}
  - {channel: Reports, from: Temp, to: env, signals: [Read]}
