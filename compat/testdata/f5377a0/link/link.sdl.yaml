sdl: 1
process: Link
note: Keeps the order of what it carries, but may lose or repeat any of it. The host chooses.
start:
  - nextstate: Up
states:
  - state: Up
    transitions:
      - input: [Frame, Ack]
        do:
          - decision: Fate
            value: any
            answers:
              arrives:
                - output: [Frame, Ack]
                  value: in
              lost: []
              repeated:
                - output: [Frame, Ack]
                  value: in
                - output: [Frame, Ack]
                  value: in
          - nextstate: "-"
