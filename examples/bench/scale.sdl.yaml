sdl: 1
origin: added
note: Processes for the benchmarks of what idle instances, saved signals and timers cost.
signals:
  - signal: Add
    params: {amount: int}
  - signal: Later
  - signal: Release
  - signal: Arm
    params: {after: duration}
process: Counter
variables: {total: int}
timers:
  Alarm:
start:
  - nextstate: Counting
states:
  - state: Counting
    transitions:
      - input: Add
        do:
          - assign: total = total + in.amount
          - nextstate: "-"
      - input: Arm
        do:
          - set: Alarm
            after: in.after
          - nextstate: "-"
      - input: Alarm
        do:
          - assign: total = total + 1
          - nextstate: "-"
---
sdl: 1
origin: added
note: It saves Later until Release, and has a host, as the entities of a standard do.
process: Hoarder
variables: {ticks: int, released: int}
start:
  - nextstate: Hoarding
states:
  - state: Hoarding
    save: [Later]
    transitions:
      - input: Tick
        do:
          - assign: ticks = ticks + 1
          - nextstate: "-"
      - input: Release
        do:
          - nextstate: Releasing
  - state: Releasing
    transitions:
      - input: Later
        do:
          - task: Count release
          - nextstate: "-"
