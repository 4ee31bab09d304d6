# The call control that FE21 is collocated with: one instance for each ordinary call that this SwMI controls.
sdl: 1
process: CC_FE_21
batch: true
ref: PC 5.2.4
origin: text
params: {call: Call}
variables: {ends: Ends, refusal: Refusal, done: {type: bool, note: The last task succeeded.}}
start:
  - nextstate: ANY-STATE

states:
  - state: ANY-STATE
    ref: PC 5.2.4.1
    transitions:
      - input: U-SETUP
        do:
          - assign: call.priority = in.call_priority
          - decision: Request accepted
            ref: PC 5.2.4.1#accept
            answers:
              false:
                - decision: Called party busy
                  value: refusal.cause == Disconnect_cause.called_party_busy
                  origin: added
                  note: The call may wait for the user, and then has its turn by the priority that it gets.
                  erratum: pc-queue
                  answers:
                    true: [{task: Verify priority}]
                    false: []
                - join: REFUSED
              true: []
          - {task: Verify priority, ref: [PC 5.2.4.1#verify, PC 5.3.3.1#check]}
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
            ref: PC 5.2.4.1#setup
            to: ends.called
            with:
              call_identifier: call.identifier
              hook_method_selection: call.hook
              simplex_duplex_selection: call.duplex
              basic_service_information: call.service
              call_priority: call.priority
          - decision: Group call
            value: call.group
            note: A group call needs no answer.
            ref: PC 5.2.4.2
            answers:
              true: [{join: CONNECTED}]
              false: [{nextstate: SETUP-STARTED, ref: PC 5.2.4.1#state}]

  - state: SETUP-STARTED
    ref: PC 5.2.4.2#complete+connect
    transitions:
      - input: U-CONNECT
        do:
          - label: CONNECTED
          - output: D-CONNECT
            to: ends.calling
            with:
              call_identifier: call.identifier
              hook_method_selection: call.hook
              simplex_duplex_selection: call.duplex
              call_ownership: call.group
              call_priority: call.priority
          - nextstate: SETUP-STARTED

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
    ref: PC 5.2.4.1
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
