sdl: 1
process: In order
note: An observer for the searches. What one station delivers is what the other was given, once and in order.
signals:
  - {signal: Out of order, params: {info: bytes}}
variables: {due: list of bytes}
start:
  - nextstate: Watching
states:
  - state: Watching
    transitions:
      - input: DL-DATA Request
        do:
          - assign: due = append(due, in.info)
          - nextstate: "-"
      - input: DL-DATA Indication
        do:
          - decision: The next one?
            value: len(due) > 0 && due[0] == in.info
            answers:
              yes: [assign: "due = due[1:]"]
              no: [{output: Out of order, with: {info: in.info}}]
          - nextstate: "-"
