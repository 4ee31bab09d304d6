# Only the labels of figure B.3 were available. Every connection between its symbols is inferred from 5.4.3.
# An entity serves one user of an individual call, or all local listeners of a group call.
sdl: 1
process: Served user SwMI
ref: [TPI figure B.3, TPI B.3, TPI 5.3.3, "TPI 5.7#none"]
origin: figure
erratum: [tpi-inferred-lines, tpi-state-names]
variables:
  call: Call details
  served: Identity
  name option: bool
  priority option: bool
  talker: {type: Participant, note: The other user of an individual call.}
  name: Name
  name awaited: bool
  priority awaited: bool
  priority: optional cmce.TX demand priority
  received: Enclosed
  interrupts: bool
  party: optional Participant
  inform: optional INFORM
start:
  origin: added
  note: No start symbol is among the figure's labels.
  do:
    - nextstate: TPI-Idle

states:
  - state: TPI-Idle
    ref: [TPI figure B.3, TPI 5.3.3.1]
    transitions:
      # Sheet 1: the originating SwMI.
      - input: On U-SETUP
        ref: TPI figure B.3 sheet 1
        do:
          - task: Forget the previous call
            origin: added
            note: One entity may serve one call after another.
          - assign: [call = in.call, served = in.call.caller.identity]
            origin: text
            ref: [TPI figure B.3 sheet 1, "TPI 5.6.2#listener"]
          - decision: Group call?
            value: call.group
            answers:
              yes: [{nextstate: "-"}]
              no: []
          - decision: SS-TPI activated?
            ref: [TPI figure B.3 sheet 1, "TPI 5.4.3.1.1#invoke"]
            answers:
              no: [{nextstate: "-"}]
              yes: []
          - call: Read the options
          - decision: Name to come over the ISI?
            origin: text
            value: name_awaited
            answers:
              yes:
                - output: With ISI-SETUP
                  origin: figure
                  to: sender
                  with: {pdus: {name_req: true}}
                  ref: [TPI figure B.3 sheet 1, "TPI 5.4.3.1.1#ask-in-setup+carriage", "TPI 5.5#ask", TPI figure A.5]
              no: []
          - join: Invoked

      # Sheet 3: the terminating or a participating SwMI.
      - input: On ISI-SETUP
        ref: TPI figure B.3 sheet 3
        do:
          - task: Forget the previous call
            origin: added
            note: One entity may serve one call after another.
          - assign: [call = in.call, served = in.call.called, received = in.pdus]
            origin: added
            note: Keeps what the signal says.
          - decision: Group call?
            value: call.group
            answers:
              yes: [{join: Group set-up}]
              no: [{join: Individual set-up}]

      # Sheet 2: the originating SwMI of a group call.
      - input: On ISI-CONNECT
        ref: [TPI figure B.3 sheet 2, TPI 5.4.3.1.2, "TPI 5.1.3#general"]
        do:
          - assign: [received = in.pdus, "talker = Participant{}"]
            origin: added
            note: Keeps what the signal says.
          - decision: With INFORM?
            value: present(received.inform)
            answers:
              yes:
                - task: Relay INFORM
                  origin: text
                - output: With D-CONNECT
                  to: sender
                  with: {inform: inform}
              no: []
          - nextstate: "-"
      - input: On ISI-THROUGH CONNECT
        origin: text
        ref: "TPI 5.6.3.2#through-connect"
        erratum: tpi-group-through-connect
        do:
          - assign: [received = in.pdus, "talker = Participant{}"]
            origin: added
            note: Keeps what the signal says.
          - decision: With INFORM?
            value: present(received.inform)
            answers:
              yes:
                - task: Relay INFORM
                  origin: text
                - output: With D-INFO
                  to: sender
                  with: {inform: inform}
                  ref: "TPI 5.6.3.2#info"
              no: []
          - nextstate: "-"

      # Sheet 5: a participating SwMI.
      - input: On ISI-TX GRANTED
        ref: [TPI figure B.3 sheet 5, "TPI 5.1.3#general", TPI figure A.1]
        do:
          - assign: [party = in.talker, received = in.pdus, interrupts = false]
            origin: added
            note: Keeps what the signal says.
          - join: Relay the grant
      - input: On ISI-TX INTERRUPT
        ref: [TPI figure B.3 sheet 5, "TPI 5.1.3#general"]
        do:
          - assign: [party = in.talker, received = in.pdus, interrupts = true]
            origin: added
            note: Keeps what the signal says.
          - join: Relay the grant

      - input: Dismiss
        origin: added
        note: The host makes an entity for each call.
        do: [stop]

  - {state: TPI-Activated, ref: TPI 5.3.3.2}
  - {state: TPI-Option-TX-Priority, ref: TPI 5.3.3.3}
  - {state: TPI-Option-Name-Requested, ref: TPI 5.3.3.4}
  - {state: TPI-Options-Name-and-TX-Priority, ref: TPI 5.3.3.5}

  - state: "*"
    except: [TPI-Idle]
    erratum: tpi-roles
    transitions:
      # Sheet 2: the originating SwMI of an individual call.
      - input: On ISI-CONNECT
        ref: TPI figure B.3 sheet 2
        do:
          - assign: [talker = in.connected, received = in.pdus]
            ref: [TPI figure B.3 sheet 2, "TPI 5.4.3.1.1#store"]
          - call: Store the name
            ref: [TPI figure B.3 sheet 2, "TPI 5.4.3.1.1#name-in-connect"]
          - decision: Transmission granted to the other user?
            value: in.floor == First_talker.other_user || in.floor == First_talker.both
            ref: [TPI figure B.3 sheet 2, "TPI 5.4.3.1.1#duplex"]
            answers:
              yes:
                - call: Make the set-up INFORM
                - output: With D-CONNECT
                  to: sender
                  with: {inform: inform, no_colp: true}
                  ref: [TPI figure B.3 sheet 2, "TPI 5.4.3.1.1#connect+carriage", "TPI 5.6.4#identity+no-colp", TPI figure A.5]
              no: []
          - call: Name gone astray
            into: name_awaited
            origin: text
            ref: "TPI 5.4.3.2#name-again"
          - decision: Ask for the name again?
            value: name_awaited
            origin: text
            ref: "TPI 5.4.3.2#name-again"
            answers:
              yes:
                - output: With ISI-CONNECT ACK
                  to: sender
                  with: {pdus: {name_req_bis: true}}
                  ref: "TPI 5.4.3.2#bis"
              no: []
          - nextstate: "-"

      - input: On ISI-THROUGH CONNECT
        origin: text
        ref: "TPI 5.6.3.1#through-connect"
        do:
          - task: Forget the name of the dispatcher
          - assign: [talker = in.connected, received = in.pdus]
          - call: Store the name
          - decision: Transmission granted to the other user?
            value: in.floor == First_talker.other_user || in.floor == First_talker.both
            answers:
              yes:
                - call: Make the set-up INFORM
                - output: With D-INFO
                  to: sender
                  with: {inform: inform}
                  ref: "TPI 5.6.3.1#info"
              no: []
          - nextstate: "-"

      - input: On TX DEMAND
        ref: TPI figure B.3 sheet 2
        do:
          - decision: Transmission granted to the other user?
            value: in.granted && in.user.identity != served
            answers:
              no: [{nextstate: "-"}]
              yes: []
          - assign: [talker.clir = talker.clir || in.user.clir, priority = in.priority, interrupts = in.interrupts]
            origin: text
            ref: [TPI figure B.3 sheet 2, "TPI 5.4.3.1.1#read-priority"]
          - call: Announce the other user
          - nextstate: "-"

      # Sheet 4: the terminating SwMI.
      - input: On ISI-CONNECT ACK
        ref: TPI figure B.3 sheet 4
        do:
          - assign: received = in.pdus
            origin: added
            note: Keeps what the signal says.
          - call: Store the name
            ref: [TPI figure B.3 sheet 4, "TPI 5.4.3.1.1#name-in-ack"]
          - decision: Transmission granted to the other user?
            value: in.floor == First_talker.caller || in.floor == First_talker.both
            ref: [TPI figure B.3 sheet 4, "TPI 5.4.3.1.1#duplex"]
            answers:
              yes:
                - call: Make the set-up INFORM
                  erratum: tpi-identity-in-inform
                - output: With D-CONNECT ACK
                  to: sender
                  with: {inform: inform}
                  ref: [TPI figure B.3 sheet 4, "TPI 5.4.3.1.1#connect-ack+carriage", TPI figure A.6]
              no: []
          - call: Name gone astray
            into: name_awaited
            origin: text
            ref: "TPI 5.4.3.2#name-again"
          - decision: Ask for the name again?
            value: name_awaited
            origin: text
            ref: "TPI 5.4.3.2#name-again"
            answers:
              yes:
                - output: With ISI-FACILITY
                  to: sender
                  with: {pdus: {name_req_bis: true}}
                  ref: "TPI 5.4.3.2#bis"
              no: []
          - nextstate: "-"

      - input: On ISI-TX GRANTED
        ref: TPI figure B.3 sheet 4
        do:
          - assign: [party = in.talker, received = in.pdus, interrupts = false]
            origin: added
            note: Keeps what the signal says.
          - join: Grant at the terminating SwMI
      - input: On ISI-TX INTERRUPT
        ref: TPI figure B.3 sheet 4
        do:
          - assign: [party = in.talker, received = in.pdus, interrupts = true]
            origin: added
            note: Keeps what the signal says.
          - join: Grant at the terminating SwMI

      - input: On ISI-FACILITY
        origin: text
        ref: "TPI 5.4.3.2#name-again"
        erratum: tpi-bis-answer
        do:
          - assign: received = in.pdus
            origin: added
            note: Keeps what the signal says.
          - call: Store the name
          - nextstate: "-"

      - input: On ROSE error
        origin: text
        ref: TPI 5.4.3.2
        do:
          - decision: Which request is not supported?
            value: in.request
            answers:
              name:
                - assign: name_awaited = false
                  ref: "TPI 5.4.3.2#unsupported+nameless"
              priority:
                - assign: priority_awaited = false
                  ref: "TPI 5.4.3.2#no-priorities"
          - nextstate: "-"

      - input: On RELEASE
        ref: [TPI figure B.3, "TPI B.3#clearing"]
        do:
          - nextstate: TPI-Idle

  - state: "*"
    transitions:
      - input: "*"
        origin: added
        note: Call control reports every event of the call. Those that the figure leaves out carry nothing for this entity.
        do:
          - nextstate: "-"

