sdl: 1
signals:
  - signal: Left
  - signal: Right
  - signal: Flood
  - signal: Drop
  - {signal: Dial, params: {number: int}}
  - {signal: Ring, params: {at: int}}
  - {signal: Heard, params: {by: int, who: pid}}
process: Switch
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Left
        do: [output: Ping, nextstate: "-"]
      - input: Right
        do: [{output: Ping, via: Second}, nextstate: "-"]
      - input: Dial
        do: [{output: Ping, to: address(in.number)}, nextstate: "-"]
      - input: Pong
        do: [{output: Heard, with: {by: in.by, who: sender}}, nextstate: "-"]
      - input: Flood
        do:
          - {for: each, in: 1..4, do: [output: Drop]}
          - nextstate: "-"
---
sdl: 1
process: Gate
start: [nextstate: Idle]
states:
  - state: Idle
    save: [Drop]
    transitions:
      - input: Ping
        do:
          - {output: Ring, with: {at: int(addressee)}}
          - {output: Pong, to: sender, as: addressee}
          - nextstate: "-"
      - input: Flood
        do: [nextstate: Draining]
  - state: Draining
    transitions:
      - input: Drop
        do: [output: Ring, nextstate: "-"]
---
sdl: 1
system: Exchange
instances:
  - {process: Switch}
  - {process: Echo, as: Near, initial: 2, with: {id: 1}}
  - {process: Echo, as: Far, with: {id: 2}}
  - {process: Gate, gateway: true}
channels:
  - {channel: In, from: env, to: Switch, signals: [Left, Right, Dial, Flood]}
  - {channel: First, from: Switch, to: Near, signals: [Ping]}
  - {channel: Second, from: Switch, to: Far, signals: [Ping]}
  - {channel: Trunk, from: Switch, to: Gate, signals: [Ping, Drop]}
  - {channel: Back, from: [Near, Far, Gate], to: Switch, signals: [Pong]}
  - {channel: Out, from: Switch, to: env, signals: [Heard]}
  - {channel: Line, from: Gate, to: env, signals: [Ring]}
  - {channel: Drain, from: env, to: Gate, signals: [Flood]}
  - {channel: Greet, from: env, to: [Near, Far], signals: [common.Hello]}
  - {channel: Greeted, from: [Near, Far], to: env, signals: [common.Hello]}
