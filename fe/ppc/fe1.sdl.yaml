# FE1, the served user's entity. The sender of a PDU from the SwMI is the address,
# the user's or a group's, to which it was sent.
sdl: 1
process: FE_1
ref: [PPC figure 2, PPC figure 1]
variables:
  subscriber: Identity
  concerned: {type: bool, initial: true}
  subscribers: list of Identity
  home: pid
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: ASSIGN
        ref: [PPC figure 2, PPC 5.2.1#assign, PPC 4.2.3]
        do:
          - task: Read the address
            with: {address: sender}
            origin: text
            ref: PPC table 3
            erratum: priority-assign-identity
          - decision: For this user or one of its groups
            value: concerned
            origin: text
            ref: PPC 4.2.3#own
            answers:
              true: []
              false:
                - nextstate: "-"
          - output: ASSIGN ind
            with: {subscriber: subscriber, activated: in.activated, assignments: in.assignments, acknowledge: in.acknowledge}
          - nextstate: "-"
            erratum: ppc-figure-2-asterisk

      - input: INTERROGATE ACK
        ref: [PPC figure 2, PPC 5.2.1#answer, PPC 4.2.6#report]
        do:
          - output: INTERROGATE-ACK con
            note: This figure writes conf, and figure 12 con.
            with:
              range: in.range
              subscribers: in.subscribers
              result: in.result
              activated: in.activated
              definitions: in.definitions
              deliver: in.deliver
              acknowledge: in.acknowledge
          - nextstate: "-"

      - input: ASSIGN-ACK resp
        ref: [PPC figure 2, PPC 5.2.1#acknowledge, PPC 4.2.4#offer]
        do:
          - task: Find the home SwMI
            with: {subscribers: "[]Identity{in.subscriber}"}
            origin: text
            ref: SS 8.4.1
            erratum: priority-destination
          - output: ASSIGN ACK
            with: {activated: in.activated, assignments: in.assignments, result: in.result}
            to: home
          - nextstate: "-"

      - input: INTERROGATE req
        ref: [PPC figure 2, PPC 5.2.1#interrogate, PPC 5.3.1#interrogate, PPC 4.2.5#offer]
        do:
          - task: Find the home SwMI
            with: {subscribers: in.subscribers}
            origin: text
            ref: SS 8.4.1
            erratum: priority-destination
          - decision: Fits in one PDU
            with: {range: in.range}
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

      - input: REMOVE
        ref: PPC 4.2.7#report
        origin: text
        erratum: ppc-management-figures
        do:
          - task: Read the address
            with: {address: sender}
            ref: PPC table 7
            erratum: priority-assign-identity
          - decision: For this user or one of its groups
            value: concerned
            ref: PPC 4.2.7#report
            answers:
              true: []
              false:
                - nextstate: "-"
          - output: REMOVE ind
            with: {subscriber: subscriber, acknowledge: in.acknowledge}
          - nextstate: "-"

      - input: REMOVE resp
        ref: PPC 4.2.8#offer
        origin: text
        erratum: ppc-management-figures
        do:
          - task: Find the home SwMI
            with: {subscribers: "[]Identity{in.subscriber}"}
            ref: SS 8.4.1
            erratum: priority-destination
          - output: REMOVE ACK
            with: {result: in.result}
            to: home
          - nextstate: "-"
