sdl: 1
signals:
  - signal: Ping
    params: {n: int}
  - signal: Pong
    params: {n: int}
  - signal: Arm
    params: {after: duration, repeat: bool}
  - signal: Rang
    params: {at: duration}
  - signal: Divide
    params: {by: int}
  - signal: Work
process: Clock
origin: added
note: What the tests of the real-time driver drive.
variables: {armed: Arm}
timers:
  Bell:
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: Ping
        do:
          - output: Pong
            with: {n: in.n}
            to: sender
          - nextstate: "-"
      - input: Arm
        into: armed
        do:
          - join: Wind up
      - input: Bell
        do:
          - output: Rang
            with: {at: now}
          - decision: Again?
            value: armed.repeat
            answers:
              true:
                - join: Wind up
              false:
                - nextstate: "-"
      - input: Divide
        do:
          - output: Pong
            with: {n: 100 / in.by}
          - nextstate: "-"
      - input: Work
        do:
          - task: Take a while
          - nextstate: "-"
connectors:
  - connector: Wind up
    do:
      - set: Bell
        after: armed.after
      - nextstate: Ready
---
sdl: 1
process: Watcher
origin: added
note: Time alone moves it on, with no timer.
start:
  - nextstate: Early
states:
  - state: Early
    transitions:
      - when: now >= 1s
        do:
          - output: Rang
            with: {at: now}
          - stop
