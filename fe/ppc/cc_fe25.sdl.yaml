# The call control that FE25 is collocated with: one instance for each pre-emptive call that another SwMI controls.
sdl: 1
process: CC_FE_25
batch: true
ref: [PPC 5.2.7.0, PPC figure 15]
origin: text
erratum: ppc-undrawn-processes
params: {call: Call}
variables: {plan: Plan}
timers:
  Time to pre-emption: {ref: PPC-S1 4.2.2.2.1}
start:
  - nextstate: ANY-STATE

states:
  - state: ANY-STATE
    ref: PPC 5.2.7.1
    transitions:
      - input: ISI-SETUP
        do:
          - assign: [call.priority = in.priority, call.warning = in.warning]
            note: The priority, and whether to warn, are the controlling SwMI's to decide.
            ref: [PPC 5.3.3.1#fe25, PPC 5.2.7.1#warn-group]
          - {task: Reserve the called user, ref: [PPC-S1 4.2.2.2.1#check, PPC-S1 4.4#external], erratum: ppc-protected-user}
          - decision: Call refused
            value: plan.outlook == Outlook.refused
            answers:
              true: [{join: REFUSED}]
              false: []
          - decision: Resources available
            ref: PPC 5.2.7.1#need
            answers:
              false: [{join: RESOURCES-PRE-EMPTED}]
              true: [{join: PARTIES}]

  - state: PARTIES-PRE-EMPTED
    ref: PPC 5.2.7.2
    transitions:
      - input: [U-ALERT, U-CONNECT]
        do:
          - assign: plan.accepted = true
          - join: PREVIOUS-CALL
      - input: U-DISCONNECT
        ref: PPC 5.2.7.2#group
        do:
          - assign: plan.left = in.call_identifier
          - decision: For the new call
            value: in.call_identifier == call.identifier
            answers:
              true: [{join: REJECTED}]
              false: [{join: PREVIOUS-CALL}]
      - when: plan.due
        erratum: ppc-several-previous-calls
        do:
          - join: PREVIOUS-CALL

  - state: SETUP-STARTED
    ref: PPC 5.2.7.3
    transitions:
      - input: [U-ALERT, U-CONNECT]
        note: Basic call control completes the set-up.
        do:
          - nextstate: "-"
      - input: U-DISCONNECT
        do:
          - decision: For the new call
            value: in.call_identifier == call.identifier
            answers:
              true: [{join: REJECTED}]
              false: [{nextstate: "-"}]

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

  - state: ANY-STATE
    origin: added
    note: The call has been refused.
    transitions:
      - input: [RESOURCE-FREED, GO-AHEAD, Time to pre-emption]
        do:
          - nextstate: "-"

  - state: "*"
    origin: added
    note: The text does not say what basic call control tells the entity.
    transitions:
      - input: CALL-ENDED
        do:
          - stop

connectors:
  - connector: RESOURCES-PRE-EMPTED
    ref: PPC 5.2.7.1#victim+release
    do:
      - task: Determine the call to pre-empt
      - decision: No call can be pre-empted
        value: plan.outlook == Outlook.refused
        answers:
          true: [{join: REFUSED}]
          false: []
      - task: Review the pre-emption
      - call: Warn and wait
      - decision: Pre-emption of the channel
        value: plan.outlook
        answers:
          refused: [{join: REFUSED}]
          needless: [{join: PARTIES}]
          due: []
      - task: Take the channel
      - decision: That call ends anyway
        value: plan.victim.ending
        origin: added
        note: Its caller has left it for this one, or the group's home replaces it.
        erratum: ppc-forsaken-call
        answers:
          true:
            - {output: D-RELEASE, to: plan.victim.released, with: {call_identifier: plan.victim.call, disconnect_cause: plan.victim.cause}}
            - join: PARTIES
          false: []
      - output: D-RELEASE
        to: plan.victim.released
        with: {call_identifier: plan.victim.call, disconnect_cause: pre_emptive_use_of_resource}
      - call: Tell the remaining parties
      - join: PARTIES

  - connector: PARTIES
    ref: PPC 5.2.7.1#setup+state
    do:
      - task: Find the calls of the called users
      - call: Warn and wait
      - decision: Pre-emption of the called users
        value: plan.outlook
        answers:
          refused: [{join: REFUSED}]
          needless:
            - &name-the-late {call: Name the members who come later, origin: added, note: The D-SETUP is not for them., erratum: ppc-idle-members}
            - output: D-SETUP
              ref: [PPC 5.2.7.1#setup+state, PPC 5.3.3.1#fe25]
              to: plan.ends.called
              with: &setup
                call_identifier: call.identifier
                hook_method_selection: call.hook
                simplex_duplex_selection: call.duplex
                basic_service_information: call.service
                call_priority: call.priority
            - nextstate: SETUP-STARTED
          due:
            - *name-the-late
            - {output: D-SETUP, to: plan.ends.called, with: *setup}
            - nextstate: PARTIES-PRE-EMPTED

  - connector: PREVIOUS-CALL
    ref: PPC 5.2.7.2
    do:
      - task: Take the called user
      - decision: Previous call still there
        value: plan.outlook == Outlook.due
        answers:
          true:
            - output: D-RELEASE
              note: For the whole call, unless the user is a mere member.
              ref: [PPC 5.2.7.2#clear-previous, PPC-S1 4.1.1#owner+member]
              erratum: ppc-group-owner
              to: plan.victim.released
              with: {call_identifier: plan.victim.call, disconnect_cause: pre_emptive_use_of_resource}
            - call: Tell the remaining parties
          false: []
      - label: NEXT-CALL
      - decision: More previous calls
        value: len(plan.pending) > 0
        answers:
          true: [{nextstate: PARTIES-PRE-EMPTED}]
          false: [{nextstate: SETUP-STARTED}]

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

  - connector: REJECTED
    ref: PPC 5.2.4.2
    erratum: ppc-rejected-call
    do:
      - assign: plan.refusal.cause = in.disconnect_cause
      - join: REFUSED

  - connector: REFUSED
    ref: PPC-S1 4.2.3.2
    erratum: ppc-no-victim
    do:
      - output: D-RELEASE
        to: plan.ends.calling
        with: {call_identifier: call.identifier, disconnect_cause: plan.refusal.cause, notification_indicator: plan.refusal.notification}
      - nextstate: ANY-STATE

procedures:
  - procedure: Tell the remaining parties
    ref: [PPC 5.2.7.1#inform, PPC 5.2.7.2#inform]
    start:
      - decision: Inform of pre-empted party
        answers:
          true:
            - {output: USER-PRE-EMPTED, to: plan.victim.remaining, with: {parties: plan.pre_empted}}
          false: []
      - return

  - procedure: Warn and wait
    ref: [PPC 5.2.7.1#warn-victim+warn-called+warn-group, PPC-S1 4.2.2.2#warn]
    erratum: [ppc-warning-wait, ppc-one-warning]
    start:
      - decision: Send impending indication
        answers:
          false: []
          true:
            - {output: IMPENDING-PRE-EMPTION, to: plan.warned, with: {time_to_pre_emption: call.warning}}
            - for: party
              in: plan.also_warned
              do:
                - {output: IMPENDING-PRE-EMPTION, to: party, with: {time_to_pre_emption: call.warning}}
            - {set: Time to pre-emption, after: plan.time}
            - assign: plan.notice = Notice.running
            - task: Review the pre-emption
      - decision: Something to wait for
        value: &waiting >-
          plan.outlook != Outlook.refused &&
          (call.provisional || plan.notice == Notice.running && plan.outlook == Outlook.due && !plan.ahead)
        erratum: [ppc-ask-ahead, ppc-idle-members]
        answers:
          false: [return]
          true: []
      - decision: Staged set-up
        value: call.staged
        origin: added
        note: The controlling SwMI, or a rival set-up, may be waiting to see what becomes of this one.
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
              - join: REVIEW
          - input: GO-AHEAD
            origin: added
            note: The controlling SwMI has what it needs.
            erratum: ppc-ask-ahead
            do:
              - assign: call.provisional = false
              - join: REVIEW
          - input: RESOURCE-FREED
            do:
              - label: REVIEW
              - task: Review the pre-emption
              - decision: Still something to wait for
                value: *waiting
                answers:
                  true: [{nextstate: "-"}]
                  false: []
              - decision: The time has to run on
                value: len(plan.pending) > 0 || plan.notice != Notice.running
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
