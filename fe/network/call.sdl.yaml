sdl: 1
private: true
process: Call
batch: true
ref: AI 14.7
origin: added
note: >-
  Just enough basic call control for one SwMI's part in one call. An entity of Priority Call or of Pre-emptive Priority Call
  decides the set-up. This process completes what that sends, and takes it to the radios and the other SwMIs.
params:
  call: Call
  peers: {type: list of Link, note: "To the other SwMIs in the call; first the one towards the caller or the controlling SwMI, if any."}
variables:
  request: {type: U-SETUP, note: For the entity that controls the call.}
  indication: {type: signal, note: The ISI-SETUP for one that serves it.}
  entity: pid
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
  forward to: optional Identity
  reason: string
  footing: Footing
  yielding: list of Yielding
  impatient: {type: bool, note: It has waited long enough for a rival.}
  dropped: {type: int, note: How many peers it has dropped to try again.}
  asked: {type: bool, note: The other SwMIs have been asked ahead.}
  asking: {type: bool, note: The entity waits for the answer.}
  reports: {type: bool, note: The controlling SwMI is to hear how the set-up stands.}
  standing: {type: optional Standing, note: What it last heard.}
  previous: {type: int, note: The call that the caller stays in until this one is sure to go ahead.}
  forsakes: {type: int, note: "That call's name between SwMIs, if it ends with that."}
  later: {type: list of Identity, note: Members who have yet to be offered the call.}
  missed: {type: optional ISI-TX GRANTED, note: "A grant that came before the call was offered here, and still holds."}
  floor moved: {type: bool, note: The offer no longer says who talks.}
  announcement: {type: D-TX GRANTED, note: What the listeners last heard of a talker.}
  named: {type: Identity, note: Whom the announcement names.}
  opening: {type: list of Bits, note: The SS PDUs with which the group's home offered the call to its peers.}
  last grant: {type: ISI-TX GRANTED, note: What they heard with the announcement.}
  late: {type: bool, note: This SwMI enters a group call that is in progress.}
  resumed: {type: bool, note: It may have had a part in that call before.}
  caller at: {type: MNI, note: Where the caller is registered; known once there is a call to join.}
  verified: {type: int, note: The priority that the entity has given the call; known once there is a standing.}
  deadline: {type: optional duration, note: What the set-up time will have left when the time to pre-emption is over.}
  freed: {type: list of Identity, note: Users who may enter another call late.}
timers:
  Hold-up time: {after: 2s, note: How long a pre-emptive call waits to see what becomes of a rival.}
  Answer time: {after: 2s, note: How long a SwMI that is asked ahead may stay silent before the call goes ahead.}
  Set-up time: {after: 60s, note: "From the request to the connection, whether the call queues, waits or rings."}
  No-reply time: {after: 20s, ref: PPC-S1 4.3.8, note: How long a call is on offer before it is forwarded.}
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
          - {task: Engage the caller, with: {request: in}}
          - decision: Intercepted for a dispatcher
            ref: [TPI 5.6.3#intercepted, PPC-S1 4.3.11]
            answers:
              true:
                - task: Intercept the call
                - {output: CAD INTERCEPTED, with: {dispatcher: intended, calling: call.calling.identity, called: call.called}}
                - {call: Tell the caller, with: {status: Call_status.queued}}
                - nextstate: Intercepted
              false: []
          - decision: Diverted to a dispatcher
            ref: PPC-S1 4.3.11
            answers:
              true:
                - task: Divert the call
                - {call: Tell the caller, with: {notification: Notification.call_forwarded}}
              false: []
          - label: ROUTE
          - decision: Forwarded at once
            ref: [PPC-S1 4.3.6#none+diverted, PPC-S1 4.3.9#none+forward]
            answers:
              never: []
              unconditionally:
                - {task: Look up where to, with: {service: Forwarding.always}}
                - {call: Forward, with: {notification: CFU_invoked}}
              as not reachable:
                - {task: Look up where to, with: {service: Forwarding.not_reachable}}
                - {call: Forward, with: {notification: CFNRc_invoked}}
          - decision: Controlled here
            value: call.controlling
            answers:
              true: [{join: DECIDE}]
              false: []
          - task: Link to the home of the group
          - call: Begin to compete
          - call: Invoke TPI
          - {call: Consult TPI, with: {moment: request_to_the_home}}
          - {call: Ask the peer, with: {peer: "peers[0]"}}
          - nextstate: Forwarded
  - state: [Idle, Forwarded]
    transitions:
      - input: ISI-SETUP
        do:
          - assign: [indication = in, received = in.facility, reports = in.report, forsakes = in.forsakes, forwarded = in.forwarded,
                     late = in.stage == Stage.late, resumed = in.resumed]
          - {task: Take over the set-up, with: {setup: in}}
          - join: DECIDE

  - state: Deciding
    save: [ISI-ALERT, ISI-CONNECT, ENTER-LATE, LINK-LATE]
    transitions:
      - input: D-SETUP
        into: offer
        do:
          - decision: This SwMI is brought back
            value: resumed
            erratum: network-late-entry
            answers:
              true: [{call: Leave out those who chose to go}]
              false: []
          - {task: Find the called parties, ref: [AI 14.7, PPC-S1 4.3.3]}
          - decision: The called user's SwMI may yet refuse
            value: "!call.group && len(onward) > 0 && !asked"
            answers:
              true: []
              false: [{call: Take a footing, with: {new: Footing.settled}}]
          - call: Invoke TPI
          - {decision: SS-TPI has a part, value: coordination != null, answers: {true: [{call: Consult TPI, with: {moment: offer}}], false: []}}
          - call: Offer the call
          - decision: Group call
            value: call.group
            answers:
              false:
                - decision: Forwarded if not answered
                  ref: PPC-S1 4.3.8#none
                  answers:
                    true: [{set: No-reply time}]
                    false: []
                - nextstate: Offered
              true:
                - reset: Set-up time
                - task: Note the connection
                - call: Wake the others
                - call: Call those who were too early
                - assign: opening = tpi.isi
                - call: Keep the talker's name
                - {task: Move the identity out of INFORM, ref: TPI table 14, note: A grant names the talker itself.}
                - decision: A grant was missed
                  value: present(missed)
                  answers:
                    true:
                      - assign: [received = missed.facility, user = missed.talker, identify = missed.identify, missed = absent]
                      - {call: Announce the talker, with: {interrupted: "null"}}
                    false: []
                - {output: PARTIES-CHANGED, to: self}
                - nextstate: Active
      - input: D-INFO
        do:
          - {call: Tell the caller, with: {status: in.call_status}}
          - call: Give up a floor that nobody can use
          - decision: It holds a channel elsewhere
            value: reports
            answers:
              true: [{call: Take a footing, with: {new: Footing.queued}}]
              false: []
          - nextstate: "-"
      - input: RESERVED
        do:
          - decision: A warning begins
            value: present(call.warning) && !present(deadline)
            erratum: ppc-one-warning
            answers:
              true: [{assign: "deadline = remaining(Set_up_time) - value(call.warning) * 1s"}]
              false: []
          - call: Give up a floor that nobody can use
          - {call: Take a footing, with: {new: Footing.reserved}}
          - nextstate: "-"
      - input: CHECK-AHEAD
        erratum: ppc-ask-ahead
        do:
          - assign: [call.priority = in.call_priority, asking = true]
          - decision: They agreed at an earlier try
            value: asked
            answers:
              true: [{join: AGREED}]
              false: []
          - decision: Group call
            value: call.group
            answers:
              false: [{task: Link to the called users}]
              true:
                - decision: The caller is here
                  note: Only the caller's SwMI can refuse a group call.
                  value: caller != null
                  answers:
                    true: [{join: GO-AHEAD}]
                    false: []
          - {call: Ask the peer, with: {peer: "peers[0]", stage: Stage.ahead}}
          - set: Answer time
          - nextstate: "-"
      - input: Answer time
        do:
          - join: GO-AHEAD
      - input: ADMIT
        provided: footing == Footing.reserved || !call.controlling
        note: The member is offered the call, or asks again, when the warning is over or this SwMI has its turn in the queue.
        do:
          - {output: ADMITTED, to: sender, with: {result: too_early}}
          - nextstate: "-"

  - state: [Deciding, Waiting, Held up]
    transitions:
      - input: ISI-SETUP
        note: It follows the one that asked ahead.
        do:
          - assign: [indication = in, received = in.facility, call.provisional = false]
          - {task: Give the floor, with: {talker: in.talker}}
          - {output: GO-AHEAD, to: entity}
          - nextstate: "-"
      - input: ISI-TX GRANTED
        ref: TPI 5.4.1.1
        note: The group call goes on elsewhere. Only its last grant is of use here.
        do:
          - assign: missed = in
          - join: FLOOR-MOVED
      - input: ISI-TX INTERRUPT
        do:
          - assign: "missed = ISI_TX_GRANTED{talker: in.talker, identify: in.identify, facility: in.facility}"
          - join: FLOOR-MOVED
      - input: ISI-TX CEASED
        do:
          - assign: missed = absent
          - label: FLOOR-MOVED
          - {task: Give the floor, with: {talker: absent}}
          - nextstate: "-"

  - state: Held up
    erratum: network-crossing-calls
    save: [ISI-CONNECT, ADMIT]
    transitions:
      - input: RESOURCE-FREED
        do:
          - reset: Hold-up time
          - join: TRY-AGAIN
      - input: Hold-up time
        do:
          - assign: impatient = true
          - join: TRY-AGAIN

  - state: [Forwarded, Deciding, Waiting, Held up, Offered, Active]
    erratum: network-crossing-calls
    transitions:
      - input: GIVE-WAY
        do:
          - assign: "ending = Refusal{cause: in.cause}"
          - decision: Footing
            value: footing
            answers:
              held up, held up elsewhere, waiting: [{join: END}]
              queued elsewhere: []
              else: [{nextstate: "-"}]
          - decision: It can queue again
            value: "!call.group && in.cause == Disconnect_cause.congestion"
            answers:
              true: [{join: DROP-THE-LEG}]
              false: [{join: END}]

  - state: Dropping a leg
    save: "*"
    transitions:
      - input: LEG-DROPPED
        do:
          - join: TRY-AGAIN
      - input: [ISI-INFO, ISI-ALERT, ISI-CONNECT, ISI-RELEASE, ISI-FACILITY, GIVE-WAY]
        do:
          - nextstate: "-"

  - state: Joining
    erratum: network-second-emergency
    save: "*"
    transitions:
      - input: ADMITTED
        do:
          - decision: The group has become free
            value: in.result == Admission.too_late && call.controlling
            answers:
              true: [{join: TRY-AGAIN}]
              false: []
          - decision: The call is in progress at the group's home, and still to be offered here
            value: in.result == Admission.too_early && !call.controlling
            answers:
              true: []
              false: [{join: END}]
          - decision: That call has its channel
            with: {control: sender}
            note: Then it waits only for busy members, and this one need not be warned.
            answers:
              true: [{call: Leave the previous call}]
              false: []
          - decision: The home had asked ahead
            value: entity != null
            note: It has refused the call since, and forgotten it.
            answers:
              false: []
              true:
                - {output: CALL-ENDED, to: entity, with: {call_identifier: call.identifier}, note: A new try gets a new entity.}
                - assign: [entity = null, reports = false, standing = absent]
                - task: Give up what the set-up holds
                - call: Wake the others
          - {call: Tell the caller, with: {status: Call_status.queued}}
          - {call: Take a footing, with: {new: Footing.waiting}}
          - nextstate: Waiting

  - state: Intercepted
    ref: TPI 5.6.3#intercepted
    transitions:
      - input: CAD AUTHORIZE
        note: Nothing has been set up yet, so the call goes on as any other.
        do:
          - task: Lift the interception
          - set: Set-up time
          - join: ROUTE

  - state: Offered
    transitions:
      - input: No-reply time
        ref: PPC-S1 4.3.8#forward
        erratum: network-forwarding
        do:
          - decision: Answered just now, or not on offer yet
            value: answered || footing == Footing.queued_elsewhere
            answers:
              true: [{set: No-reply time}, {nextstate: "-"}]
              false: []
          - assign: "ending = Refusal{cause: SS_specific}"
          - for: party
            in: audience
            do:
              - {output: D-RELEASE, to: party, with: {call_identifier: call.identifier, disconnect_cause: ending.cause}}
              - assign: parties = remove(parties, party)
          - assign: "audience = []pid{}"
          - {task: Look up where to, with: {service: Forwarding.no_reply}}
          - {call: Forward, with: {notification: CFNRy_invoked}}
          - join: DROP-THE-LEG
      - input: [U-ALERT, U-CONNECT]
        do:
          - decision: Answer
            with: {pdu: in, from: sender}
            answers:
              from nobody called: [{nextstate: "-"}]
              alerting here: [{output: D-ALERT, to: caller, with: {call_identifier: call.identifier, simplex_duplex_selection: call.duplex}}]
              alerting for the peer: [{output: ISI-ALERT, with: {link: "peers[0]"}}]
              connected here: [{assign: answered = true}]
              connected for the peer:
                - assign: answered = true
                - {call: Consult TPI, with: {moment: TPI_moment.answer}}
                - {output: ISI-CONNECT, with: {link: "peers[0]", connected: called, priority: call.priority, talker: talker, facility: tpi.isi}}
          - decision: The entity takes it
            value: answered || call.priority >= 12
            answers:
              true: [{output: [U-ALERT, U-CONNECT], value: in, to: entity, as: sender}]
              false: []
          - nextstate: "-"
      - input: ISI-ALERT
        do:
          - {call: Take a footing, with: {new: Footing.settled}}
          - call: Leave the previous call
          - {output: D-ALERT, to: caller, with: {call_identifier: call.identifier, simplex_duplex_selection: call.duplex}}
          - nextstate: "-"
      - input: ISI-CONNECT
        do:
          - assign: [received = in.facility, called = in.connected]
          - {call: Take a footing, with: {new: Footing.settled}}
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
          - decision: Still a party
            value: contains(parties, sender)
            note: The demand may have been right behind the user's leaving.
            answers:
              true: []
              false: [{nextstate: "-"}]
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

  - state: [Deciding, Active]
    erratum: ppc-idle-members
    transitions:
      - input: OFFER-LATER
        do:
          - {task: Let those go who are no longer to come, with: {members: in.members}}
          - assign: later = in.members
          - call: Wake the others
          - join: TAKE-STOCK
  - state: Active
    transitions:
      - input: D-SETUP
        erratum: ppc-idle-members
        note: For a member whose turn has come. The sender is that member's address.
        do:
          - decision: Still to be offered it
            with: {member: sender}
            answers:
              false: [{nextstate: "-"}]
              true: []
          - {call: Offer the call in progress, with: {member: sender, notification: offer.notification_indicator}}
          - nextstate: "-"
      - input: ENTER-LATE
        ref: [PPC-S1 4.3.19, SS table 3]
        erratum: network-late-entry
        do:
          - decision: Still free
            with: {member: in.member}
            answers:
              false: [{nextstate: "-"}]
              true: []
          - {task: Add the member, with: {member: in.member}}
          - {call: Offer the call in progress, with: {member: "informed[0]", notification: Notification.LE_broadcast}}
          - nextstate: "-"
      - input: LINK-LATE
        erratum: network-late-entry
        do:
          - decision: A peer already
            with: {peer: in.peer}
            answers:
              true: []
              false: [{call: Bring a SwMI back, with: {peer: in.peer, stage: Stage.late}}]
          - nextstate: "-"
      - input: ADMIT
        erratum: network-second-emergency
        do:
          - decision: The member is
            with: {member: in.user}
            answers:
              with a peer: []
              in a SwMI that has left: [{call: Bring a SwMI back, with: {peer: in.at}}]
              here:
                - {task: Add the member, with: {member: in.user}}
                - {task: Work out the grant, with: {party: "informed[0]"}}
                - output: D-CONNECT
                  note: The basic service marks it as being for another call than was asked for.
                  to: informed[0]
                  with: {call_identifier: call.identifier, transmission_grant: grant, call_ownership: "informed[0] == caller",
                         call_priority: call.priority, basic_service_information: call.service}
                - decision: In the call already
                  value: contains(parties, informed[0])
                  answers:
                    true: []
                    false:
                      - assign: parties = append(parties, informed[0])
                      - {call: Name the talker, with: {newcomer: "informed[0]"}}
          - {output: ADMITTED, to: sender, with: {result: joined}}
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
          - decision: It waits to join the group's call
            value: call.group
            erratum: network-second-emergency
            answers:
              true: []
              false: [{join: TRY-AGAIN}]
          - task: Find the call to join
          - decision: That call has ended
            value: len(others) == 0
            erratum: network-second-emergency
            answers:
              false: [{join: JOIN}]
              true: []
          - call: Dismiss TPI
          - task: Forget the called side
          - join: ROUTE

  - state: [Intercepted, Forwarded, Deciding, Waiting, Held up, Offered, Active]
    transitions:
      - input: D-RELEASE
        note: From this call's entity, or from that of a call that pre-empts it. The sender is the address it was sent to.
        do:
          - assign: "ending = Refusal{cause: in.disconnect_cause, notification: in.notification_indicator}"
          - decision: Release means
            with: {address: sender}
            answers:
              the end: [{join: REFUSED}]
              a member less:
                - {call: Let go, with: {member: sender, cause: in.disconnect_cause}}
                - {task: See whether the member may enter another call, with: {member: sender}}
                - call: Report those who are free
                - join: TAKE-STOCK
              another try: [{join: TRY-AGAIN}]
              a wait for a rival:
                - {call: Take a footing, with: {new: Footing.held_up}}
                - task: Give up what the set-up holds
                - call: Wake the others
                - set: Hold-up time
                - nextstate: Held up
              call waiting:
                - {task: Wait for the called user, ref: PPC-S1 4.3.16#protected}
                - {call: Tell the caller, with: {notification: Notification.call_waiting_invoked}}
                - {output: D-INFO, to: "informed[0]", with: {notification_indicator: Notification.call_waiting_invoked}}
                - call: Wake the others
                - {call: Take a footing, with: {new: Footing.waiting}}
                - assign: deadline = absent
                - nextstate: Waiting
              forwarding:
                - task: Look up the forwarding
                - {call: Forward, with: {notification: CFB_invoked}}
                - join: TRY-AGAIN
              forwarding by the peer:
                - task: Look up the forwarding
                - join: END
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
                - {task: Note that the member has left, with: {member: sender}, erratum: network-late-entry}
                - join: TAKE-STOCK
              the end:
                - assign: "ending = Refusal{cause: in.disconnect_cause}"
                - {task: Put first among the parties, with: {party: sender}, note: The one who asked is answered first.}
                - join: END
      - input: ISI-RELEASE
        do:
          - assign: "ending = Refusal{cause: in.cause, notification: in.notification}"
          - decision: To be forwarded
            value: present(in.forward_to) && call.controlling && !call.group && !forwarded && !answered
            ref: PPC-S1 4.3.7
            answers:
              true:
                - assign: forward_to = in.forward_to
                - {call: Forward, with: {notification: CFB_invoked}}
                - join: DROP-THE-LEG
              false: []
          - decision: The other SwMI could not reach the user
            value: in.cause == Disconnect_cause.not_reachable && !answered
            ref: PPC-S1 4.3.9#forward
            answers:
              true:
                - decision: Forwarded if not reached
                  answers:
                    true:
                      - {task: Look up where to, with: {service: Forwarding.not_reachable}}
                      - {call: Forward, with: {notification: CFNRc_invoked}}
                      - join: DROP-THE-LEG
                    false: []
              false: []
          - decision: The call goes on without that SwMI
            with: {link: in.link}
            answers:
              true:
                - &unlink {task: Forget the peer, with: {link: in.link}}
                - join: TAKE-STOCK
              false: []
          - decision: Put through by a dispatcher
            value: through
            note: The release may be the dispatcher's, which crossed the new set-up on the same link. That peer then has to be released in turn.
            answers:
              true: []
              false: [*unlink]
          - join: REFUSED
      - input: ISI-INFO
        do:
          - decision: News for the caller
            value: present(in.status) || present(in.notification)
            answers:
              true: [{call: Tell the caller, with: {status: in.status, notification: in.notification}}]
              false: []
          - decision: Held up at the group's home
            value: present(in.standing) && entity == null
            erratum: network-crossing-calls
            answers:
              true:
                - {task: Note the priority that it has there, with: {priority: in.priority}}
                - {call: Take a footing, with: {new: Footing.held_up_elsewhere}}
              false: []
          - decision: A report on the set-up
            value: present(in.standing) && call.controlling
            answers:
              false: [{nextstate: "-"}]
              true: []
          - reset: Answer time
          - decision: Standing
            value: value(in.standing)
            erratum: network-crossing-calls
            answers:
              queued: [{call: Take a footing, with: {new: Footing.queued_elsewhere}}]
              held up:
                - decision: Still deciding
                  value: footing == Footing.deciding
                  answers:
                    true: [{call: Take a footing, with: {new: Footing.held_up_elsewhere}}]
                    false: []
              reserved:
                - decision: The entity waits for it
                  value: asking
                  answers:
                    true:
                      - {call: Share the other SwMI's victim, with: {reference: in.clears}}
                      - join: GO-AHEAD
                    false: []
                - decision: Offered
                  value: offer.call_identifier != 0
                  answers:
                    true: [{call: Take a footing, with: {new: Footing.settled}}]
                    false: []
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
          - decision: Members here may still enter late
            erratum: network-late-entry
            answers:
              true: [{nextstate: "-"}]
              false: []
          - task: Name the cause of the time-out
          - join: END
      - input: Hand-over time
        do:
          - assign: "ending = Refusal{cause: pre_emptive_use_of_resource}"
          - join: END

  - state: "*"
    except: [Idle, Joining, Dropping a leg]
    transitions:
      - input: [IMPENDING-PRE-EMPTION, USER-PRE-EMPTED]
        ref: PPC-S1 4.4#forward
        do:
          - {task: Address the notice, with: {pdu: in, address: sender}}
          - join: NOTIFY

  - state: [Held up, Waiting]
    note: The members who are free by then are offered the call when it is set up.
    transitions:
      - input: [ENTER-LATE, LINK-LATE]
        do:
          - nextstate: "-"

  - state: Clearing
    transitions:
      - input: CLEARED
        do:
          - for: peer
            in: peers
            do:
              - {output: ISI-RELEASE, with: {link: peer, cause: ending.cause, notification: ending.notification, forward_to: forward_to}}
          - call: Report those who are free
          - stop
      - input: ADMIT
        do:
          - {output: ADMITTED, to: sender, with: {result: too_late}}
          - nextstate: "-"
      - input: ENTER-LATE
        do:
          - assign: freed = append(freed, in.member)
          - nextstate: "-"
      - input: "*"
        do:
          - nextstate: "-"

connectors:
  - connector: TRY-AGAIN
    do:
      - {reset: No-reply time, excuse: {left out: "It runs only while the call is on offer, and such a call comes here by DROP-THE-LEG."}}
      - {output: CALL-ENDED, to: entity, with: {call_identifier: call.identifier}}
      - task: Give up what the set-up holds
      - call: Wake the others
      - decision: An earlier try has warned
        value: present(deadline)
        note: The next has only what is left of that time.
        erratum: ppc-one-warning
        answers:
          true: [{task: Shorten the warning, with: {left: remaining(Set_up_time) - value(deadline)}}]
          false: []
      - join: DECIDE

  - connector: DROP-THE-LEG
    note: An individual call takes back what it has asked of another SwMI.
    do:
      - for: peer
        in: peers
        do:
          - {output: ISI-RELEASE, with: {link: peer, cause: ending.cause}}
      - call: Dismiss TPI
      - task: Forget the called side
      - reset: [Answer time, No-reply time]
      - assign: asking = false
      - {output: LEG-DROPPED, to: self}
      - nextstate: Dropping a leg

  - connector: GO-AHEAD
    erratum: ppc-ask-ahead
    note: No other SwMI can refuse the call now. Those of a group's members warn while this one does.
    do:
      - decision: Group call
        value: call.group
        answers:
          false: []
          true:
            - assign: onward = peers
            - task: Link to the called users
            - for: peer
              in: peers[len(onward):]
              do:
                - {call: Ask the peer, with: {peer: peer, stage: Stage.ahead}}
      - label: AGREED
      - assign: [asked = true, asking = false]
      - {call: Take a footing, with: {new: Footing.reserved}}
      - {output: GO-AHEAD, to: entity}
      - nextstate: "-"

  - connector: REFUSED
    erratum: network-second-emergency
    do:
      - task: Find the call to join
      - decision: The group is in such a call
        value: len(others) > 0
        answers:
          false: [{join: END}]
          true: []
      - label: JOIN
      - {output: ADMIT, to: "others[0]", with: {user: call.calling.identity, at: caller_at}}
      - nextstate: Joining

  - connector: DECIDE
    do:
      - call: Begin to compete
      - decision: Entity
        answers:
          PC controlling: [{create: pc.CC_FE_21, with: {call: call}}]
          PC serving: [{create: pc.CC_FE_25, with: {call: call}}]
          PPC controlling: [{create: ppc.CC_FE_21, with: {call: call}}]
          PPC serving: [{create: ppc.CC_FE_25, with: {call: call}}]
      - assign: entity = offspring
      - decision: Controlled here
        value: call.controlling
        answers:
          true: [{output: U-SETUP, value: request, to: entity}]
          false: [{output: ISI-SETUP, value: indication, to: entity}]
      - nextstate: Deciding

  - connector: CONNECT-THE-CALLED-USER
    do:
      - reset: [Set-up time, No-reply time]
      - task: Note the connection
      - call: Wake the others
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
      - assign: [previous = 0, reports = false]
      - task: Give the rivals another try
      - {call: Take a footing, with: {new: Footing.settled}}
      - task: Close the call
      - call: Wake the others
      - {decision: Group call, value: call.group, answers: {true: [{call: Call those who were too early}], false: []}}
      - {output: CLEARED, to: self}
      - nextstate: Clearing

procedures:
  - procedure: Ask the peer
    params: {peer: Link, stage: Stage}
    start:
      - output: ISI-SETUP
        with: {link: peer, calling: call.calling, called: call.called, hook: call.hook, duplex: call.duplex, service: call.service,
               transmit: call.transmit, priority: call.priority, warning: call.warning, talker: talker, facility: tpi.isi,
               stage: stage, report: "peer == peers[0] && (call.controlling && (!call.group || caller == null) || !call.controlling && call.priority >= 12)",
               forsakes: forsakes, forwarded: forwarded}
      - return

  - procedure: Begin to compete
    start:
      - decision: Pre-emptive
        value: call.priority >= 12 && !late
        answers:
          true:
            - task: Describe the call
            - {call: Take a footing, with: {new: Footing.deciding}}
          false:
            - decision: It has been waiting
              value: footing == Footing.queued_elsewhere
              answers:
                true: [{call: Take a footing, with: {new: Footing.settled}}]
                false: []
      - return

  - procedure: Take a footing
    erratum: network-crossing-calls
    params: {new: Footing}
    start:
      - {task: Note the footing, with: {footing: new}}
      - for: other
        in: others
        do:
          - {output: RESOURCE-FREED, to: other}
      - for: rival
        in: yielding
        do:
          - {output: GIVE-WAY, to: rival.call, with: {cause: rival.cause}}
      - decision: The controlling SwMI is to hear
        value: reports
        answers:
          true: [{call: Report the standing, with: {last: standing}}]
          false: []
      - decision: The call is on offer
        value: new == Footing.settled && (call.group || len(onward) == 0 || !present(call.warning))
        note: The called user's SwMI may still be warning, which only the user's answer rules out.
        erratum: ppc-forsaken-call
        answers:
          true: [{call: Leave the previous call}]
          false: []
      - return

  - procedure: Leave the previous call
    erratum: ppc-forsaken-call
    start:
      - decision: The caller is still in one
        value: previous != 0
        answers:
          false: [return]
          true: []
      - task: Find the previous call
      - for: other
        in: others
        do:
          - {output: U-DISCONNECT, to: other, as: caller, with: {call_identifier: previous, disconnect_cause: user_request}}
      - assign: previous = 0
      - return

  - procedure: Call those who were too early
    erratum: network-second-emergency
    start:
      - task: List the calls that wait for the group
      - for: other
        in: others
        do:
          - {output: RESOURCE-FREED, to: other}
      - return

  - procedure: Give up a floor that nobody can use
    note: The group's home has given it to a first talker who has yet to be offered the call here.
    start:
      - decision: The talker waits here
        answers:
          true: [{output: ISI-TX CEASED, with: {link: "peers[0]", user: talker.identity}}]
          false: []
      - return

  - procedure: Call to end for
    external: true
    note: The name between SwMIs of the call whose channel is promised to this one, if it ends in all of them with that; or 0.
    params: {claimant: int}
    returns: int

  - procedure: Share the other SwMI's victim
    ref: PPC-S1 4.1.1#victim
    erratum: ppc-channel-before-user
    note: That call falls anyway, so its channel here spares another.
    params: {reference: int}
    start:
      - decision: The operator wants the fewest victims
        answers:
          false: [return]
          true: []
      - decision: That call is here, and not protected
        with: {reference: reference}
        ref: PPC-S1 4.1.1#protected
        answers:
          true: [{task: Claim its channel instead, with: {reference: reference}}]
          false: []
      - return

  - procedure: Report the standing
    params: {last: optional Standing}
    start:
      - task: Work out the standing
      - decision: It has changed
        value: standing != last
        answers:
          true: [{output: ISI-INFO, with: {link: "peers[0]", standing: standing, priority: verified, clears: Call_to_end_for(call.identifier)}}]
          false: []
      - return

  - procedure: Forward
    ref: PPC-S1 4.3.7
    params: {notification: Notification}
    start:
      - task: Forward the call
      - {call: Tell the caller, with: {notification: notification}}
      - return

  - procedure: Offer the call in progress
    params: {member: pid, notification: optional Notification}
    start:
      - assign: parties = append(parties, member)
      - decision: The floor has moved
        value: floor_moved
        answers:
          true: [{task: Bring the offer up to date}]
          false: []
      - {task: Work out the grant, with: {party: member}}
      - {output: D-SETUP, value: offer, to: member, as: group, with: {transmission_grant: grant, notification_indicator: notification}}
      - {call: Name the talker, with: {newcomer: member, offered: true}}
      - return

  - procedure: Bring a SwMI back
    ref: TPI 5.4.1.1
    note: It gets the set-up as the others did, and then the last grant.
    params: {peer: MNI, stage: Stage}
    variables: {first talker: optional Call party}
    start:
      - {task: Link to the SwMI, with: {peer: peer}}
      - decision: The floor has moved
        value: floor_moved
        answers:
          true: []
          false: [{assign: first_talker = talker}]
      - output: ISI-SETUP
        with: {link: "peers[len(peers) - 1]", calling: call.calling, called: call.called, hook: call.hook, duplex: call.duplex, service: call.service,
               transmit: call.transmit, priority: call.priority, warning: call.warning, talker: first_talker, facility: opening, stage: stage,
               resumed: true}
      - decision: Another talks than at the start
        value: floor_moved && present(talker)
        answers:
          true: [{output: ISI-TX GRANTED, value: last_grant, with: {link: "peers[len(peers) - 1]"}}]
          false: []
      - return

  - procedure: Leave out those who chose to go
    erratum: network-late-entry
    note: They stay out until they have been in another call.
    start:
      - task: List the members who left this call last
      - for: member
        in: informed
        do:
          - {task: Remove the member, with: {member: member}}
      - return

  - procedure: Keep the talker's name
    ref: TPI 5.4.1.1
    note: For those who come later. A SwMI need not name the same talker twice, so such a grant leaves the name as it was.
    start:
      - decision: News
        value: present(talker) && (tpi.identify || talker.identity != named)
        answers:
          false: [return]
          true: []
      - assign:
          - named = talker.identity
          - "last_grant = ISI_TX_GRANTED{talker: value(talker), identify: tpi.identify, facility: tpi.isi}"
          - >-
            announcement = D_TX_GRANTED{call_identifier: call.identifier, transmission_grant: granted_to_another_user,
            transmitting_party_ssi: tpi.ssi, transmitting_party_extension: tpi.extension, external_subscriber_number: tpi.number, facility: tpi.air}
      - return

  - procedure: Report those who are free
    erratum: network-late-entry
    start:
      - decision: Any with late entry
        value: len(freed) > 0
        answers:
          true: [{output: USERS-FREE, with: {users: freed}}, {assign: "freed = []Identity{}"}]
          false: []
      - return

  - procedure: Name the talker
    ref: TPI 5.4.1.1
    params:
      newcomer: pid
      offered: {type: bool, note: "It has had the D-SETUP, which names the first talker."}
    start:
      - decision: It has yet to hear who talks
        value: present(talker) && newcomer != floor && (floor_moved || !offered && last_grant.identify)
        answers:
          true: [{output: D-TX GRANTED, value: announcement, to: newcomer, as: group}]
          false: []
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
          - decision: Asked ahead
            value: asked
            answers:
              true: [{call: Ask the peer, with: {peer: peer, stage: Stage.following}}]
              false: [{call: Ask the peer, with: {peer: peer}}]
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
      - assign: floor_moved = true
      - call: Keep the talker's name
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
                  with:
                    {call_identifier: call.identifier, transmission_grant: granted_to_another_user, transmitting_party_ssi: tpi.ssi,
                     transmitting_party_extension: tpi.extension, external_subscriber_number: tpi.number, facility: tpi.air}
              a listener:
                - output: D-TX GRANTED
                  to: party
                  as: group
                  with:
                    {call_identifier: call.identifier, transmission_grant: granted_to_another_user, transmitting_party_ssi: tpi.ssi,
                     transmitting_party_extension: tpi.extension, external_subscriber_number: tpi.number, facility: tpi.air}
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
      - assign: floor_moved = true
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
