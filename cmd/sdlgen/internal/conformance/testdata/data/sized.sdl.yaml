sdl: 1
types:
  - {syntype: Short frame, is: bytes 0..3}
signals:
  - Pad
  - {signal: Padded, params: {frame: Short frame}}
process: Sized
variables: {frame: Short frame}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Pad
        do:
          - {call: Add two, with: {octets: frame}}
          - {output: Padded, with: {frame: frame}}
          - nextstate: "-"
procedures:
  - procedure: Add two
    params: {octets: {type: Short frame, mode: in/out}}
    start: [{assign: octets = octets + hex("0102")}, return]
