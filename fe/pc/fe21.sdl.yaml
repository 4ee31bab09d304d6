# FE21, the entity of the home SwMI. The sender of a PDU is the user who sent it.
# A request is accepted if it is for any of its identities; each different result has a reply of its own.
sdl: 1
types:
  - struct: Addressed ASSIGN
    ref: PC 5.3.2.2
    origin: text
    fields: {to: pid, PDU: ASSIGN}
process: FE_21
ref: PC 5.2.3.1
origin: text
variables:
  accepted: bool
  define acks: list of DEFINE ACK
  assigns: list of Addressed ASSIGN
  interrogate acks: list of INTERROGATE ACK
start:
  - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: DEFINE
        ref: [PC 5.2.3.1, PC 5.3.2.1]
        do:
          - task: Definition
            ref: [PC 5.2.3.1#save+deactivate+at-once, PC 5.3.2.1#authorized+valid, PC 5.3.2.2#change+services]
            with: {request: in, user: sender}
          - decision: Accepted
            value: accepted
            answers:
              true:
                - for: ack
                  in: define_acks
                  ref: [PC 5.2.3.1#acknowledge, PC 5.3.2.1#reply, PC 5.4.4#separate]
                  do:
                    - output: DEFINE ACK
                      value: ack
                      to: sender
                - decision: To be delivered
                  value: in.deliver
                  answers:
                    true:
                      - task: Distribution
                        ref: PC 5.3.2.2
                      - for: delivery
                        in: assigns
                        ref: [PC 5.2.3.1#distribute, PC 5.3.2.2#assign+target]
                        do:
                          - output: ASSIGN
                            value: delivery.PDU
                            to: delivery.to
                      - nextstate: "-"
                    false:
                      - nextstate: "-"
              false:
                - for: ack
                  in: define_acks
                  ref: [PC 5.2.3.1#acknowledge, PC 5.3.2.1#reply, PC 5.4.4#separate]
                  do:
                    - output: DEFINE ACK
                      value: ack
                      to: sender
                - nextstate: "-"

      - input: INTERROGATE
        ref: [PC 5.2.3.1, PC 5.3.2.3]
        do:
          - task: Interrogation
            ref: [PC 5.3.2.3#fetch+authorized+served+all, PC 4.2.6#flags+distribution]
            with: {request: in, user: sender}
          - decision: Accepted
            value: accepted
            answers:
              true:
                - for: ack
                  in: interrogate_acks
                  ref: [PC 5.2.3.1#answer, PC 5.3.2.3#separate]
                  do:
                    - output: INTERROGATE ACK
                      value: ack
                      to: sender
                - nextstate: "-"
              false:
                - for: ack
                  in: interrogate_acks
                  ref: [PC 5.2.3.1#answer, PC 5.3.2.3#separate]
                  do:
                    - output: INTERROGATE ACK
                      value: ack
                      to: sender
                - nextstate: "-"

      - input: ASSIGN ACK
        ref: [PC 5.3.2.2#acknowledge, PC 5.4.2]
        do:
          - decision: Answers an ASSIGN
            with: {ack: in, user: sender}
            erratum: priority-assign-ack-identity
            answers:
              true:
                - task: Record the acknowledgement
                  with: {ack: in, user: sender}
                - nextstate: "-"
              false:
                - nextstate: "-"
