# FE3, the authorized user's entity. Verification completes the identities of the message
# and, for a request, finds the SwMI that manages them.
sdl: 1
process: FE_3
ref: [PPC figure 12, PPC figure 11]
variables:
  message: signal
  subscribers: list of Identity
  definitions: list of Definition
  home: pid
  unfit: bool
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: DEFINE req
        into: message
        ref: [PPC figure 12, PPC 5.2.5#request, PPC 5.3.4.1#define, PPC 4.2.1#offer]
        do:
          - task: Verification
          - decision: Fits in one PDU
            value: "!unfit"
            origin: added
            note: A request that cannot be encoded would otherwise get no answer.
            answers:
              true: []
              false:
                - output: DEFINE-ACK con
                  with: {range: in.range, subscribers: subscribers, activated: in.activated, result: parameters_not_valid}
                - nextstate: "-"
          - output: DEFINE
            with:
              range: in.range
              subscribers: subscribers
              activated: in.activated
              definitions: definitions
              deliver: in.deliver
              acknowledge: in.deliver && in.acknowledge
            to: home
          - nextstate: "-"

      - input: INTERROGATE req
        into: message
        ref: [PPC figure 12, PPC 5.2.5#request, PPC 5.3.4.1#interrogate, PPC 4.2.5#offer]
        do:
          - task: Verification
          - decision: Fits in one PDU
            value: "!unfit"
            origin: added
            note: A request that cannot be encoded would otherwise get no answer.
            answers:
              true: []
              false:
                - output: INTERROGATE-ACK con
                  with: {range: in.range, subscribers: subscribers, result: parameters_not_valid}
                - nextstate: "-"
          - output: INTERROGATE
            with: {range: in.range, subscribers: subscribers}
            to: home
          - nextstate: "-"

      - input: DEFINE ACK
        into: message
        ref: [PPC figure 12, PPC 5.2.5#answer, PPC 4.2.2#report]
        do:
          - task: Verification
          - output: DEFINE-ACK con
            with: {range: in.range, subscribers: subscribers, activated: in.activated, result: in.result}
          - nextstate: "-"

      - input: INTERROGATE ACK
        into: message
        note: The figure misspells the name.
        ref: [PPC figure 12, PPC 5.2.5#answer, PPC 4.2.6#report]
        do:
          - task: Verification
          - output: INTERROGATE-ACK con
            with:
              range: in.range
              subscribers: subscribers
              result: in.result
              activated: in.activated
              definitions: in.definitions
              deliver: in.deliver
              acknowledge: in.acknowledge
          - nextstate: "-"

      - input: WITHDRAW req
        into: message
        ref: [PPC 5.2.5#withdraw, PPC 4.2.9#offer]
        origin: text
        erratum: ppc-management-figures
        do:
          - task: Verification
          - decision: Fits in one PDU
            value: "!unfit"
            origin: added
            note: A request that cannot be encoded would otherwise get no answer.
            answers:
              true: []
              false:
                - output: WITHDRAW con
                  with: {range: in.range, subscribers: subscribers, result: parameters_not_valid}
                - nextstate: "-"
          - output: WITHDRAW
            with: {range: in.range, subscribers: subscribers, deliver: in.deliver, acknowledge: in.deliver && in.acknowledge}
            to: home
          - nextstate: "-"

      - input: WITHDRAW ACK
        into: message
        ref: [PPC 5.2.5#withdrawn, PPC 4.2.10#report]
        origin: text
        erratum: ppc-management-figures
        do:
          - task: Verification
          - output: WITHDRAW con
            with: {range: in.range, subscribers: subscribers, result: in.result}
          - nextstate: "-"
