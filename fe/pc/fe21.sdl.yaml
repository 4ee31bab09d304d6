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
  change: {type: int, note: "The host's number for a definition whose ASSIGNs are to be acknowledged, or now have been; 0 for none."}
  repeating: {type: bool, note: Distribution is to give only the ASSIGNs of that change that are still unanswered.}
timers:
  Repeat: {params: {change: int, attempt: int}}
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
                      - call: Await the acknowledgements
                        origin: added
                        note: See the procedure.
                        erratum: priority-assign-repeated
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
            excuse: {swapped: Both answers send the replies that Interrogation has made.}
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
                - for: attempt
                  in: 1..3
                  excuse: {constant 2: A fourth attempt is never set.}
                  origin: added
                  note: A change that is answered in full is not repeated.
                  erratum: priority-assign-repeated
                  do:
                    - {reset: Repeat, with: {change: change, attempt: attempt}}
                - nextstate: "-"
              false:
                - nextstate: "-"

      - input: Repeat
        ref: PC 5.3.2.2#acknowledge
        origin: added
        note: A user who missed the ASSIGN would otherwise keep the old priority.
        erratum: priority-assign-repeated
        do:
          - assign: [change = in.change, repeating = true]
          - task: Distribution
          - assign: repeating = false
          - for: delivery
            in: assigns
            do:
              - {output: ASSIGN, value: delivery.PDU, to: delivery.to}
          - nextstate: "-"

procedures:
  - procedure: Await the acknowledgements
    ref: PC 5.3.2.2#acknowledge
    origin: added
    note: What is unanswered goes out three more times, 30 s apart.
    erratum: priority-assign-repeated
    start:
      - decision: Any due
        value: change != 0
        answers:
          true:
            - for: attempt
              in: 1..3
              do:
                - {set: Repeat, after: attempt * 30s, with: {change: change, attempt: attempt}}
          false: []
      - return
