# FE1, the served user's entity. The sender of a PDU from the SwMI is the address,
# the user's or a group's, to which it was sent.
sdl: 1
process: FE_1
ref: PC 5.2.1
origin: text
variables:
  subscriber: Identity
  concerned: {type: bool, initial: true}
  subscribers: list of Identity
  home: pid
start:
  - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: ASSIGN
        ref: [PC 5.2.1#assign, PC 4.2.3]
        do:
          - task: Read the address
            with: {address: sender}
            ref: PC table 3
            erratum: priority-assign-identity
          - decision: For this user or one of its groups
            value: concerned
            ref: PC 4.2.3#own
            answers:
              true: []
              false:
                - nextstate: "-"
          - output: ASSIGN ind
            with: {subscriber: subscriber, activated: in.activated, assignments: in.assignments, acknowledge: in.acknowledge}
          - nextstate: "-"

      - input: INTERROGATE ACK
        ref: [PC 5.2.1#answer, PC 4.2.6#report]
        do:
          - output: INTERROGATE ind
            with:
              range: in.range
              subscribers: in.subscribers
              result: in.result
              activated: in.activated
              definitions: in.definitions
              deliver: in.deliver
              acknowledge: in.acknowledge
          - nextstate: "-"

      - input: ASSIGN resp
        ref: [PC 5.2.1#acknowledge, PC 4.2.4#offer]
        do:
          - task: Find the home SwMI
            with: {subscribers: "[]Identity{in.subscriber}"}
            ref: SS 8.4.1
            erratum: priority-destination
          - output: ASSIGN ACK
            with: {activated: in.activated, assignments: in.assignments, result: in.result}
            to: home
          - nextstate: "-"

      - input: INTERROGATE req
        ref: [PC 5.2.1#interrogate, PC 5.3.1#interrogate, PC 4.2.5#offer]
        do:
          - task: Find the home SwMI
            with: {subscribers: in.subscribers}
            ref: SS 8.4.1
            erratum: priority-destination
          - decision: Fits in one PDU
            with: {range: in.range}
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
