# Only the labels of figure B.1 were available. Every connection between its symbols is inferred from 5.4.1.
sdl: 1
process: Served user MS
batch: true
ref: [TPI figure B.1, TPI B.1, TPI 5.3.1]
origin: figure
erratum: tpi-inferred-lines
variables:
  carrier: signal
  information: INFORM ind
start:
  origin: added
  note: No start symbol is among the figure's labels.
  do:
    - nextstate: TPI-Idle
states:
  - state: TPI-Idle
    transitions:
      - input: D-CONNECT
        into: carrier
        ref: [TPI figure B.1, "TPI 5.4.1.1#calling"]
        erratum: tpi-sequence-labels
        do: [{join: Carrier}]
      - input: D-CONNECT ACKNOWLEDGE
        into: carrier
        ref: [TPI figure B.1, "TPI 5.4.1.1#connected"]
        do: [{join: Carrier}]
      - input: [D-TX GRANTED, D-TX INTERRUPT]
        into: carrier
        ref: [TPI figure B.1, "TPI 5.4.1.1#grant"]
        do: [{join: Carrier}]
      - input: D-INFO
        into: carrier
        origin: text
        ref: ["TPI 5.6.3.1#info", "TPI 5.6.3.2#info"]
        do: [{join: Carrier}]

      - input: D-SETUP
        into: carrier
        do:
          - decision: Does it tell of a talker?
            origin: text
            ref: TPI 5.4.1.1
            erratum: tpi-setup-indication
            answers:
              no: [{nextstate: "-"}]
              yes: []
          - decision: Group call?
            value: in.basic_service_information.communication != Communication.point_to_point
            excuse:
              swapped: The figure has two tasks, but the erratum on the first makes them read the same.
              constant: Either answer leads to the same reading.
            answers:
              no:
                - task: Fetch calling party identity
                  erratum: tpi-individual-setup-inform
              yes:
                - task: Fetch the identity from the carrier and the rest from INFORM
                  ref: [TPI figure B.1, "TPI 5.4.1.1#caller-talks+other-talks+no-inform"]
          - join: Indicate

connectors:
  - connector: Carrier
    do:
      - decision: Does it tell of a talker?
        origin: text
        ref: ["TPI 5.4.1.1#facility", "TPI 5.1.1#general"]
        answers:
          no: [{nextstate: "-"}]
          yes: []
      - task: Fetch the identity from the carrier and the rest from INFORM
        origin: text
        ref: TPI 5.4.1.1
      - label: Indicate
      - output: INFORM ind
        value: information
        ref: [TPI figure B.1, "TPI 4.2.5#report", TPI table 5]
      - nextstate: "-"
