sdl: 1
signals: [A]
process: Worker
params: {id: int}
start: [{assign: id++}, {output: A}, stop]
---
sdl: 1
system: Net
instances:
  - {process: Worker, with: {id: copy}}
  - {process: worker} # error: duplicate instance set "Worker" @ 10
  - {process: Worker, as: Other, with: {id: int(now)}} # error: only constants
  - {process: Wroker, as: Third, max: 0} # error: did you mean "Worker"? # error: max is from 1
channels:
  - {channel: Out, from: Wrker, to: env, signals: [A]} # error: unknown instance set "Wrker" in system "Net"; did you mean "Worker"?
  - {channel: Round, from: env, to: env, signals: [A]} # error: from env to env
  - {channel: Half, from: env, signals: [A]} # error: needs the key "to"
