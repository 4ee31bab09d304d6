sdl: 1
signals:
  - {signal: Say, params: [{name: text, type: string}, {param: count, type: int}]}
process: Outer
variables:
  - {variable: xs, type: list of int, initial: [1]}
timers:
  - {timer: T, after: 1s, params: {id: int}}
  - timer: U
start:
  - {set: T, with: {id: 1}}
  - {set: U, after: 1s}
  - {output: Say, with: {text: "", count: 1}}
  - {output: Say, with: {text: good morning}} # error: '"good morning"'
  - create: Inner
  - {for: "i, x", in: xs, do: [{task: Count}]} # error: a loop has one variable
  - decision: any
    answers:
      - [{nextstate: S}] # error: an answer needs a label
states: [{state: S, transitions: [{input: [T, U], do: [stop]}]}]
---
sdl: 1
process: Inner
start: [stop]
---
sdl: 1
system: Nested
instances: [Outer]
blocks: [{block: Box, instances: [{process: Inner, initial: 0}]}]
channels: [{channel: Out, from: Outer, to: env, signals: [Say]}]
---
sdl: 1
system: To a block
blocks: [{block: Box, instances: [Inner]}]
channels: [{channel: In, from: env, to: Box, signals: [Say]}] # error: "Box" is a block; name the instance sets in it that the channel joins, such as "Inner"
