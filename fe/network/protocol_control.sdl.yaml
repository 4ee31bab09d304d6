sdl: 1
process: Protocol Control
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
          - decision: Way to the addressee
            with: {pdu: in, receiver: addressee}
            answers:
              through a call:
                - {output: Entity outputs, value: in, to: target, as: addressee, via: Control}
              outside any call:
                - output: D-INFO
                  note: Warns a user who has not been offered the new call yet, so it has the dummy call identifier.
                  to: addressee
                  via: Downlink
                  with: {facility: "[]signal{in}"}
              none: []
          - nextstate: "-"
