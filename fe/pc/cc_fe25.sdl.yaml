# The call control that FE25 is collocated with: one instance for each ordinary call that another SwMI controls.
sdl: 1
process: CC_FE_25
batch: true
ref: PC 5.2.7
origin: text
params: {call: Call}
variables: {ends: Ends, refusal: Refusal, done: {type: bool, note: The last task succeeded.}}
start:
  - nextstate: ANY-STATE

states:
  - state: ANY-STATE
    ref: PC 5.2.7.1
    transitions:
      - input: ISI-SETUP
        do:
          - {assign: call.priority = in.priority, ref: PC 5.3.3.1#fe25, note: FE25 changes no priority.}
          - {task: Request accepted, shown: Rank and check the request, into: done, origin: added, note: The call gets its retention value here.}
          - decision: It can be served
            value: done
            origin: added
            note: Only this SwMI knows whether the called user is free.
            answers:
              false: [{join: REFUSED}]
              true: []
          - &seize {task: Channel seized, shown: Seize a free channel, into: done, origin: added, note: Unless the call has one., erratum: pc-queue}
          - decision: The call has a channel
            value: done
            origin: added
            note: The call may have to queue.
            erratum: pc-queue
            answers:
              false: [{call: Wait for a channel}]
              true: []
          - task: Called parties engaged
            shown: Join the free called parties to the call
            into: done
            origin: added
            note: Busy members of a group are left out.
          - decision: Called party was free
            value: done
            origin: added
            note: The called user may have become busy while the call queued.
            answers:
              false: [{join: REFUSED}]
              true: []
          - output: D-SETUP
            ref: PC 5.2.7.1#setup
            to: ends.called
            with:
              call_identifier: call.identifier
              hook_method_selection: call.hook
              simplex_duplex_selection: call.duplex
              basic_service_information: call.service
              call_priority: call.priority
          - {nextstate: SETUP-STARTED, ref: PC 5.2.7.1#state}

  - state: SETUP-STARTED
    ref: PC 5.2.7.2
    transitions:
      - input: U-CONNECT
        note: Basic call control completes the set-up.
        do:
          - nextstate: "-"

  - state: "*"
    origin: added
    note: The text does not say what basic call control tells the entity.
    transitions:
      - input: RESOURCE-FREED
        do:
          - nextstate: "-"
      - input: CALL-ENDED
        do:
          - stop

connectors:
  - connector: REFUSED
    ref: PC 5.2.7.1
    do:
      - output: D-RELEASE
        to: ends.calling
        with: {call_identifier: call.identifier, disconnect_cause: refusal.cause, notification_indicator: refusal.notification}
      - nextstate: "-"

procedures:
  - procedure: Wait for a channel
    ref: PC 3.1
    origin: added
    note: The standard says that priority decides who is served in congestion, and not how.
    erratum: pc-queue
    start:
      - task: Join the queue
      - {output: D-INFO, to: ends.calling, with: {call_identifier: call.identifier, call_status: Call_status.queued}}
      - nextstate: QUEUED
    states:
      - state: QUEUED
        transitions:
          - input: RESOURCE-FREED
            do:
              - *seize
              - decision: The call has a channel
                value: done
                answers:
                  true: [return]
                  false: [{nextstate: "-"}]
          - input: CALL-ENDED
            do:
              - stop
