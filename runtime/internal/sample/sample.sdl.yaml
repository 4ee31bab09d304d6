sdl: 1
types:
  - {enum: Floor, values: [ground, top]}
  - {struct: Load, fields: {people: int, heavy: optional bool}}
signals:
  - {signal: Call, params: {floor: Floor, loads: list of Load}}
  - {signal: Arrived, params: {floor: Floor, loads: list of Load}}
  - signal: Alarm
  - signal: Retire
  - signal: Babble
process: Lift
variables: {trip: Call}
timers: {Travel: 3s}
start:
  - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: Call
        into: trip
        do:
          - decision: Already there?
            answers:
              yes:
                - output: Arrived
                  to: sender
                  with: {floor: trip.floor}
                - nextstate: "-"
              no:
                - set: Travel
                - nextstate: Moving
      - input: Retire
        do:
          - stop
      - input: Babble
        do:
          - label: Again
          - output: Alarm
          - join: Again
  - state: Moving
    save: [Call]
    transitions:
      - input: Travel
        do:
          - output: Arrived
            with: {floor: trip.floor, loads: trip.loads}
          - nextstate: Idle
      - input: "*"
        do:
          - output: Alarm
          - nextstate: "-"
---
sdl: 1
process: Ticker
timers: {Tick: 1ms}
start:
  - set: Tick
  - nextstate: Running
states:
  - state: Running
    transitions:
      - input: Tick
        do:
          - set: Tick
          - nextstate: "-"
---
sdl: 1
process: Hoarder
variables: {hoard: string}
start:
  - label: Again
  - assign: hoard = hoard + hoard + "."
  - join: Again
---
sdl: 1
process: Bell
start:
  - nextstate: Quiet
states:
  - state: Quiet
    transitions:
      - input: Alarm
        do:
          - nextstate: Ringing
  - state: Ringing
---
sdl: 1
system: Tower
blocks:
  - block: Shaft
    count: 4
    instances: [process: Lift, process: Bell]
channels:
  - {channel: Buttons, from: env, to: Lift, signals: [Call, Retire, Babble]}
  - {channel: Display, from: Lift, to: env, signals: [Arrived]}
  - {channel: Wire, from: Lift, to: Bell, signals: [Alarm]}
