# Only the labels of figure B.5 were available. Every connection between its symbols is inferred from 5.4.5.
sdl: 1
process: Authorized user MS
ref: [TPI figure B.5, TPI B.5, TPI 5.3.5]
origin: figure
erratum: tpi-inferred-lines
variables:
  request: signal
  access priority: Access priority
  emergency access reserved: {type: bool, note: The radio keeps that access priority for emergency calls.}
  carriers: list of U-FACILITY
  refusals: {type: list of signal, note: Indications for what cannot be encoded.}
  indication: signal
start:
  origin: added
  note: No start symbol is among the figure's labels.
  do:
    - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: ACTIVATE req
        into: request
        ref: [TPI figure B.5, "TPI 4.2.2#accept+several", TPI table 2]
        do:
          - assign: access_priority = in.access_priority
            origin: text
          - join: Request
      - input: DEFINE req
        into: request
        ref: [TPI figure B.5, "TPI 4.2.4#accept+several", TPI table 4]
        do:
          - assign: access_priority = in.access_priority
            origin: text
          - join: Request
      - input: INTERROGATE req
        into: request
        ref: [TPI figure B.5, "TPI 4.2.7#accept+several", TPI table 7]
        do:
          - assign: access_priority = in.access_priority
            origin: text
          - join: Request
      - input: INTERROGATE BY NAME req
        into: request
        ref: [TPI figure B.5, "TPI 4.2.9#accept+several", TPI table 9]
        do:
          - assign: access_priority = in.access_priority
            origin: text
          - join: Request

      - input: D-FACILITY
        ref: [TPI figure B.5, "TPI 5.4.5.1#receive"]
        do:
          - for: pdu
            in: in.facility
            do:
              - task: Extract SS PDU and complement SSIs
                with: {pdu: pdu}
                ref: [TPI figure B.5, "TPI 5.4.5.1#complete", "TPI 5.4.5.2#causes"]
              - decision: D-FACILITY with
                answers:
                  ACTIVATE ACK:
                    - {output: ACTIVATE ind, value: indication, ref: [TPI figure B.5, "TPI 4.2.1#report", TPI table 1]}
                  DEFINE ACK:
                    - {output: DEFINE ind, value: indication, ref: [TPI figure B.5, "TPI 4.2.3#report", TPI table 3]}
                  INTERROGATE ACK:
                    - {output: INTERROGATE ind, value: indication, ref: [TPI figure B.5, "TPI 4.2.6#report", TPI table 6]}
                  INTERROGATE BY NAME ACK:
                    - {output: INTERROGATE BY NAME ind, value: indication, ref: [TPI figure B.5, "TPI 4.2.8#report", TPI table 8]}
                  reject SS PDU:
                    - {output: REJECT ind, value: indication, ref: [TPI figure B.5, "TPI 5.4.5.2#reject"]}
                  another PDU: []
          - nextstate: "-"

connectors:
  - connector: Request
    do:
      - task: Determine destination SwMI and possible use of SSI
        ref: [TPI figure B.5, "TPI 5.4.5.1#ssi+short-number"]
      - for: refusal
        in: refusals
        origin: added
        note: What cannot be encoded would otherwise get no answer.
        do:
          - {output: Management indications, value: refusal}
      - for: carrier
        in: carriers
        do:
          - decision: Access priority
            value: access_priority
            origin: text
            ref: ["TPI 4.3#access-priority", SS 7.3]
            answers:
              low: []
              high: [{output: PDU PRIORITY req, with: {priority: 4}}]
              emergency:
                - decision: Reserved for emergency calls
                  value: emergency_access_reserved
                  ref: "TPI 4.3#no-emergency"
                  erratum: tpi-emergency-access
                  answers:
                    true: [{output: PDU PRIORITY req, with: {priority: 4}}]
                    false: [{output: PDU PRIORITY req, with: {priority: 7}}]
          - output: U-FACILITY
            value: carrier
            ref: [TPI figure B.5, "TPI 5.4.5.1#send"]
      - nextstate: Idle
