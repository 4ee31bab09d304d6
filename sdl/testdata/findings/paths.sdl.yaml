sdl: 1
signals: [A, B, C, D, E]
process: P
start:
  - decision: Ready?
    answers:
      yes: [{nextstate: Idle}]
      no: [{join: Back}]
states:
  - state: Idle
    transitions:
      - input: A
        do:
          - task: Work # error: the path has no terminator after this task @ 12
      - input: B # error: no terminator after this input
      - input: C
        do:
          - decision: Ready?
            answers:
              yes: [stop]
              no: [] # error: no terminator after this answer @ 16
      - input: D
        do:
          - for: i
            in: 1..3
            do: [{label: Inside}]
          - join: Inside # error: cannot be joined from outside @ 26
      - input: E
        do:
          - join: Back
          - task: Never # warning: this task is unreachable
          - task: Nor this
  - state: Lost # warning: state "Lost" is unreachable
connectors:
  - connector: Back
    do:
      - label: Spare # warning: label "Spare" is unused
      - nextstate: "-" # error: "-" is reachable from the start @ 4
  - connector: Orphan # warning: connector "Orphan" is unreachable
    do: [{nextstate: Lost}]
---
sdl: 1
process: Q # error: there is no start
states: [Only]
