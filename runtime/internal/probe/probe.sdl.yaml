sdl: 1
origin: added
note: Each input does one thing that the runtime's tests observe from Go.
signals:
  - signal: Echo
    params: {n: int}
  - signal: Work
  - signal: Hold
  - signal: Quit
  - signal: Arm
    params: {n: int, after: duration}
  - signal: Disarm
    params: {n: int}
  - signal: Flood
process: Probe
timers:
  Alarm: {params: {n: int}}
start:
  - nextstate: Ready
states:
  - state: Ready
    save: [Hold]
    transitions:
      - input: Echo
        do:
          - output: Echo
            value: in
            to: sender
          - nextstate: "-"
      - input: Work
        do:
          - output: Echo
            with: {n: -1}
          - task: Work
          - nextstate: Worked
      - input: Arm
        do:
          - set: Alarm
            with: {n: in.n}
            after: in.after
          - nextstate: "-"
      - input: Disarm
        do:
          - reset: Alarm
            with: {n: in.n}
          - nextstate: "-"
      - input: Alarm
        do:
          - output: Echo
            with: {n: in.n}
          - nextstate: "-"
      - input: Flood
        do:
          - for: n
            in: 1..100
            do:
              - output: Hold
                to: self
          - nextstate: "-"
      - input: Quit
        do:
          - stop
  - state: Worked
    transitions:
      - input: Hold
        do:
          - nextstate: Ready
---
sdl: 1
origin: added
note: It saves nothing, so its signals take the scheduler's short cut.
process: Plain
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: Echo
        do:
          - output: Echo
            with: {n: 100 / in.n}
          - nextstate: "-"
      - input: Work
        do:
          - output: Work
            to: self
          - nextstate: "-"
      - input: Hold
        do:
          - output: Echo
            with: {n: 1}
            to: self
          - nextstate: "-"
