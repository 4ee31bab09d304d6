# A caller who hangs up, and an exchange that does not expect that to cross the answer.
sdl: 1
signals: [Dial, Hang up, Pick up, Setup, Cancel, Connect, Release]
system: Call
instances: [{process: Caller, max: 1}, {process: Exchange, max: 1}]
channels:
  - {channel: Handset, from: env, to: Caller, signals: [Dial, Hang up]}
  - {channel: Far end, from: env, to: Exchange, signals: [Pick up]}
  - {channel: Up, from: Caller, to: Exchange, signals: [Setup, Cancel, Release]}
  - {channel: Down, from: Exchange, to: Caller, signals: [Connect]}
---
sdl: 1
process: Caller
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - {input: Dial, do: [output: Setup, nextstate: Calling]}
  - state: Calling
    transitions:
      - {input: Connect, do: [nextstate: Talking]}
      - {input: Hang up, do: [output: Cancel, nextstate: Idle]}
  - state: Talking
    transitions:
      - {input: Hang up, do: [output: Release, nextstate: Idle]}
---
sdl: 1
process: Exchange
start: [nextstate: Free]
states:
  - state: Free
    transitions:
      - {input: Setup, do: [nextstate: Ringing]}
  - state: Ringing
    transitions:
      - {input: Pick up, do: [output: Connect, nextstate: Connected]}
      - {input: Cancel, do: [nextstate: Free]}
  - state: Connected
    transitions:
      # To mend it, write input: [Release, Cancel].
      - {input: Release, do: [nextstate: Free]}
