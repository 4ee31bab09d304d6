sdl: 1
signals: [Ask, Tell, Note, Tick, Spare, Deaf]
process: Front
start: [{nextstate: S}]
states:
  - state: S
    transitions:
      - input: [Ask, Tick]
        do:
          - {output: Tick, to: self}
          - {output: Tell, via: INNER}
          - {output: Note, to: sender} # error: no channel of system "Net" carries "Note" from "Front" @ 27
          - {output: Tell, via: Outer} # error: channel "Outer" of system "Net" does not carry "Tell" @ 32
          - {output: Tell, via: Iner} # error: did you mean "Inner"?
          - create: Stray # error: no instance set of "Stray" for "Front" to create in @ 27
          - nextstate: "-"
      - {input: Deaf, do: [stop]} # warning: no channel of system "Net" brings "Deaf" @ 27
---
sdl: 1
process: Back
start: [{nextstate: S}]
states: [{state: S, transitions: [{input: Tell, do: [stop]}]}]
---
sdl: 1
system: Net
instances:
  - {process: Front, max: 1}
blocks:
  - block: Far
    instances: [{process: Back, initial: 2, max: 1}] # error: initial is 2, which is more than max
channels:
  - {channel: Outer, from: env, to: Front, signals: [Ask, Spare]} # warning: "Spare", which "Front" never inputs
  - {channel: Inner, from: Front, to: Back, signals: [Tell, Spare]} # warning: "Spare", which "Front" never outputs
---
sdl: 1
process: Stray
start: [stop]
