# FE21, the entity of the home SwMI. The sender of a PDU is the user who sent it.
# A request is accepted if it is for any of its identities; each different result has a reply of its own.
sdl: 1
types:
  - struct: Addressed ASSIGN
    ref: PPC 5.3.2.2
    origin: text
    fields: {to: pid, PDU: ASSIGN}
process: FE_21
ref: [PPC figure 6, PPC figure 5]
variables:
  accepted: bool
  define acks: list of DEFINE ACK
  assigns: list of Addressed ASSIGN
  interrogate acks: list of INTERROGATE ACK
  withdraw acks: list of WITHDRAW ACK
  affected: list of pid
  change: {type: int, note: "The host's number for a definition whose ASSIGNs are to be acknowledged, or now have been; 0 for none."}
  repeating: {type: bool, note: Distribution is to give only the ASSIGNs of that change that are still unanswered.}
timers:
  Repeat: {params: {change: int, attempt: int}}
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: IDLE
states:
  - state: IDLE
    transitions:
      - input: DEFINE
        ref: [PPC figure 6, PPC 5.2.3.1, PPC 5.3.2.1]
        do:
          - task: Definition
            ref: [PPC figure 6, PPC 5.2.3.1#save+deactivate+at-once, PPC 5.3.2.1#authorized+valid, PPC 5.3.2.2#change+services]
            with: {request: in, user: sender}
          - decision: Accepted
            value: accepted
            answers:
              true:
                - for: ack
                  in: define_acks
                  origin: text
                  ref: [PPC 5.2.3.1#acknowledge, PPC 5.3.2.1#reply, PPC 5.4.4]
                  do:
                    - output: DEFINE ACK
                      value: ack
                      to: sender
                      origin: figure
                      ref: [PPC figure 6, PPC 5.2.3.1#acknowledge, PPC 5.3.2.1#reply, PPC 5.4.4]
                      note: Positive ackn.
                - decision: Def_to_user_As
                  value: in.deliver
                  answers:
                    true:
                      - task: Distribution
                        ref: [PPC figure 6, PPC 5.3.2.2]
                      - for: delivery
                        in: assigns
                        origin: text
                        ref: [PPC 5.2.3.1#distribute, PPC 5.3.2.2#assign+target]
                        do:
                          - output: ASSIGN
                            value: delivery.PDU
                            to: delivery.to
                            origin: figure
                            ref: [PPC figure 6, PPC 5.2.3.1#distribute, PPC 5.3.2.2#assign+target]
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
                  origin: text
                  ref: [PPC 5.2.3.1#acknowledge, PPC 5.3.2.1#reply, PPC 5.4.4]
                  do:
                    - output: DEFINE ACK
                      value: ack
                      to: sender
                      origin: figure
                      ref: [PPC figure 6, PPC 5.2.3.1#acknowledge, PPC 5.3.2.1#reply, PPC 5.4.4]
                      note: Negative ackn.
                - nextstate: "-"

      - input: INTERROGATE
        ref: [PPC figure 6, PPC 5.2.3.1, PPC 5.3.2.3]
        do:
          - task: Interrogation
            ref: [PPC figure 6, PPC 5.3.2.3#fetch+authorized+served+all, PPC 4.2.6#flags+distribution]
            with: {request: in, user: sender}
          - decision: Accepted
            value: accepted
            excuse: {swapped: Both answers send the replies that Interrogation has made.}
            answers:
              true:
                - for: ack
                  in: interrogate_acks
                  origin: text
                  ref: [PPC 5.2.3.1#answer, PPC 5.3.2.3#separate]
                  do:
                    - output: INTERROGATE ACK
                      value: ack
                      to: sender
                      origin: figure
                      ref: [PPC figure 6, PPC 5.2.3.1#answer, PPC 5.3.2.3#separate]
                      note: Response to interrogation
                - nextstate: "-"
              false:
                - for: ack
                  in: interrogate_acks
                  origin: text
                  ref: [PPC 5.2.3.1#answer, PPC 5.3.2.3#separate]
                  do:
                    - output: INTERROGATE ACK
                      value: ack
                      to: sender
                      origin: figure
                      ref: [PPC figure 6, PPC 5.2.3.1#answer, PPC 5.3.2.3#separate, PPC-S1 4.2.3.1.4]
                      note: Rejection indication
                - nextstate: "-"

      - input: ASSIGN ACK
        ref: [PPC 5.3.2.2#acknowledge, PPC 5.4.2]
        origin: text
        erratum: ppc-management-figures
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

      - input: WITHDRAW
        ref: [PPC 5.2.3.1#withdraw, PPC 5.4.9]
        origin: text
        erratum: ppc-management-figures
        do:
          - task: Withdrawal
            with: {request: in, user: sender}
            erratum: ppc-withdrawn
          - for: ack
            in: withdraw_acks
            ref: [PPC 5.2.3.1#withdrawn, PPC 5.4.10]
            do:
              - output: WITHDRAW ACK
                value: ack
                to: sender
          - decision: To be delivered
            value: accepted && in.deliver
            excuse: {connective: Only a withdrawal that is accepted and to be delivered has users to locate.}
            answers:
              true:
                - task: Locate the affected users
                - for: user
                  in: affected
                  ref: PPC 5.4.7#use
                  do:
                    - output: REMOVE
                      with: {acknowledge: in.acknowledge}
                      to: user
                - nextstate: "-"
              false:
                - nextstate: "-"

      - input: REMOVE ACK
        note: The service is withdrawn whatever the user answers, and no PDU could report the answer.
        ref: PPC 5.4.8
        origin: text
        erratum: ppc-management-figures
        do:
          - nextstate: "-"

      - input: Repeat
        ref: PPC 5.3.2.2#acknowledge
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
    ref: PPC 5.3.2.2#acknowledge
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
