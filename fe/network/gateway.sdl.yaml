sdl: 1
ref: TPI 5.5#gateway-served
origin: text
erratum: network-gateway-served
types:
  - {enum: Line identification, values: [calling, connected], note: The other network's service that shows it.}
signals:
  - signal: EXTERNAL IDENTIFICATION
    note: What a gateway gives the other network for its user there.
    params:
      line: Line identification
      restricted: bool
      identity: optional Identity
      external_number: optional Digits
      name: optional Name
---
sdl: 1
private: true
process: Gateway
ref: TPI 5.5#gateway-served
origin: text
erratum: network-gateway-served
note: Stands between the radio of a user outside TETRA and its Served user MS. The other network can be told only at set-up.
variables: {line: Line identification}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: [D-SETUP, D-CONNECT ACKNOWLEDGE]
        do:
          - assign: line = calling
          - {output: [D-SETUP, D-CONNECT ACKNOWLEDGE], value: in}
          - nextstate: "-"
      - input: [D-CONNECT, D-INFO]
        do:
          - assign: line = connected
          - {output: [D-CONNECT, D-INFO], value: in}
          - nextstate: "-"
      - input: [D-TX GRANTED, D-TX INTERRUPT]
        do:
          - nextstate: "-"
      - input: INFORM ind
        do:
          - output: EXTERNAL IDENTIFICATION
            with: {line: line, restricted: in.clir_invoked, identity: in.identity, external_number: in.external_number, name: in.name}
          - nextstate: "-"
