sdl: 1
private: true
ref: AI 14.7
origin: added
note: Just enough of a radio's basic call control to drive the agents of the services.
types:
  - enum: Role
    note: Which agent of which service has a part in a call.
    values: [ordinary caller, ordinary called, pre-emptive caller, pre-emptive called]
  - struct: Radio call
    note: A call as a radio knows it. The identifier is 0 if there is none.
    fields:
      identifier: int
      role: Role
      priority: int
      group: bool
      hook: Hook method
      duplex: Simplex duplex
      listen: {type: bool, note: The user did not ask to talk first.}
      first: {type: bool, note: The call was offered with the permission to talk.}
      missed: {type: signal, note: "The last word on who talks, while the user was not listening."}
process: Agent
batch: true
params:
  manual: {type: bool, note: The application accepts or refuses each call itself.}
  holds: {type: bool, ref: PPC-S1 4.3.17, note: The user holds an ordinary call to take a pre-emptive one.}
  identifies: {type: bool, ref: TPI 5.4.1.1, note: The radio shows who is talking.}
  gateway: {type: bool, ref: TPI 5.5, note: The user is outside TETRA and is served through a gateway.}
variables:
  current: Radio call
  offer: Radio call
  held: Radio call
  kept: {type: Radio call, erratum: ppc-forsaken-call, note: The call that the user stays in until an emergency call is sure to go ahead.}
  deferred: {type: optional D-SETUP, erratum: network-crossing-calls, note: "A pre-emptive call that crossed the user's own, and is taken if that fails."}
  deferred for: {type: pid, note: The address to which it was sent.}
  deferred floor: {type: signal, note: The last word on who talks in it.}
  asked: {type: TNCC-SETUP req, note: The last pre-emptive request.}
  previous: int
  left: {type: int, note: "A group call that the user has left in silence for a pre-emptive one, and that has yet to release the user."}
  alerted: {type: bool, note: The user whom this one calls is being alerted.}
  connected: {type: bool, note: The current call is connected.}
  displaced: {type: list of int, note: "Calls left for pre-emptive ones, whose release is still to come."}
timers:
  T303: {after: 60s, ref: AI table 14.3}
start:
  - decision: Served through a gateway
    value: gateway
    ref: TPI 5.5#gateway-served
    answers:
      true: [{create: Gateway}]
      false: []
  - nextstate: Idle