connectors:
  - connector: Individual set-up
    ref: TPI figure B.3 sheet 3
    do:
      - decision: SS-TPI activated?
        ref: [TPI figure B.3 sheet 3, "TPI 5.4.3.1.1#invoke"]
        answers:
          no: [{nextstate: "-"}]
          yes: []
      - assign: talker = call.caller
        ref: [TPI figure B.3 sheet 3, "TPI 5.4.3.1.1#store"]
      - call: Read the options
      - call: Begin with the talker
        origin: text
      - task: Include identity in the carrier
        ref: [TPI figure B.3 sheet 3, "TPI 5.4.3.1.1#setup-identity"]
        erratum: tpi-setup-identity
      - decision: Transmission granted to the calling user?
        erratum: tpi-symbol-order
        value: call.floor == First_talker.caller || call.floor == First_talker.both
        answers:
          yes:
            - call: Store the name
              origin: text
              ref: TPI 5.2.1.5
            - task: Include name in INFORM
              origin: text
              ref: "TPI 5.2.1.5#needed"
          no:
            - assign: inform = absent
              origin: added
              note: Nothing is to be said in INFORM.
      - output: With D-SETUP
        to: sender
        with: {party: party, inform: inform}
      - assign: priority_awaited = priority_option && !call.local
        origin: added
        note: A local call needs no request.
      - decision: Name or priority to come over the ISI?
        origin: text
        value: name_awaited || priority_awaited
        answers:
          yes:
            - output: With ISI-CONNECT
              origin: figure
              to: sender
              with: {pdus: {name_req: name_awaited, tx_priority_request: priority_awaited}}
              ref: [TPI figure B.3 sheet 3, "TPI 5.4.3.1.1#ask-in-connect+ask-priority", "TPI 5.5#ask", "TPI 5.6.2#ask", TPI figure A.6]
          no: []
      - label: Invoked
      - decision: Option name invoked?
        erratum: tpi-symbol-order
        value: name_option
        ref: [TPI figure B.3, "TPI 5.4.3.1.1#name-option"]
        answers:
          yes:
            - decision: Option TX-Priority invoked?
              value: priority_option
              ref: [TPI figure B.3, "TPI 5.4.3.1.1#priority-option"]
              answers:
                yes: [{nextstate: TPI-Options-Name-and-TX-Priority}]
                no: [{nextstate: TPI-Option-Name-Requested}]
          no:
            - decision: Option TX-Priority invoked?
              value: priority_option
              ref: [TPI figure B.3, "TPI 5.4.3.1.1#priority-option"]
              answers:
                yes: [{nextstate: TPI-Option-TX-Priority}]
                no: [{nextstate: TPI-Activated}]

  - connector: Group set-up
    ref: TPI figure B.3 sheet 3
    erratum: tpi-setup-identity
    do:
      - decision: Transmission granted?
        value: call.floor != First_talker.nobody
        answers:
          no: [{nextstate: "-"}]
          yes: []
      - decision: INFORM with ISI-SETUP, or the caller talks?
        origin: text
        value: present(received.inform) || call.floor == First_talker.caller
        answers:
          no: [{nextstate: "-"}]
          yes: []
      - assign: talker = call.caller
        origin: added
        note: Whom the task below is about.
      - task: Include identity in the carrier
        ref: [TPI figure B.3 sheet 3, "TPI 5.4.3.1.2#caller"]
      - decision: Talking party = calling user?
        value: call.floor == First_talker.caller
        answers:
          yes: []
          no: [{assign: talker = call.talker, origin: added, note: Whom INFORM is about.}]
      - task: Relay INFORM
        origin: text
        ref: [TPI figure B.3 sheet 3, "TPI 5.1.3#general", TPI figure A.2]
      - output: With D-SETUP
        to: sender
        with: {party: party, inform: inform}
      - nextstate: "-"

  - connector: Relay the grant
    ref: [TPI figure B.3 sheet 5, "TPI 5.1.3#general"]
    do:
      - decision: Group call with SS-TPI information?
        value: call.group && (present(party) || present(received.inform))
        origin: text
        ref: TPI 5.4.3.1.2
        answers:
          no: [{nextstate: "-"}]
          yes: []
      - task: Relay the identity
        origin: text
      - task: Relay INFORM
        origin: text
      - call: Send grant
      - nextstate: "-"

  - connector: Grant at the terminating SwMI
    ref: TPI figure B.3 sheet 4
    do:
      - decision: Transmission granted to the other user?
        value: present(party) && party.identity != served
        answers:
          no: [{nextstate: "-"}]
          yes: []
      - assign: [talker.clir = talker.clir || party.clir, priority = received.tx_demand_priority]
        origin: text
        ref: [TPI figure B.3 sheet 4, "TPI 5.4.3.1.1#receive-priority", TPI figure A.6]
      - call: Announce the other user
      - decision: Requested priority missing?
        value: priority_awaited && !present(priority)
        origin: text
        ref: "TPI 5.4.3.2#priority-again"
        erratum: tpi-failed-sending
        answers:
          no: []
          yes:
            - assign: priority_awaited = false
            - decision: Option to ask again?
              answers:
                no: []
                yes:
                  - output: With ISI-FACILITY
                    to: sender
                    with: {pdus: {tx_priority_request: true}}
      - nextstate: "-"

