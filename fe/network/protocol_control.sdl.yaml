sdl: 1
private: true
process: Protocol Control
batch: true
ref: [PPC figure 7, PPC figure 15]
origin: added
note: Takes what the call control entities send to users, and hands it to the call through which they are reached.
variables: {target: pid}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: Entity outputs
        do:
          - decision: Call found
            with: {pdu: in, receiver: addressee}
            answers:
              true: [{output: Entity outputs, value: in, to: target, as: addressee}]
              false: []
          - nextstate: "-"