states:
  - state: [Idle, Calling, Answering, Active]
    transitions:
      - input: TNCC-SETUP req
        do:
          - decision: Priority in range
            value: in.call_priority >= 0 && in.call_priority <= 15
            answers:
              false:
                - {output: TNCC-RELEASE ind, with: {cause: service_unavailable}}
                - nextstate: "-"
              true: []
          - decision: The user presses again
            value: in == asked && current.role == Role.pre_emptive_caller && !connected && !alerted
            note: A new set-up would begin its warning anew.
            erratum: ppc-one-warning
            answers:
              true: [{nextstate: "-", excuse: {next state: A caller who is not connected is in Calling.}}]
              false: []
          - {call: Turn down the offer, with: {cause: called_party_busy}}
          - decision: An emergency
            value: in.call_priority == 15
            erratum: ppc-forsaken-call
            answers:
              false: [{call: Leave the kept call}]
              true:
                - decision: In a connected call
                  value: connected
                  answers:
                    true:
                      - {call: Forget, with: {ended: current}}
                      - assign: [kept = current, current.identifier = 0, connected = false]
                    false: []
          - {call: Hang up, with: {cause: user_request}}
          - assign: "current = Radio_call{priority: in.call_priority, group: in.group, listen: in.listen}"
          - decision: Pre-emptive
            value: in.call_priority >= 12
            answers:
              true:
                - assign: [current.role = pre_emptive_caller, asked = in]
                - {output: TNCC-SETUP req, value: in, via: PPC caller, with: {previous_call: kept.identifier}}
              false:
                - {output: TNCC-SETUP req, value: in, via: PC caller}
          - assign: alerted = false
          - output: CALL-STARTED
          - set: T303
          - nextstate: Requested

      - input: D-SETUP
        do:
          - decision: It has crossed a pre-emptive call of the user's
            value: >-
              in.call_priority >= 12 && current.identifier != 0 && current.role == Role.pre_emptive_caller && !alerted && !connected &&
              (in.call_priority < 14 || in.call_priority <= current.priority) && !present(deferred)
            erratum: network-crossing-calls
            answers:
              true:
                - assign: [deferred = in, deferred_for = sender, deferred_floor = absent]
                - {nextstate: "-", excuse: {next state: A caller who is not connected is in Calling.}}
              false: []
          - decision: Free to take it
            note: A call of the radio's own that is not yet connected may have crossed this one, unknown to the SwMI.
            value: >-
              current.identifier == 0 && offer.identifier == 0 ||
              in.call_priority >= 14 && (connected || in.call_priority > current.priority)
            answers:
              false:
                - {output: U-DISCONNECT, with: {call_identifier: in.call_identifier, disconnect_cause: called_party_busy}}
                - nextstate: "-"
              true: []
          - {call: Take the offer, with: {setup: in, address: sender}}
          - decision: Left to the application
            value: manual
            answers:
              true: [{nextstate: "-"}]
              false: [{join: ACCEPT}]

      - input: TNCC-SETUP res
        do:
          - decision: A call on offer
            value: offer.identifier != 0
            answers:
              true: [{join: ACCEPT}]
              false: [{nextstate: "-"}]

      - input: TNCC-RELEASE req
        do:
          - decision: A call on offer
            value: offer.identifier != 0
            answers:
              true: [{join: REFUSE}]
              false: []
          - decision: Cause given
            value: present(in.cause)
            answers:
              true: [{call: Hang up, with: {cause: value(in.cause)}}]
              false: [{call: Hang up, with: {cause: user_request}}]
          - join: RESUME

      - input: D-RELEASE
        do:
          - decision: Of the group call that was left
            value: in.call_identifier == left
            answers:
              true: [{assign: left = 0}]
              false: []
          - decision: Its call
            with: {identifier: in.call_identifier}
            answers:
              none: [{nextstate: "-"}]
              displaced:
                - assign: displaced = remove(displaced, in.call_identifier)
                - {output: D-RELEASE, value: in, via: PPC called}
                - nextstate: "-"
              offered:
                - {call: Forget, with: {ended: offer}}
                - assign: offer.identifier = 0
              held:
                - assign: held = Radio_call{}
              kept:
                - assign: kept = Radio_call{}
                - {output: TNCC-RELEASE con, with: {call_identifier: in.call_identifier, cause: in.disconnect_cause}}
                - {nextstate: "-", excuse: {next state: A call is kept only while the user's own is in Calling.}}
              deferred:
                - assign: deferred = absent
                - {nextstate: "-", excuse: {next state: A call is deferred only while the user's own is in Calling.}}
              current: [{join: RELEASED}]
          - {output: TNCC-RELEASE ind, with: {call_identifier: in.call_identifier, cause: in.disconnect_cause, notification: in.notification_indicator}}
          - nextstate: "-"

      - input: D-INFO
        do:
          - for: pdu
            in: in.facility
            do:
              - decision: SS PDU for
                with: {pdu: pdu, identifier: in.call_identifier}
                ref: [PPC 5.2.8, PPC 5.2.10, PPC 4.2.12]
                answers:
                  FE5:
                    - {output: IMPENDING-PRE-EMPTION, value: pdu, via: Called user}
                    - {output: IMPENDING-PRE-EMPTION, value: pdu, via: PPC called}
                  FE8:
                    - {output: IMPENDING-PRE-EMPTION, value: pdu, via: Pre-empted user}
                  FE9:
                    - {output: USER-PRE-EMPTED, value: pdu}
                  nobody: []
          - &pass-to-tpi
            decision: The radio shows who is talking
            value: identifies
            ref: TPI 5.4.1.1
            answers:
              true: [{output: TPI carriers, value: in, via: Listener}]
              false: []
          - decision: News of a call
            value: present(in.call_status) || present(in.notification_indicator)
            answers:
              true:
                - {output: TNCC-NOTIFY ind, with: {call_identifier: in.call_identifier, status: in.call_status, notification: in.notification_indicator}}
              false: []
          - nextstate: "-"

      - input: IMPENDING-PRE-EMPTION ind
        note: From the called user's agent. The application hears it once, from FE5.
        do:
          - nextstate: "-"

      - input: D-CALL PROCEEDING
        note: The answer to a request that the radio has given up.
        do:
          - {output: U-DISCONNECT, with: {call_identifier: in.call_identifier, disconnect_cause: timer_expiry}}
          - nextstate: "-"

      - input: D-ALERT
        do:
          - &of-the-call
            decision: Of the current call
            value: in.call_identifier == current.identifier && current.identifier != 0
            answers:
              false: [{nextstate: "-"}]
              true: []
          - assign: alerted = true
          - call: Turn down the deferred call
          - {output: TNCC-ALERT ind, with: {call_identifier: in.call_identifier}}
          - nextstate: "-"
      - input: D-CONNECT
        do:
          - decision: For the group's present call
            value: present(in.basic_service_information) && in.call_identifier != current.identifier
            erratum: network-second-emergency
            answers:
              false:
                - *of-the-call
                - decision: Connected already
                  value: connected
                  answers:
                    true: [{nextstate: "-"}]
                    false: []
                - {assign: current.group = in.call_ownership, note: A group call may have been diverted to a dispatcher.}
              true:
                - decision: The user still asks for it
                  value: current.identifier != 0 && current.group && !connected
                  answers:
                    false:
                      - {output: U-DISCONNECT, with: {call_identifier: in.call_identifier, disconnect_cause: user_request}}
                      - nextstate: "-"
                    true: []
                - {output: U-DISCONNECT, with: {call_identifier: current.identifier, disconnect_cause: user_request}}
                - assign: current.identifier = in.call_identifier
                - decision: It was on hold
                  value: held.identifier == current.identifier
                  answers:
                    true: [{assign: "held = Radio_call{}"}]
                    false: []
                - decision: It is on offer too
                  value: offer.identifier == current.identifier
                  answers:
                    true: [{call: Forget, with: {ended: offer}}, {assign: offer.identifier = 0}]
                    false: []
                - decision: The floor is wanted and free
                  value: "!current.listen && in.transmission_grant == Transmission_grant.not_granted"
                  answers:
                    true: [{output: U-TX DEMAND, with: {call_identifier: current.identifier}}]
                    false: []
          - call: Leave the kept call
          - call: Turn down the deferred call
          - decision: Pre-emptive
            value: current.role == Role.pre_emptive_caller
            answers:
              true: [{output: D-CONNECT, value: in, via: PPC caller}]
              false: [{output: D-CONNECT, value: in, via: PC caller}]
          - *pass-to-tpi
          - join: CONNECTED
      - input: D-CONNECT ACKNOWLEDGE
        do:
          - *of-the-call
          - *pass-to-tpi
          - {output: TNCC-COMPLETE con, with: {call_identifier: in.call_identifier, grant: in.transmission_grant}}
          - join: CONNECTED
      - input: D-TX GRANTED
        do:
          - decision: Granted in a call on hold or on offer
            value: (in.call_identifier == held.identifier || in.call_identifier == offer.identifier) && in.transmission_grant == Transmission_grant.granted
            answers:
              true: [{output: U-TX CEASED, with: {call_identifier: in.call_identifier}}]
              false: []
          - {call: Hear of the floor, with: {identifier: in.call_identifier, pdu: in}}
          - nextstate: "-"
      - input: D-TX INTERRUPT
        do:
          - {call: Hear of the floor, with: {identifier: in.call_identifier, pdu: in}}
          - nextstate: "-"
      - input: D-TX CEASED
        do:
          - {call: Hear of the floor, with: {identifier: in.call_identifier, pdu: in}}
          - nextstate: "-"

  - state: Requested
    note: The call has no identifier yet, so all else waits for the SwMI's first answer.
    save: "*"
    transitions:
      - input: D-CALL PROCEEDING
        do:
          - reset: T303
          - assign: current.identifier = in.call_identifier
          - nextstate: Calling
      - input: D-RELEASE
        provided: in.call_identifier == 0
        do:
          - reset: T303
          - join: RELEASED
      - input: T303
        do:
          - {output: TNCC-RELEASE ind, with: {cause: timer_expiry}}
          - {call: Forget, with: {ended: current}}
          - join: RESUME

  - state: Calling
    erratum: ppc-forsaken-call
    transitions:
      - input: TNCC-TX req
        do:
          - &a-call-is-kept
            decision: A call is kept
            value: kept.identifier != 0
            answers:
              true: []
              false: [{nextstate: "-"}]
          - {output: U-TX DEMAND, with: {call_identifier: kept.identifier, TX_demand_priority: in.priority}}
          - nextstate: "-"
      - input: TNCC-TX-CEASE req
        do:
          - *a-call-is-kept
          - {output: U-TX CEASED, with: {call_identifier: kept.identifier}}
          - nextstate: "-"

  - state: Answering
    transitions:
      - input: TNCC-COMPLETE req
        do:
          - output: U-CONNECT
            with: {call_identifier: current.identifier, hook_method_selection: current.hook, simplex_duplex_selection: current.duplex}
          - nextstate: "-"

  - state: Active
    transitions:
      - input: TNCC-TX req
        do:
          - {output: U-TX DEMAND, with: {call_identifier: current.identifier, TX_demand_priority: in.priority}}
          - nextstate: "-"
      - input: TNCC-TX-CEASE req
        do:
          - {output: U-TX CEASED, with: {call_identifier: current.identifier}}
          - nextstate: "-"

connectors:
  - connector: ACCEPT
    do:
      - assign: previous = 0
      - decision: The current call is
        ref: [PPC 5.2.9.2#release, PPC 6.9.0, PPC-S1 4.3.17#no-hold]
        answers:
          none: []
          put on hold:
            - {call: Forget, with: {ended: current}}
            - assign: held = current
            - output: U-TX CEASED
              ref: PPC-S1 4.2.2.2.2
              note: The others must not wait for a talker who is away. The SwMI knows whether this user is one.
              with: {call_identifier: held.identifier}
          left:
            - {call: Forget, with: {ended: current}}
            - call: Own up to leaving
            - assign: left = current.identifier
          to be released:
            - {call: Forget, with: {ended: current}}
            - assign: displaced = append(displaced, current.identifier)
            - decision: Individual call
              value: "!current.group"
              answers:
                true: [{assign: previous = current.identifier}]
                false:
                  - output: U-DISCONNECT
                    note: A group call must not outlive its owner, even if the new call ends before it has been pre-empted.
                    with: {call_identifier: current.identifier, disconnect_cause: pre_emptive_use_of_resource}
      - assign: [current = offer, "offer = Radio_call{}", connected = false]
      - {call: Leave the kept call, excuse: {left out: "A call is kept only during an emergency's set-up, from which no call takes the user."}}
      - call: Turn down the deferred call
      - output: CALL-STARTED
      - decision: Answered by
        answers:
          the pre-emptive agent:
            - {output: TNCC-SETUP res, via: PPC called, with: {previous_call: previous}}
          alerting:
            - {output: U-ALERT, with: {call_identifier: current.identifier, simplex_duplex_selection: current.duplex}}
          connecting:
            - {output: U-CONNECT, with: {call_identifier: current.identifier, simplex_duplex_selection: current.duplex}}
          listening: []
      - call: Catch up on the floor
      - decision: Group call
        value: current.group
        answers:
          true: [{join: CONNECTED}]
          false: [{nextstate: Answering}]

  - connector: CONNECTED
    do:
      - assign: connected = true
      - nextstate: Active

  - connector: REFUSE
    do:
      - decision: Pre-emptive
        value: offer.role == Role.pre_emptive_called
        answers:
          true:
            - {output: TNCC-RELEASE req, via: PPC called}
            - decision: The first talker of a group
              value: offer.group && offer.first
              erratum: network-silent-leaving
              answers:
                true: [{output: U-TX CEASED, with: {call_identifier: offer.identifier}}]
                false: []
          false: [{output: U-DISCONNECT, with: {call_identifier: offer.identifier, disconnect_cause: refused_by_callee}}]
      - {output: TNCC-RELEASE con, with: {call_identifier: offer.identifier, cause: refused_by_callee}}
      - assign: offer.identifier = 0
      - nextstate: "-"

  - connector: RELEASED
    do:
      - decision: Pre-empted
        value: in.disconnect_cause == Disconnect_cause.pre_emptive_use_of_resource
        ref: PPC 5.2.11
        answers:
          true: [{output: D-RELEASE, value: in, via: Pre-empted user}]
          false:
            - {output: TNCC-RELEASE ind, with: {call_identifier: in.call_identifier, cause: in.disconnect_cause, notification: in.notification_indicator}}
      - {call: Forget, with: {ended: current}}
      - join: RESUME

  - connector: RESUME
    ref: [PPC-S1 4.2.2.2.2#idle, PPC-S1 4.3.17#held]
    do:
      - call: Own up to leaving
      - decision: A call was kept
        value: kept.identifier != 0
        answers:
          true: [{assign: [current = kept, "kept = Radio_call{}"]}]
          false: [{assign: [current = held, "held = Radio_call{}"]}]
      - assign: connected = current.identifier != 0
      - decision: Back in a call
        value: connected
        answers:
          true:
            - output: CALL-STARTED
            - call: Catch up on the floor
          false: []
      - decision: A deferred call can be taken
        value: present(deferred) && (!connected || deferred.call_priority >= 14)
        answers:
          false: [{call: Turn down the deferred call}]
          true:
            - {call: Take the offer, with: {setup: value(deferred), address: deferred_for}}
            - assign: [deferred = absent, offer.missed = deferred_floor]
            - decision: Left to the application
              value: manual
              answers:
                true: []
                false: [{join: ACCEPT}]
      - decision: In a call
        value: connected
        answers:
          true: [{nextstate: Active}]
          false: [{nextstate: Idle}]

procedures:
  - procedure: Take the offer
    params: {setup: D-SETUP, address: pid}
    start:
      - {call: Turn down the offer, with: {cause: pre_emptive_use_of_resource}}
      - assign: >-
          offer = Radio_call{identifier: setup.call_identifier, role: ordinary_called, priority: setup.call_priority,
          group: setup.basic_service_information.communication != Communication.point_to_point,
          hook: setup.hook_method_selection, duplex: setup.simplex_duplex_selection, first: setup.transmission_grant == Transmission_grant.granted}
      - decision: Pre-emptive
        value: setup.call_priority >= 12
        answers:
          true:
            - assign: offer.role = pre_emptive_called
            - {output: D-SETUP, value: setup, via: PPC called, as: address}
          false:
            - {output: D-SETUP, value: setup, via: PC called, as: address}
      - decision: The radio shows who is talking
        value: identifies
        ref: TPI 5.4.1.1
        answers:
          true: [{output: D-SETUP, value: setup, via: Listener}]
          false: []
      - return

  - procedure: Turn down the deferred call
    start:
      - decision: One is deferred
        value: present(deferred)
        answers:
          false: [return]
          true: []
      - decision: It is not the current call
        value: deferred.call_identifier != current.identifier
        answers:
          true: [{output: U-DISCONNECT, with: {call_identifier: deferred.call_identifier, disconnect_cause: called_party_busy}}]
          false: []
      - assign: deferred = absent
      - return

  - procedure: Own up to leaving
    note: The pre-emptive call has ended before it took the user, so the SwMI would go on counting a member who has gone.
    erratum: network-silent-leaving
    start:
      - decision: Left and not released
        value: left != 0
        answers:
          true: [{output: U-DISCONNECT, with: {call_identifier: left, disconnect_cause: pre_emptive_use_of_resource}}]
          false: []
      - assign: left = 0
      - return

  - procedure: Leave the kept call
    start:
      - decision: One is kept
        value: kept.identifier != 0 && kept.identifier != current.identifier
        answers:
          true:
            - {output: U-DISCONNECT, with: {call_identifier: kept.identifier, disconnect_cause: user_request}}
            - {output: TNCC-RELEASE con, with: {call_identifier: kept.identifier, cause: user_request}}
          false: []
      - assign: kept = Radio_call{}
      - return

  - procedure: Hear of the floor
    params: {identifier: int, pdu: signal}
    start:
      - decision: Its call
        with: {identifier: identifier}
        answers:
          current, kept: [{call: Show the floor, with: {identifier: identifier, pdu: pdu}}]
          offered: [{assign: offer.missed = pdu}]
          held: [{assign: held.missed = pdu}]
          deferred: [{assign: deferred_floor = pdu}]
          displaced, none: []
      - return

  - procedure: Catch up on the floor
    start:
      - {call: Show the floor, with: {identifier: current.identifier, pdu: current.missed}}
      - assign: current.missed = absent
      - return

  - procedure: Show the floor
    params: {identifier: int, pdu: signal}
    start:
      - decision: The PDU is
        with: {pdu: pdu}
        answers:
          a grant:
            - &pass-the-floor-to-tpi
              decision: The radio shows who is talking
              value: identifies
              ref: TPI 5.4.1.1
              answers:
                true: [{output: TPI carriers, value: pdu, via: Listener}]
                false: []
            - {output: TNCC-TX ind, with: {call_identifier: identifier, grant: "D_TX_GRANTED(pdu).transmission_grant"}}
          an interruption:
            - *pass-the-floor-to-tpi
            - {output: TNCC-TX ind, with: {call_identifier: identifier, grant: "D_TX_INTERRUPT(pdu).transmission_grant", interrupted: true}}
          silence:
            - {output: TNCC-TX-CEASE ind, with: {call_identifier: identifier}}
          absent: []
      - return

  - procedure: Hang up
    params: {cause: Disconnect cause}
    start:
      - decision: In a call
        value: current.identifier != 0
        answers:
          true:
            - {output: U-DISCONNECT, with: {call_identifier: current.identifier, disconnect_cause: cause}}
            - {output: TNCC-RELEASE con, with: {call_identifier: current.identifier, cause: cause}}
            - {call: Forget, with: {ended: current}}
            - assign: connected = false
          false: []
      - return

  - procedure: Turn down the offer
    params: {cause: Disconnect cause}
    start:
      - decision: A call on offer
        value: offer.identifier != 0
        answers:
          true:
            - {output: U-DISCONNECT, with: {call_identifier: offer.identifier, disconnect_cause: cause}}
            - {output: TNCC-RELEASE ind, with: {call_identifier: offer.identifier, cause: cause}}
            - {call: Forget, with: {ended: offer}}
            - assign: offer.identifier = 0
          false: []
      - return

  - procedure: Forget
    params: {ended: Radio call}
    start:
      - decision: Its agent
        value: ended.role
        answers:
          ordinary caller: [{output: CALL-ENDED, via: PC caller, with: {call_identifier: ended.identifier}}]
          pre-emptive caller: [{output: CALL-ENDED, via: PPC caller, with: {call_identifier: ended.identifier}}]
          pre-emptive called: [{output: CALL-ENDED, via: PPC called, with: {call_identifier: ended.identifier}}]
          ordinary called: []
      - return