# The procedures hold the runs of symbols that the figure repeats on several branches.
procedures:
  - procedure: Read the options
    erratum: tpi-symbol-order
    start:
      - decision: Mnemonic name subscribed?
        answers:
          yes: [{assign: [name_option = true, name_awaited = !call.local], origin: added, note: Kept for later decisions.}]
          no: []
      - decision: Talking request priority subscribed?
        answers:
          yes: [{assign: priority_option = true, origin: added, note: Kept for later decisions.}]
          no: []
      - return

  - procedure: Store the name
    start:
      - decision: With NAME ACK?
        value: name_option && present(received.name_ack)
        answers:
          yes:
            - assign: [name = value(received.name_ack), name_awaited = false]
              ref: [TPI figure B.3, "TPI 5.4.3.2#unknown+nameless"]
          no:
            - decision: Other user registered here?
              value: name_option && call.local
              origin: text
              ref: TPI 5.4.3.1.1
              erratum: tpi-local-call
              answers:
                yes:
                  - task: Fetch the name of the other user
                    origin: text
                no: []
      - return

  - procedure: Name gone astray
    origin: text
    ref: "TPI 5.4.3.2#name-again"
    erratum: tpi-failed-sending
    returns: bool
    start:
      - decision: Neither NAME ACK nor an error?
        value: name_awaited
        answers:
          no: [{return: "false"}]
          yes: []
      - decision: Option to ask again?
        answers:
          no: [{return: "false"}]
          yes: [{return: "true"}]

  - procedure: Begin with the talker
    origin: text
    ref: TPI 5.6.2
    start:
      - assign: inform = absent
      - assign: party = absent
        excuse: {left out: The ready host always fills in the party. This keeps the last talker from one that leaves it alone under SS-CLIR.}
      - decision: SS-CLIR invoked for the talker?
        value: talker.clir
        answers:
          yes:
            - assign: "inform = INFORM{clir_invoked: true}"
              ref: ["TPI 5.6.2#flag", "TPI 5.2.1.5#clir"]
          no: []
      - return

  - procedure: Make the set-up INFORM
    start:
      - call: Begin with the talker
        origin: text
      - task: Include identity in INFORM
        ref: [TPI figure B.3, "TPI 5.2.1.5#identity"]
      - task: Include name in INFORM
        ref: [TPI figure B.3, "TPI 5.4.3.1.1#setup-name"]
      - return

  - procedure: Announce the other user
    start:
      - call: Begin with the talker
        origin: text
      - task: Include identity in the carrier
        ref: [TPI figure B.3, "TPI 5.4.3.1.1#grant-identity"]
      - decision: Option name invoked?
        value: name_option
        answers:
          yes:
            - task: Include name in INFORM
              ref: [TPI figure B.3, "TPI 5.4.3.1.1#grant-inform"]
          no: []
      - decision: Option TX-Priority invoked?
        value: priority_option
        answers:
          yes:
            - task: Include demand priority in INFORM
              ref: [TPI figure B.3, "TPI 5.4.3.1.1#grant-inform"]
          no: []
      - call: Send grant
      - return

  - procedure: Send grant
    start:
      - decision: Is a talker interrupted?
        origin: text
        value: interrupts
        note: Note 1 of sheets 2 and 4 lets TX INTERRUPT stand for any TX GRANTED.
        answers:
          no:
            - output: With D-TX GRANTED
              origin: figure
              to: sender
              with: {party: party, inform: inform}
          yes:
            - output: With D-TX INTERRUPT
              origin: figure
              to: sender
              with: {party: party, inform: inform}
      - return
