sdl: 1
process: Phone
variables: {open: bool, count: int}
start: [{nextstate: Off}]
states:
  - state: Off
    transitions:
      - {input: A, do: [{nextstate: On}]}
      - {input: B, do: [{nextstate: On, via: straight}]}
      - {input: C, do: [{nextstate: On, via: through}]}
      - {input: Pause, do: [{nextstate: "-"}]}
  - state: On
    entry: [{output: Said, with: {what: '"in On"'}}]
    exit: [{output: Said, with: {what: '"out of On"'}}]
    start: [{nextstate: Idle}]
    entries:
      straight: [{nextstate: Call}]
      through: [{return: failed}]
    states:
      - state: Idle
        save: Pause
        transitions:
          - {input: A, do: [{nextstate: Call}]}
          - {input: B, do: [return]}
          - {input: E, do: [{assign: open = true}, {nextstate: "-"}]}
          - {when: open, priority: 9, do: [{output: Out, with: {n: 1}}, {nextstate: Call}]}
      - state: Call
        entry: [{output: Said, with: {what: '"in Call"'}}]
        exit: [{output: Said, with: {what: '"out of Call"'}}]
        start: [{nextstate: Ringing}]
        states:
          - state: Ringing
            transitions:
              - {input: A, do: [{nextstate: Talking}]}
          - state: Talking
            transitions:
              - {input: A, do: [{return: cleared}]}
              - {input: B, do: [{return: lost}]}
              - {input: Abort, do: [{output: D}, {nextstate: "-"}]}
        transitions:
          - {connect: cleared, do: [{nextstate: Idle}]}
          - {connect: "*", do: [{return: failed}]}
    transitions:
      - {input: [Abort, D], do: [{output: C}, {nextstate: Off}]}
      - {input: Pause, do: [{output: C}, {nextstate: "-*"}]}
      - {input: Go, do: [{call: Wait}, {output: Out, with: {n: in.n}}, {nextstate: "-*"}]}
      - {when: open, priority: 0, do: [{assign: open = false}, {output: Out, with: {n: 2}}, {nextstate: Off}]}
      - {connect: default, do: [{output: A}, {nextstate: Off}]}
      - connect: failed
        do:
          - assign: count++
          - {decision: Again, value: count == 2, answers: {yes: [{nextstate: "-"}], no: [{output: B}, {nextstate: Off}]}}
  - state: "*"
    transitions:
      - {input: Again, do: [{nextstate: "-"}]}
procedures:
  - procedure: Wait
    start: [{nextstate: Waiting}]
    states: [{state: Waiting, transitions: [{input: A, do: [return]}]}]
---
sdl: 1
process: Station
variables: {wake: bool}
start: [{nextstate: Down}]
states:
  - state: Down
    transitions:
      - {input: A, do: [{nextstate: Up}]}
      - {input: B, do: [{nextstate: Up, via: warm}]}
  - state: Up
    entry: [{output: Said, with: {what: '"in Up"'}}]
    exit: [{output: Said, with: {what: '"out of Up"'}}]
    partitions:
      - partition: Sender
        entry: [{output: Said, with: {what: '"in Sender"'}}]
        exit: [{output: Said, with: {what: '"out of Sender"'}}]
        start: [{nextstate: Idle}]
        states:
          - state: Idle
            save: B
            transitions:
              - {input: A, do: [{assign: wake = true}, {nextstate: Sending}]}
          - state: Sending
            entry: [{output: Said, with: {what: '"in Sending"'}}]
            exit: [{output: Said, with: {what: '"out of Sending"'}}]
            start: [{nextstate: First}]
            states:
              - {state: First, transitions: [{input: A, do: [{nextstate: Second}]}]}
              - {state: Second, transitions: [{input: none, do: [{output: E}, {nextstate: "-"}]}]}
            transitions:
              - {input: B, do: [return]}
      - partition: Receiver
        exit: [{output: Said, with: {what: '"out of Receiver"'}}]
        start: [{nextstate: Idle}]
        entries:
          warm: [{nextstate: Awake}]
        states:
          - state: Idle
            transitions:
              - {when: wake, do: [{assign: wake = false}, {nextstate: Awake}]}
          - state: Awake
            transitions:
              - {input: C, do: [return]}
              - {input: D, do: [{return: broken}]}
              - {input: Go, provided: in.n > 0, do: [{output: Out, with: {n: in.n}}, {nextstate: "-"}]}
    transitions:
      - {input: Abort, do: [{nextstate: Down}]}
      - {input: Pause, do: [{nextstate: "-*"}]}
      - {input: Again, do: [{nextstate: "-"}]}
      - {input: Go, do: [{output: Out, with: {n: -1}}, {nextstate: Down}]}
      - {connect: default, do: [{output: A}, {nextstate: Down}]}
      - {connect: broken, do: [{output: B}, {nextstate: Down}]}
