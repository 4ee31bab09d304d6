# The call control that FE21 is collocated with: one instance for each pre-emptive call that this SwMI controls.
sdl: 1
process: CC_FE_21
batch: true
ref: [PPC 6.4.2, PPC 5.2.4.0, PPC figure 7]
params: {call: Call}
variables: {plan: Plan, answered: bool}
timers:
  Time to pre-emption: {origin: text, ref: PPC-S1 4.2.2.2.1}
start:
  origin: added
  note: The figure has no start symbol.
  do:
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
          - &review {task: Review the pre-emption, origin: text, ref: [PPC-S1 4.1.1#normal+called]}
          - &ask
            decision: Other SwMIs to be asked ahead
            value: plan.ask && plan.outlook != Outlook.refused
            origin: added
            note: They may refuse.
            erratum: ppc-ask-ahead
            answers:
              true: [{call: Ask the other SwMIs}]
              false: []
          - decision: Refused meanwhile
            value: plan.outlook == Outlook.refused
            origin: text
            ref: PPC-S1 4.3.21
            answers:
              true: [{join: REFUSED}]
              false: []
          - decision: Parties available
            ref: [PPC figure 8, PPC 5.2.4.1#setup+state]
            answers:
              true:
                - &name-the-late {call: Name the members who come later, origin: added, note: The D-SETUP is not for them., erratum: ppc-idle-members}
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
                - *name-the-late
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

  - state: [SETUP-STARTED, PARTIES-PRE-EMPTED]
    ref: PPC-S1 4.2.2.2.2
    origin: added
    note: A busy member joins when its call has ended or its time is up.
    erratum: ppc-idle-members
    transitions:
      - input: Time to pre-emption
        do:
          - assign: plan.notice = Notice.over
            excuse: {constant: "Nobody is warned once the call is offered, so all that counts is that the time no longer runs."}
          - join: LATE-MEMBERS
      - input: RESOURCE-FREED
        do:
          - join: LATE-MEMBERS

  - state: IDLE
    ref: PPC figure 10

  - state: [ANY-STATE, IDLE]
    origin: added
    note: The call has been refused.
    transitions:
      - input: [RESOURCE-FREED, Time to pre-emption]
        do:
          - nextstate: "-"

  - state: "*"
    origin: added
    note: The figures do not show what basic call control tells the entity.
    transitions:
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
      - *review
      - *ask
      - *still-due
      - decision: That call ends anyway
        value: plan.victim.ending
        origin: added
        note: Its caller has left it for this one.
        erratum: ppc-forsaken-call
        answers:
          true:
            - task: Take the channel
            - {output: D-RELEASE, to: plan.victim.released, with: {call_identifier: plan.victim.call, disconnect_cause: plan.victim.cause}}
            - join: PARTIES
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
      - {assign: ["plan.victim = Victim{}", plan.spared = false], origin: added, note: The call has its channel.}
      - *review
      - decision: Parties_available
        ref: [PPC figure 9, PPC 5.2.4.1#warn-called+setup+state]
        answers:
          true:
            - *name-the-late
            - {output: D-SETUP, to: plan.ends.called, with: *setup}
            - nextstate: SETUP-STARTED
          false:
            - decision: Send_impending_ind
              answers:
                true:
                  - {output: IMPENDING-PRE-EMPTION, to: plan.warned, with: {time_to_pre_emption: call.warning}}
                  - *wait
                  - *still-due
                false:
                  - decision: Their time is still running
                    value: plan.notice == Notice.running
                    origin: added
                    note: They were warned together with the channel's users, who have cleared early.
                    erratum: ppc-one-warning
                    answers:
                      true:
                        - {call: Wait for the pre-emption, with: {warned: true}}
                        - *still-due
                      false: []
            - *name-the-late
            - output: D-SETUP
              note: Moves the called party to the new call.
              to: plan.ends.called
              with: *setup
            - nextstate: PARTIES-PRE-EMPTED

  - connector: PREVIOUS-CALL
    origin: added
    note: The point where the three inputs of the figure meet. The figure draws a line, and no connector.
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
        origin: figure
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
      - {nextstate: SETUP-STARTED, origin: figure}

  - connector: LATE-MEMBERS
    ref: PPC-S1 4.2.2.2.2
    origin: added
    note: Offers the call to the members whose turn has come.
    erratum: ppc-idle-members
    do:
      - decision: Any to come
        value: len(plan.later) > 0
        answers:
          false: [{nextstate: "-"}]
          true: []
      - task: Review the pre-emption
      - for: member
        in: plan.ready
        do:
          - {output: D-SETUP, to: member, with: *setup}
      - {output: OFFER-LATER, to: plan.ends.called, with: {call_identifier: call.identifier, members: plan.later}}
      - join: NEXT-CALL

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
    params:
      warned: {type: bool, note: The time is running already.}
    start:
      - decision: Warned already
        value: warned
        answers:
          true: []
          false:
            - for: party
              in: plan.also_warned
              erratum: ppc-one-warning
              do:
                - {output: IMPENDING-PRE-EMPTION, to: party, with: {time_to_pre_emption: call.warning}}
            - {set: Time to pre-emption, after: plan.time}
            - assign: plan.notice = Notice.running
      - decision: Others can hear the call meanwhile
        value: plan.ahead
        origin: added
        note: Only the busy members of a group wait.
        erratum: ppc-idle-members
        answers:
          true:
            - task: Review the pre-emption
            - return
          false: []
      - decision: Staged set-up
        value: call.staged
        origin: added
        note: A rival set-up may be waiting to see what becomes of this one.
        answers:
          true: [{output: RESERVED, to: plan.ends.calling, with: {call_identifier: call.identifier}}]
          false: []
      - nextstate: WARNED
    states:
      - state: WARNED
        save: "*"
        transitions:
          - input: Time to pre-emption
            do:
              - assign: plan.notice = Notice.over
              - task: Review the pre-emption
              - return
          - input: RESOURCE-FREED
            do:
              - task: Review the pre-emption
              - decision: Still in the way
                value: plan.outlook == Outlook.due && !plan.ahead
                answers:
                  true: [{nextstate: "-"}]
                  false: []
              - decision: Warned users are still busy
                value: len(plan.pending) > 0
                erratum: ppc-one-warning
                answers:
                  true: []
                  false:
                    - reset: Time to pre-emption
                    - assign: plan.notice = Notice.over
                      excuse: {constant: "Nobody is left to warn, and the call is offered or refused before that can change."}
              - return
          - input: CALL-ENDED
            origin: added
            note: The caller has given up, so nobody is pre-empted.
            do:
              - stop

  - procedure: Ask the other SwMIs
    ref: [PPC-S1 4.2.2.2.1, PPC-S1 4.2.3.2]
    origin: added
    note: Nobody is warned or cleared for a call that another SwMI refuses, and the warnings of all SwMIs run together.
    erratum: ppc-ask-ahead
    start:
      - {output: CHECK-AHEAD, to: plan.ends.called, with: {call_identifier: call.identifier, call_priority: call.priority}}
      - nextstate: ASKING
    states:
      - state: ASKING
        save: "*"
        transitions:
          - input: GO-AHEAD
            do:
              - task: Review the pre-emption
              - return
          - input: CALL-ENDED
            do:
              - stop

  - procedure: Name the members who come later
    ref: PPC-S1 4.2.2.2.2
    origin: added
    note: Tells basic call control whom to leave out for now.
    erratum: ppc-idle-members
    start:
      - assign: plan.offered = true
      - decision: Any to come
        value: len(plan.later) > 0
        answers:
          true: [{output: OFFER-LATER, to: plan.ends.called, with: {call_identifier: call.identifier, members: plan.later}}]
          false: []
      - return
