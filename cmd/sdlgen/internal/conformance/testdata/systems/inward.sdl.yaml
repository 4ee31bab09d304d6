sdl: 1
signals: [Hatch, Hatched]
process: Hen
start: [{nextstate: Sitting}]
states: [{state: Sitting, transitions: [{input: Hatch, do: [{create: Chick}, {nextstate: "-"}]}]}]
---
sdl: 1
process: Chick
start: [{output: Hatched}, {nextstate: Out}]
states: [Out]
---
sdl: 1
system: Coop
instances: [Hen]
blocks: [{block: Nest, count: 2, instances: [{process: Chick, initial: 0, max: 1}]}]
channels:
  - {channel: Warmth, from: env, to: Hen, signals: [Hatch]}
  - {channel: Cheep, from: Chick, to: env, signals: [Hatched]}
