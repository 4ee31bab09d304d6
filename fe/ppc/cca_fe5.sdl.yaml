# The call control agent of a user to whom a pre-emptive call is made.
sdl: 1
process: CCA_FE_5
batch: true
ref: [PPC 6.9.2, PPC figure 18]
variables: {setup: D-SETUP, indication: TNCC-SETUP-ind}
start:
  origin: added
  note: The figure has no start symbol.
  do:
    - nextstate: ANY STATE
states:
  - state: ANY STATE
    ref: [PPC figure 19, PPC 5.2.9.1]
    transitions:
      - input: D-SETUP
        into: setup
        do:
          - {label: OFFERED, origin: added, note: An undrawn path joins here.}
          - {task: Describe the basic call, with: {address: sender}, origin: added, note: Fills in all but the priority.}
          - {output: TNCC-SETUP ind, value: indication, with: {call_priority: setup.call_priority}, ref: [PPC figure 19, PPC 5.2.9.1, PPC 4.3.2]}
          - nextstate: MT-CALL-SETUP
      - input: IMPENDING-PRE-EMPTION
        do:
          - {label: WARNED, origin: added, note: An undrawn path joins here.}
          - {output: IMPENDING-PRE-EMPTION ind, with: {time_to_pre_emption: in.time_to_pre_emption}}
          - nextstate: MT-CALL-SETUP
      - input: D-RELEASE
        ref: [PPC figure 20, PPC 5.2.9.2#leave]
        do:
          - {label: RELEASED, origin: added, note: An undrawn path joins here.}
          - {output: TNCC-RELEASE con, with: {call_identifier: in.call_identifier, cause: in.disconnect_cause}}
          - nextstate: "-"

  - state: [MT-CALL-SETUP, CALL ACTIVE]
    note: ANY STATE stands for these as well.
    ref: PPC 5.2.9.1
    origin: text
    erratum: ppc-setup-after-warning
    transitions:
      - input: D-SETUP
        into: setup
        do:
          - join: OFFERED
      - input: IMPENDING-PRE-EMPTION
        do:
          - join: WARNED
      - input: D-RELEASE
        ref: PPC 5.2.9.2
        do:
          - join: RELEASED

  - state: MT-CALL-SETUP
    ref: [PPC figure 20, PPC 5.2.9.2]
    transitions:
      - input: TNCC-SETUP-res
        do:
          - decision: Individual call
            value: setup.basic_service_information.communication == Communication.point_to_point
            answers:
              true:
                - decision: Already engaged in ind. call
                  value: in.previous_call != 0
                  ref: [PPC figure 20, PPC 5.2.9.2#disconnect]
                  answers:
                    true:
                      - output: U-DISCONNECT
                        note: Leaves the previous call.
                        with: {call_identifier: in.previous_call, disconnect_cause: pre_emptive_use_of_resource}
                    false: []
                - decision: on/off hook signalling
                  ref: [PPC figure 20, PPC 5.2.9.2#accept]
                  value: setup.hook_method_selection == Hook_method.hook
                  answers:
                    true:
                      - output: U-ALERT
                        with: {call_identifier: setup.call_identifier, simplex_duplex_selection: setup.simplex_duplex_selection}
                    false:
                      - output: U-CONNECT
                        with: {call_identifier: setup.call_identifier, simplex_duplex_selection: setup.simplex_duplex_selection}
                - nextstate: "-"
              false:
                - {output: CONFIGURE req, with: {call_identifier: setup.call_identifier, joined: true}, note: Stays within the radio., ref: [PPC figure 20, PPC 5.2.9.2#join]}
                - decision: Already engaged in ind. call
                  value: in.previous_call != 0
                  ref: [PPC figure 20, PPC 5.2.9.2#leave]
                  erratum: ppc-refused-group-call
                  answers:
                    true:
                      - output: U-DISCONNECT
                        note: Leaves the previous call.
                        with: {call_identifier: in.previous_call, disconnect_cause: pre_emptive_use_of_resource}
                      - nextstate: ANY STATE
                    false:
                      - nextstate: CALL ACTIVE
      - input: TNCC-RELEASE-req
        note: The user refuses the pre-emptive call.
        ref: [PPC figure 20, PPC 5.2.9.2#reject]
        do:
          - decision: Individual call
            value: setup.basic_service_information.communication == Communication.point_to_point
            origin: text
            ref: PPC 5.2.9.2#reject-group
            erratum: ppc-refused-group-call
            answers:
              false: [{nextstate: ANY STATE}]
              true: []
          - {output: U-DISCONNECT, with: {call_identifier: setup.call_identifier, disconnect_cause: refused_by_callee}}
          - nextstate: ANY STATE

  - state: "*"
    origin: added
    note: The release belongs to basic call control and is not drawn.
    transitions:
      - input: CALL-ENDED
        do:
          - decision: The last call offered
            value: in.call_identifier == setup.call_identifier
            answers:
              true: [{nextstate: ANY STATE}]
              false: [{nextstate: "-"}]
