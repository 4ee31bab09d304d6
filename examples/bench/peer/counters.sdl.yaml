sdl: 1
signals:
  - {signal: Count, params: {modulus: int}}
system: Counters
instances: [{process: Counter, initial: 3, max: 3}]
channels: [{channel: Settings, from: env, to: Counter, signals: [Count]}]
---
sdl: 1
process: Counter
variables: {modulus: int, n: int}
start: [nextstate: Unset]
states:
  - state: Unset
    transitions:
      - {input: Count, do: [assign: modulus = in.modulus, nextstate: Counting]}
  - state: Counting
    transitions:
      - {input: none, do: [assign: n = (n + 1) % modulus, nextstate: "-"]}
