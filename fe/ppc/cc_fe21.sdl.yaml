# The call control that FE21 is collocated with: one instance for each pre-emptive call that this SwMI controls.
sdl: 1
process: CC_FE_21
ref: [PPC 6.4.2, PPC 5.2.4.0, PPC figure 7]
params: {call: Call}
variables: {plan: Plan, answered: bool}
timers:
  Time to pre-emption: {origin: text, ref: PPC-S1 4.2.2.2.1}
start:
  - nextstate: ANY-STATE

states:
  - state: ANY-STATE
    ref: [PPC figure 8, PPC 5.2.4.1]
    transitions:
      - input: U-SETUP
        do:
          - {assign: [call.priority = in.call_priority, answered = call.group], origin: text, ref: PPC 5.4.12.3}
          - decision: Setup_accepted
            ref: [PPC figure 8, PPC 5.2.4.1#accept]
            answers:
              false:
                - {label: REFUSED, origin: added, note: An undrawn path joins here.}
                - output: D-RELEASE
                  to: plan.ends.calling
                  ref: [PPC figure 8, PPC 5.2.4.1#accept, PPC-S1 4.2.3.2#cause]
                  with: {call_identifier: call.identifier, disconnect_cause: plan.refusal.cause, notification_indicator: plan.refusal.notification}
                - nextstate: "-"
              true: []
          - {task: Verify_priority, ref: [PPC figure 8, PPC 5.2.4.1#verify, PPC 5.3.3.1#check]}
          - {task: Reserve the called user, origin: text, ref: [PPC-S1 4.1.1#called, PPC-S1 4.4#external], erratum: ppc-protected-user}
          - decision: Called user protected
            value: plan.outlook == Outlook.refused
            origin: text
            ref: [PPC-S1 4.2.2.2.1#check, PPC-S1 4.2.2.2.2#check]
            answers:
              true: [{join: REFUSED}]
              false: []
          - decision: Dispatcher passed over
            value: present(plan.dispatcher)
            origin: text
            ref: PPC-S1 4.3.11#precedence+notify
            answers:
              true:
                - output: DISPATCHER-NOTIFICATION
                  with: {dispatcher: value(plan.dispatcher), calling: call.calling.identity, called: call.called, call_priority: call.priority}
              false: []
          - decision: Resources_available
            ref: [PPC figure 8, PPC 5.2.4.1#need]
            answers:
              false: [{join: RESOURCES-PRE-EMPTED}]
              true: []
          - decision: Parties available
            ref: [PPC figure 8, PPC 5.2.4.1#setup+state]
            answers:
              true:
                - output: D-SETUP
                  ref: [PPC figure 8, PPC 5.2.4.1#setup, PPC-S1 4.1.1#normal]
                  to: plan.ends.called
                  with: &setup
                    call_identifier: call.identifier
                    hook_method_selection: call.hook
                    simplex_duplex_selection: call.duplex
                    basic_service_information: call.service
                    call_priority: call.priority
                - nextstate: SETUP-STARTED
              false:
                - decision: Send_impending_ind
                  ref: [PPC figure 8, PPC 5.2.4.1#warn-called, PPC-S1 4.2.2.2.1#warn, PPC-S1 4.2.2.2.2#warn]
                  answers:
                    true:
                      - {output: IMPENDING-PRE-EMPTION, to: plan.warned, with: {time_to_pre_emption: call.warning}}
                      - &wait {call: Wait for the pre-emption, origin: text, ref: PPC-S1 4.2.2.2#warn, erratum: ppc-warning-wait}
                      - &still-due
                        decision: Pre-emption still due
                        value: plan.outlook == Outlook.due
                        origin: text
                        ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
                        answers:
                          false: [{join: OVERTAKEN}]
                          true: []
                    false: []
                - output: D-SETUP
                  note: Moves the called party to the new call.
                  ref: [PPC figure 8, PPC 5.2.4.1#setup, PPC-S1 4.2.2.2.1#connect, PPC-S1 4.2.2.2.2#transfer]
                  to: plan.ends.called
                  with: *setup
                - nextstate: PARTIES-PRE-EMPTED

  - state: PARTIES-PRE-EMPTED
    ref: [PPC figure 10, PPC 5.2.4.2]
    transitions:
      - input: U-ALERT
        do:
          - {assign: plan.accepted = true, origin: text}
          - join: PREVIOUS-CALL
      - input: U-CONNECT
        ref: [PPC figure 10, PPC 5.2.4.2#continue]
        do:
          - {assign: [plan.accepted = true, answered = true], origin: text}
          - join: PREVIOUS-CALL
      - input: U-DISCONNECT
        note: Names either the new call or the previous individual call.
        ref: [PPC figure 10, PPC 5.2.4.2#group]
        do:
          - {assign: plan.left = in.call_identifier, origin: text}
          - decision: SS-PPC call rejected
            answers:
              true:
                - {label: REJECTED, origin: added, note: An undrawn path joins here.}
                - output: D-RELEASE
                  origin: text
                  erratum: ppc-rejected-call
                  ref: PPC 5.2.4.2#rejected
                  to: plan.ends.calling
                  with: {call_identifier: call.identifier, disconnect_cause: in.disconnect_cause}
                - nextstate: IDLE
              false: [{join: PREVIOUS-CALL}]
      - when: plan.due
        priority: 1
        origin: text
        erratum: ppc-several-previous-calls
        do:
          - join: PREVIOUS-CALL

  - state: SETUP-STARTED
    ref: PPC 5.2.4.3#complete
    origin: text
    erratum: ppc-undrawn-processes
    transitions:
      - input: U-ALERT
        do:
          - nextstate: "-"
      - input: U-CONNECT
        do:
          - assign: answered = true
          - nextstate: "-"
      - input: U-DISCONNECT
        do:
          - decision: For the new call
            value: in.call_identifier == call.identifier
            answers:
              true: [{join: REJECTED}]
              false: [{nextstate: "-"}]

  - state: [SETUP-STARTED, PARTIES-PRE-EMPTED]
    ref: [PPC 5.2.4.3#connect, PPC 5.4.12.1]
    origin: text
    transitions:
      - when: answered
        note: A group call needs no answer, and does not wait for members that have yet to leave their calls.
        priority: 2
        do:
          - assign: answered = false
          - output: D-CONNECT
            to: plan.ends.calling
            with:
              call_identifier: call.identifier
              hook_method_selection: call.hook
              simplex_duplex_selection: call.duplex
              call_ownership: call.group
              call_priority: call.priority
          - nextstate: "-"

  - state: IDLE
    ref: PPC figure 10

  - state: "*"
    origin: added
    note: The figures do not show what basic call control tells the entity.
    transitions:
      - input: RESOURCE-FREED
        do:
          - nextstate: "-"
      - input: CALL-ENDED
        do:
          - stop

connectors:
  - connector: RESOURCES-PRE-EMPTED
    ref: [PPC figure 9, PPC 5.2.4.1]
    do:
      - {task: Determine the call to pre-empt, origin: text, ref: [PPC 5.2.4.1#victim, PPC-S1 4.1.1#victim], erratum: ppc-channel-before-user}
      - decision: No call can be pre-empted
        value: plan.outlook == Outlook.refused
        origin: text
        ref: PPC-S1 4.2.3.2#protected
        erratum: ppc-no-victim
        answers:
          true: [{join: REFUSED}]
          false: []
      - decision: Individ. call
        ref: [PPC figure 9, PPC 5.2.4.1#warn-victim+release, PPC 4.3.3, PPC-S1 4.2.2.2#immediate]
        answers:
          true:
            - decision: Send_impending_ind
              answers:
                true:
                  - {output: IMPENDING-PRE-EMPTION, to: plan.warned, with: {time_to_pre_emption: call.warning}}
                  - *wait
                  - *still-due
                false: []
            - {task: Take the channel, origin: text, ref: [PPC 5.2.4.1#release, PPC-S1 4.1.1#hand-over]}
            - output: D-RELEASE
              note: For both participants.
              to: plan.victim.released
              with: &pre-empted {call_identifier: plan.victim.call, disconnect_cause: pre_emptive_use_of_resource}
          false:
            - decision: Send_impending_ind
              answers:
                true:
                  - {output: IMPENDING-PRE-EMPTION, to: plan.warned, with: {time_to_pre_emption: call.warning}}
                  - *wait
                  - *still-due
                false: []
            - {task: Take the channel, origin: text, ref: [PPC 5.2.4.1#release, PPC-S1 4.1.1#hand-over]}
            - output: D-RELEASE
              note: For the parties that lose the channel.
              to: plan.victim.released
              with: *pre-empted
            - decision: Inform of pre-empted party
              ref: [PPC figure 9, PPC 5.2.4.1#inform]
              answers:
                true:
                  - output: USER_PRE_EMPTED
                    note: For those who stay in the call.
                    to: plan.victim.remaining
                    with: {parties: plan.pre_empted}
                false: []
      - {label: PARTIES, origin: added, note: An undrawn path joins here.}
      - decision: Parties_available
        ref: [PPC figure 9, PPC 5.2.4.1#warn-called+setup+state]
        answers:
          true:
            - {output: D-SETUP, to: plan.ends.called, with: *setup}
            - nextstate: SETUP-STARTED
          false:
            - decision: Send_impending_ind
              answers:
                true:
                  - {output: IMPENDING-PRE-EMPTION, to: plan.warned, with: {time_to_pre_emption: call.warning}}
                  - *wait
                  - *still-due
                false: []
            - output: D-SETUP
              note: Moves the called party to the new call.
              to: plan.ends.called
              with: *setup
            - nextstate: PARTIES-PRE-EMPTED

  - connector: PREVIOUS-CALL
    note: The point where the three inputs of the figure meet.
    ref: [PPC figure 10, PPC 5.2.4.2]
    do:
      - {task: Take the called user, origin: text}
      - decision: Previous call still there
        value: plan.outlook == Outlook.due
        origin: text
        answers:
          false: [{join: NEXT-CALL}]
          true: []
      - decision: Pre-empted call individ. call
        answers:
          true:
            - output: D-RELEASE
              note: For both participants of the previous call.
              ref: [PPC figure 10, PPC 5.2.4.2#clear-previous, PPC-S1 4.1.1#individual, PPC-S1 4.3.17#on-hold]
              to: plan.victim.released
              with: *pre-empted
          false:
            - for: participant
              in: plan.removed
              origin: text
              ref: [PPC-S1 4.1.1#owner+member, PPC 4.3.3]
              erratum: ppc-group-owner
              do:
                - {output: D-RELEASE, to: participant, with: *pre-empted}
            - decision: USER-PRE-EMPTED sent
              ref: [PPC figure 10, PPC 5.2.4.2#inform]
              answers:
                true:
                  - {output: USER-PRE-EMPTED, to: plan.victim.remaining, with: {parties: plan.pre_empted}}
                false: []
      - {label: NEXT-CALL, origin: added, note: An undrawn path joins here.}
      - decision: More previous calls
        value: len(plan.pending) > 0
        origin: text
        erratum: ppc-several-previous-calls
        answers:
          true: [{nextstate: PARTIES-PRE-EMPTED}]
          false: []
      - nextstate: SETUP-STARTED

  - connector: OVERTAKEN
    note: During the warning the victim cleared, or a stronger call got in the way.
    origin: text
    ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21]
    do:
      - decision: Refused meanwhile
        value: plan.outlook == Outlook.refused
        answers:
          true: [{join: REFUSED}]
          false: [{join: PARTIES}]

procedures:
  - procedure: Wait for the pre-emption
    origin: text
    ref: [PPC-S1 4.2.2.2#warn, PPC-S1 4.2.2.2.1#warn+notify-caller]
    erratum: ppc-warning-wait
    start:
      - for: party
        in: plan.also_warned
        do:
          - {output: IMPENDING-PRE-EMPTION, to: party, with: {time_to_pre_emption: call.warning}}
      - {set: Time to pre-emption, after: plan.time}
      - nextstate: WARNED
    states:
      - state: WARNED
        save: "*"
        transitions:
          - input: Time to pre-emption
            do:
              - task: Review the pre-emption
              - return
          - input: RESOURCE-FREED
            do:
              - task: Review the pre-emption
              - decision: Still in the way
                value: plan.outlook == Outlook.due
                answers:
                  true: [{nextstate: "-"}]
                  false:
                    - reset: Time to pre-emption
                    - return
          - input: CALL-ENDED
            origin: added
            note: The caller has given up, so nobody is pre-empted.
            do:
              - stop
