# FE3, the authorized user's entity. Verification completes the identities of the message
# and, for a request, finds the SwMI that manages them.
sdl: 1
process: FE_3
ref: PC 5.2.5
origin: text
variables:
  message: signal
  subscribers: list of Identity
  definitions: list of Definition
  home: pid
  unfit: bool
start:
  - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: DEFINE req
        into: message
        ref: [PC 5.2.5#request, PC 5.3.4.1#define, PC 4.2.1#offer]
        do:
          - task: Verification
          - decision: Fits in one PDU
            value: "!unfit"
            origin: added
            note: A request that cannot be encoded would otherwise get no answer.
            answers:
              true: []
              false:
                - output: DEFINE ind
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
        ref: [PC 5.2.5#request, PC 5.3.4.1#interrogate, PC 4.2.5#offer]
        do:
          - task: Verification
          - decision: Fits in one PDU
            value: "!unfit"
            origin: added
            note: A request that cannot be encoded would otherwise get no answer.
            answers:
              true: []
              false:
                - output: INTERROGATE ind
                  with: {range: in.range, subscribers: subscribers, result: parameters_not_valid}
                - nextstate: "-"
          - output: INTERROGATE
            with: {range: in.range, subscribers: subscribers}
            to: home
          - nextstate: "-"

      - input: DEFINE ACK
        into: message
        ref: [PC 5.2.5#answer, PC 4.2.2#report]
        do:
          - task: Verification
          - output: DEFINE ind
            with: {range: in.range, subscribers: subscribers, activated: in.activated, result: in.result}
          - nextstate: "-"

      - input: INTERROGATE ACK
        into: message
        ref: [PC 5.2.5#answer, PC 4.2.6#report]
        do:
          - task: Verification
          - output: INTERROGATE ind
            with:
              range: in.range
              subscribers: subscribers
              result: in.result
              activated: in.activated
              definitions: in.definitions
              deliver: in.deliver
              acknowledge: in.acknowledge
          - nextstate: "-"
