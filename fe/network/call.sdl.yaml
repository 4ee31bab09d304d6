sdl: 1
private: true
process: Call
ref: AI 14.7
origin: added
note: >-
  Just enough basic call control for one SwMI's part in one call. An entity of Priority Call or of Pre-emptive Priority Call
  decides the set-up. This process completes what that sends, and takes it to the radios and the other SwMIs.
params:
  call: Call
  peers: {type: list of Link, note: "To the other SwMIs in the call; first the one towards the caller or the controlling SwMI, if any."}
variables:
  request: {type: signal, note: The U-SETUP or ISI-SETUP for the entity.}
  entity: pid
  answer: signal
  answerer: pid
  caller: {type: pid, note: Null if the caller is in another SwMI.}
  parties: {type: list of pid, note: The users here who know of the call.}
  group: {type: pid, note: The address under which they hear from it.}
  audience: {type: list of pid, note: Those of them to whom it was offered.}
  onward: {type: list of Link, note: The peers to which it was offered.}
  informed: {type: list of pid, note: Whom a notice is for.}
  relayed: {type: list of Link, note: The peers that are to pass it on.}
  offer: D-SETUP
  called: Call party
  talker: optional Call party
  floor: {type: pid, note: The talker's address.}
  demand: cmce.TX demand priority
  user: {type: Call party, note: Who asks to talk.}
  grant: Transmission grant
  received: {type: list of Bits, note: The SS PDUs of the last ISI signal.}
  identify: {type: bool, note: The last ISI grant said that the listeners are to be told who talks.}
  coordination: {type: pid, note: Null unless SS-TPI has a part in the call.}
  tpi: TPI ANSWER
  intended: {type: Identity, note: Whom a call was for before it was diverted to a dispatcher.}
  communication: {type: Communication, note: What kind of call it was.}
  through: {type: bool, note: "A dispatcher has put it through, so the caller is connected already."}
  notices: list of signal
  subject: {type: int, note: "Their call; 0 for the warning to a called user, who does not know the new call yet."}
  encoded: list of Bits
  others: {type: list of pid, note: Other calls of this SwMI.}
  ending: Refusal
  answered: bool
  waiting: bool
  forwarded: bool
  reason: string
timers:
  Set-up time: {after: 60s, note: "From the request to the connection, whether the call queues, waits or rings."}
  Hand-over time: {after: 1s, note: How long a call that a user has left waits for the pre-empting entity to release it.}
start:
  - assign: group = self
  - set: Set-up time
  - nextstate: Idle

states:
  - state: Idle
    transitions:
      - input: U-SETUP
        do:
          - assign: [request = in, caller = sender, "parties = []pid{sender}"]
          - {output: D-CALL PROCEEDING, to: caller, with: {call_identifier: call.identifier, hook_method_selection: call.hook, simplex_duplex_selection: call.duplex}}
          - task: Engage the caller
          - decision: Diverted to a dispatcher
            ref: PPC-S1 4.3.11
            answers:
              true: [{call: Tell the caller, with: {notification: Notification.call_forwarded}}]
              false: []
          - label: ROUTE
          - decision: Controlled here
            value: call.controlling
            answers:
              true: [{join: DECIDE}]
              false: []
          - task: Link to the home of the group
          - call: Invoke TPI
          - {call: Consult TPI, with: {moment: request_to_the_home}}
          - {call: Ask the peer, with: {peer: "peers[0]"}}
          - nextstate: Forwarded
  - state: [Idle, Forwarded]
    transitions:
      - input: ISI-SETUP
        do:
          - assign: [request = in, received = in.facility]
          - {task: Take over the set-up, with: {setup: in}}
          - join: DECIDE

  - state: Deciding
    save: [ISI-CONNECT, ISI-TX GRANTED, ISI-TX INTERRUPT, ISI-TX CEASED]
    transitions:
      - input: D-SETUP
        into: offer
        do:
          - task: Find the called parties
          - call: Invoke TPI
          - {decision: SS-TPI has a part, value: coordination != null, answers: {true: [{call: Consult TPI, with: {moment: offer}}], false: []}}
          - call: Offer the call
          - decision: Group call
            value: call.group
            answers:
              false: [{nextstate: Offered}]
              true:
                - reset: Set-up time
                - task: Note the connection
                - {output: PARTIES-CHANGED, to: self}
                - nextstate: Active
      - input: D-INFO
        do:
          - {call: Tell the caller, with: {status: in.call_status}}
          - nextstate: "-"

  - state: Offered
    transitions:
      - input: [U-ALERT, U-CONNECT]
        do:
          - assign: [answer = in, answerer = sender]
          - decision: Answer
            with: {pdu: in, from: sender}
            answers:
              from nobody called: [{nextstate: "-"}]
              alerting here: [{output: D-ALERT, to: caller, with: {call_identifier: call.identifier, simplex_duplex_selection: call.duplex}}]
              alerting for the peer: [{output: ISI-ALERT, with: {link: "peers[0]"}}]
              connected here: []
              connected for the peer:
                - {call: Consult TPI, with: {moment: TPI_moment.answer}}
                - {output: ISI-CONNECT, with: {link: "peers[0]", connected: called, priority: call.priority, talker: talker, facility: tpi.isi}}
          - decision: The entity takes it
            value: answered || call.priority >= 12
            answers:
              true: [{output: [U-ALERT, U-CONNECT], value: answer, to: entity, as: answerer}]
              false: []
          - nextstate: "-"
      - input: ISI-ALERT
        do:
          - {output: D-ALERT, to: caller, with: {call_identifier: call.identifier, simplex_duplex_selection: call.duplex}}
          - nextstate: "-"
      - input: ISI-CONNECT
        do:
          - assign: [received = in.facility, called = in.connected]
          - {task: Give the floor, with: {talker: in.talker}}
          - {output: U-CONNECT, to: entity, with: {call_identifier: call.identifier, hook_method_selection: call.hook, simplex_duplex_selection: call.duplex}}
          - nextstate: "-"
      - input: D-CONNECT
        do:
          - {decision: SS-TPI has a part, value: coordination != null, answers: {true: [{call: Consult TPI, with: {moment: connection_of_the_caller}}], false: []}}
          - {call: Connect the caller, with: {pdu: in}}
          - join: CONNECT-THE-CALLED-USER
      - input: ISI-CONNECT ACK
        do:
          - assign: received = in.facility
          - join: CONNECT-THE-CALLED-USER

  - state: Active
    transitions:
      - input: D-CONNECT
        note: A group call is active as soon as it is offered.
        do:
          - {decision: SS-TPI has a part, value: coordination != null, answers: {true: [{call: Consult TPI, with: {moment: connection_of_the_caller}}], false: []}}
          - {call: Connect the caller, with: {pdu: in}}
          - nextstate: "-"
      - input: ISI-CONNECT
        do:
          - assign: received = in.facility
          - {call: Consult TPI, with: {moment: connection_of_the_caller}}
          - {call: Connect the caller, with: {pdu: "D_CONNECT{call_identifier: call.identifier, call_ownership: true, call_priority: in.priority}"}}
          - nextstate: "-"
      - input: U-TX DEMAND
        do:
          - {task: Identify the user, with: {from: sender}}
          - assign: "received = []Bits{}"
          - decision: Controlled here
            value: call.controlling
            answers:
              true: [{call: Arbitrate, with: {priority: in.TX_demand_priority, from: absent}}]
              false: [{call: Pass the demand on, with: {priority: in.TX_demand_priority}}]
          - nextstate: "-"
      - input: ISI-TX DEMAND
        do:
          - assign: [received = in.facility, user = in.user]
          - {call: Arbitrate, with: {priority: in.priority, from: "Link{from: in.link.to, to: in.link.from, call: in.link.call}"}}
          - nextstate: "-"
      - input: ISI-TX GRANTED
        do:
          - assign: [received = in.facility, user = in.talker, identify = in.identify]
          - {call: Announce the talker, with: {interrupted: "null"}}
          - join: TAKE-STOCK
      - input: ISI-TX INTERRUPT
        do:
          - assign: [received = in.facility, user = in.talker, identify = in.identify]
          - {call: Announce the talker, with: {interrupted: floor}}
          - join: TAKE-STOCK
      - input: PARTIES-CHANGED
        do:
          - join: TAKE-STOCK
      - input: ISI-TX REFUSED
        do:
          - {call: Refuse the demand, with: {demander: in.user}}
          - nextstate: "-"
      - input: U-TX CEASED
        do:
          - decision: From the talker
            value: sender == floor
            answers:
              true: [{call: Give up the floor}]
              false: []
          - nextstate: "-"
      - input: ISI-TX CEASED
        do:
          - decision: Of the talker
            value: present(talker) && talker.identity == in.user
            answers:
              true: [{call: Announce the silence}]
              false: []
          - nextstate: "-"

  - state: Active
    ref: TPI 5.6.3
    transitions:
      - input: CAD AUTHORIZE
        do:
          - for: party
            in: audience
            do:
              - {output: D-RELEASE, to: party, with: {call_identifier: call.identifier, disconnect_cause: SS_specific}}
          - for: peer
            in: peers
            do:
              - {output: ISI-RELEASE, with: {link: peer, cause: SS_specific}}
          - {output: CALL-ENDED, to: entity, with: {call_identifier: call.identifier}}
          - call: Dismiss TPI
          - task: Turn to the intended party
          - call: Wake the others
          - set: Set-up time
          - {output: DISPATCHER-GONE, to: self}
          - nextstate: Putting through
  - state: Putting through
    ref: TPI 5.6.3
    transitions:
      - input: DISPATCHER-GONE
        do:
          - join: ROUTE
    save: [U-DISCONNECT, D-RELEASE, ISI-RELEASE]

  - state: [Deciding, Offered, Active]
    transitions:
      - input: RESOURCE-FREED
        do:
          - {output: RESOURCE-FREED, to: entity}
          - nextstate: "-"
  - state: Waiting
    ref: PPC-S1 4.3.16
    transitions:
      - input: RESOURCE-FREED
        do:
          - join: TRY-AGAIN

  - state: [Forwarded, Deciding, Waiting, Offered, Active]
    transitions:
      - input: D-RELEASE
        note: From this call's entity, or from that of a call that pre-empts it. The sender is the address it was sent to.
        do:
          - assign: "ending = Refusal{cause: in.disconnect_cause, notification: in.notification_indicator}"
          - decision: Release means
            with: {address: sender}
            answers:
              the end: [{join: END}]
              a member less:
                - {call: Let go, with: {member: sender, cause: in.disconnect_cause}}
                - join: TAKE-STOCK
              call waiting:
                - {task: Wait for the called user, ref: PPC-S1 4.3.16#protected}
                - {call: Tell the caller, with: {notification: Notification.call_waiting_invoked}}
                - {output: D-INFO, to: "informed[0]", with: {notification_indicator: Notification.call_waiting_invoked}}
                - call: Wake the others
                - nextstate: Waiting
              forwarding:
                - {task: Forward the call, ref: PPC-S1 4.3.7}
                - {call: Tell the caller, with: {notification: Notification.CFB_invoked}}
                - join: TRY-AGAIN
      - input: U-DISCONNECT
        do:
          - decision: Disconnection means
            with: {pdu: in, from: sender}
            answers:
              a matter for the entity:
                - {output: U-DISCONNECT, value: in, to: entity, as: sender}
                - nextstate: "-"
              a matter for the pre-empting call:
                - {output: U-DISCONNECT, value: in, to: "others[0]", as: sender, ref: PPC 5.2.4.2}
                - set: Hand-over time
                - nextstate: "-"
              nothing: [{nextstate: "-"}]
              a member less:
                - {call: Let go, with: {member: sender, cause: in.disconnect_cause}}
                - join: TAKE-STOCK
              the end:
                - assign: "ending = Refusal{cause: in.disconnect_cause}"
                - join: END
      - input: ISI-RELEASE
        do:
          - assign: "ending = Refusal{cause: in.cause, notification: in.notification}"
          - decision: The call goes on without that SwMI
            with: {link: in.link}
            answers:
              true: [{join: TAKE-STOCK}]
              false: [{join: END}]
      - input: ISI-INFO
        do:
          - {call: Tell the caller, with: {status: in.status, notification: in.notification}}
          - nextstate: "-"
      - input: ISI-FACILITY
        do:
          - decision: Notices read
            with: {link: in.link, facility: in.facility}
            answers:
              true:
                - {call: Consult TPI, with: {moment: facility, message: in}}
                - join: NOTIFY
              false:
                - {output: DROPPED, with: {reason: reason}}
                - nextstate: "-"
      - input: Set-up time
        do:
          - task: Name the cause of the time-out
          - join: END
      - input: Hand-over time
        do:
          - assign: "ending = Refusal{cause: pre_emptive_use_of_resource}"
          - join: END

  - state: "*"
    except: [Idle]
    transitions:
      - input: [IMPENDING-PRE-EMPTION, USER-PRE-EMPTED]
        ref: PPC-S1 4.4#forward
        do:
          - {task: Address the notice, with: {pdu: in, address: sender}}
          - join: NOTIFY

  - state: Clearing
    transitions:
      - input: CLEARED
        do:
          - for: peer
            in: peers
            do:
              - {output: ISI-RELEASE, with: {link: peer, cause: ending.cause, notification: ending.notification}}
          - stop
      - input: "*"
        do:
          - nextstate: "-"

connectors:
  - connector: TRY-AGAIN
    do:
      - {output: CALL-ENDED, to: entity, with: {call_identifier: call.identifier}}
      - task: Give up what the set-up holds
      - call: Wake the others
      - join: DECIDE

  - connector: DECIDE
    do:
      - decision: Entity
        answers:
          PC controlling: [{create: pc.CC_FE_21, with: {call: call}}]
          PC serving: [{create: pc.CC_FE_25, with: {call: call}}]
          PPC controlling: [{create: ppc.CC_FE_21, with: {call: call}}]
          PPC serving: [{create: ppc.CC_FE_25, with: {call: call}}]
      - assign: entity = offspring
      - {output: [U-SETUP, ISI-SETUP], value: request, to: entity}
      - nextstate: Deciding

  - connector: CONNECT-THE-CALLED-USER
    do:
      - reset: Set-up time
      - task: Note the connection
      - {decision: SS-TPI has a part, value: coordination != null, answers: {true: [{call: Consult TPI, with: {moment: connection_of_the_called}}], false: []}}
      - for: party
        in: audience
        do:
          - {task: Work out the grant, with: {party: party}}
          - {output: D-CONNECT ACKNOWLEDGE, to: party, with: {call_identifier: call.identifier, transmission_grant: grant, facility: tpi.air}}
      - for: peer
        in: onward
        do:
          - {output: ISI-CONNECT ACK, with: {link: peer, talker: talker, facility: tpi.isi}}
      - nextstate: Active

  - connector: NOTIFY
    do:
      - for: party
        in: informed
        do:
          - {output: D-INFO, to: party, as: group, with: {call_identifier: subject, facility: notices}}
      - for: peer
        in: relayed
        do:
          - {output: ISI-FACILITY, with: {link: peer, facility: encoded}}
      - call: Wake the others
      - nextstate: "-"

  - connector: TAKE-STOCK
    note: The participants have changed.
    do:
      - decision: What is left
        answers:
          nobody:
            - assign: "ending = Refusal{cause: SwMI_request}"
            - join: END
          no talker: [{call: Give up the floor}]
          all that is needed: []
      - nextstate: "-"

  - connector: END
    do:
      - for: party
        in: parties
        do:
          - {output: D-RELEASE, to: party, as: group, with: {call_identifier: call.identifier, disconnect_cause: ending.cause, notification_indicator: ending.notification}}
      - decision: It has an entity
        value: entity != null
        answers:
          true: [{output: CALL-ENDED, to: entity, with: {call_identifier: call.identifier}}]
          false: []
      - call: Dismiss TPI
      - task: Close the call
      - call: Wake the others
      - {output: CLEARED, to: self}
      - nextstate: Clearing

procedures:
  - procedure: Ask the peer
    params: {peer: Link}
    start:
      - output: ISI-SETUP
        with: {link: peer, calling: call.calling, called: call.called, hook: call.hook, duplex: call.duplex, service: call.service,
               transmit: call.transmit, priority: call.priority, warning: call.warning, talker: talker, facility: tpi.isi}
      - return

  - procedure: Offer the call
    start:
      - task: Put the talker in the offer
      - for: party
        in: audience
        do:
          - {task: Work out the grant, with: {party: party}}
          - {output: D-SETUP, value: offer, to: party, as: group, with: {transmission_grant: grant}}
      - for: peer
        in: onward
        do:
          - {call: Ask the peer, with: {peer: peer}}
      - return

  - procedure: Connect the caller
    params: {pdu: D-CONNECT}
    start:
      - decision: The caller is here
        value: caller != null
        answers:
          true:
            - decision: Put through by a dispatcher
              value: through
              answers:
                true:
                  - {output: D-INFO, to: caller, with: {call_identifier: call.identifier, notification_indicator: Notification.called_user_connected, facility: tpi.air}}
                  - return
                false: []
            - {task: Work out the grant, with: {party: caller}}
            - {output: D-CONNECT, value: pdu, to: caller, with: {transmission_grant: grant, facility: tpi.air}}
          false:
            - {output: ISI-CONNECT, with: {link: "peers[0]", connected: called, priority: value(pdu.call_priority), talker: talker, facility: tpi.isi}}
      - return

  - procedure: Tell the caller
    params: {status: optional Call status, notification: optional Notification}
    start:
      - decision: Way to the caller
        answers:
          the air: [{output: D-INFO, to: caller, with: {call_identifier: call.identifier, call_status: status, notification_indicator: notification}}]
          the peer: [{output: ISI-INFO, with: {link: "peers[0]", status: status, notification: notification}}]
          none: []
      - return

  - procedure: Let go
    params: {member: pid, cause: Disconnect cause}
    start:
      - {output: D-RELEASE, to: member, with: {call_identifier: call.identifier, disconnect_cause: cause}}
      - {task: Remove the member, with: {member: member}}
      - call: Wake the others
      - return

  - procedure: Wake the others
    start:
      - task: List the calls that can go on
      - for: other
        in: others
        do:
          - {output: RESOURCE-FREED, to: other}
      - return

  - procedure: Arbitrate
    params: {priority: cmce.TX demand priority, from: optional Link}
    start:
      - decision: The floor is free for the user
        value: call.duplex == Simplex_duplex.simplex && (!present(talker) || talker.identity == user.identity)
        answers:
          true:
            - assign: demand = priority
            - {call: Announce the talker, with: {interrupted: "null"}}
            - return
          false: []
      - decision: The demand interrupts
        value: present(talker) && int(priority) >= 2 && int(priority) > int(demand)
        answers:
          true:
            - assign: demand = priority
            - {call: Announce the talker, with: {interrupted: floor}}
            - return
          false: []
      - {call: Consult TPI, with: {moment: demand}}
      - decision: From another SwMI
        value: present(from)
        answers:
          true: [{output: ISI-TX REFUSED, with: {link: value(from), user: user.identity}}]
          false: [{call: Refuse the demand, with: {demander: user.identity}}]
      - return

  - procedure: Pass the demand on
    params: {priority: cmce.TX demand priority}
    start:
      - {call: Consult TPI, with: {moment: demand}}
      - {output: ISI-TX DEMAND, with: {link: "peers[0]", user: user, priority: priority, facility: tpi.isi}}
      - return

  - procedure: Refuse the demand
    params: {demander: Identity}
    start:
      - {task: Find the user, with: {identity: demander}}
      - for: party
        in: informed
        do:
          - {output: D-TX GRANTED, to: party, with: {call_identifier: call.identifier, transmission_grant: not_granted}}
      - return

  - procedure: Announce the talker
    params: {interrupted: pid}
    start:
      - {task: Give the floor, with: {talker: user}}
      - {call: Consult TPI, with: {moment: grant, interrupts: interrupted != null}}
      - for: party
        in: parties
        do:
          - decision: The party is
            with: {party: party, interrupted: interrupted}
            answers:
              the talker: [{output: D-TX GRANTED, to: party, with: {call_identifier: call.identifier, transmission_grant: granted}}]
              interrupted:
                - output: D-TX INTERRUPT
                  to: party
                  with: &to-a-listener
                    {call_identifier: call.identifier, transmission_grant: granted_to_another_user, transmitting_party_ssi: tpi.ssi,
                     transmitting_party_extension: tpi.extension, external_subscriber_number: tpi.number, facility: tpi.air}
              a listener: [{output: D-TX GRANTED, to: party, as: group, with: *to-a-listener}]
      - decision: Controlled here
        value: call.controlling
        answers:
          false: [return]
          true: []
      - for: peer
        in: peers
        do:
          - decision: Interruption
            value: interrupted != null
            answers:
              true: [{output: ISI-TX INTERRUPT, with: {link: peer, talker: user, identify: tpi.identify, facility: tpi.isi}}]
              false: [{output: ISI-TX GRANTED, with: {link: peer, talker: user, identify: tpi.identify, facility: tpi.isi}}]
      - return

  - procedure: Give up the floor
    start:
      - decision: Controlled here
        value: call.controlling
        answers:
          true: [{call: Announce the silence}]
          false: [{output: ISI-TX CEASED, with: {link: "peers[0]", user: talker.identity}}]
      - return

  - procedure: Announce the silence
    start:
      - for: party
        in: parties
        do:
          - {output: D-TX CEASED, to: party, as: group, with: {call_identifier: call.identifier}}
      - decision: Controlled here
        value: call.controlling
        answers:
          true:
            - for: peer
              in: peers
              do:
                - {output: ISI-TX CEASED, with: {link: peer, user: talker.identity}}
          false: []
      - {task: Give the floor, with: {talker: absent}}
      - return

  - procedure: Invoke TPI
    start:
      - decision: SS-TPI is to join
        answers:
          true:
            - create: TPI Coordination
            - assign: coordination = offspring
          false: []
      - return

  - procedure: Dismiss TPI
    start:
      - decision: SS-TPI has a part
        value: coordination != null
        answers:
          true: [{output: CALL-ENDED, to: coordination, with: {call_identifier: call.identifier}}]
          false: []
      - return

  - procedure: Consult TPI
    note: >-
      Waits for what the SS-TPI entities put in the PDUs that are about to be sent.
      Calling a procedure that can wait allocates, so the steps that every call takes look first.
    params: {moment: TPI moment, interrupts: bool, message: ISI-FACILITY}
    start:
      - decision: SS-TPI has a part
        value: coordination != null
        answers:
          false: [return]
          true: []
      - output: TPI QUESTION
        to: coordination
        with: {moment: moment, call: call, caller_here: caller != null, through: through, peers: peers, called: called, talker: talker, user: user,
               priority: demand, interrupts: interrupts, identify: identify, received: received, message: message}
      - nextstate: Consulting
    states:
      - state: Consulting
        save: "*"
        transitions:
          - {input: TPI ANSWER, into: tpi, do: [return]}
