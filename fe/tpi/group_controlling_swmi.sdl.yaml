# Only the labels of figure B.2 were available. Every connection between its symbols is inferred from 5.4.2.
sdl: 1
process: Group controlling SwMI
ref: [TPI figure B.2, TPI B.2, TPI 5.3.2.2, "TPI 5.7#none"]
origin: figure
erratum: tpi-inferred-lines
variables:
  call: Call details
  over ISI: bool
  received: Enclosed
  caller name: Name
  asked again: bool
  demand: On TX DEMAND
  talker: Participant
  party: optional Participant
  inform: optional INFORM
start:
  origin: added
  note: No start symbol is among the figure's labels.
  do:
    - nextstate: TPI-Idle

states:
  # Sheet 1
  - state: TPI-Idle
    ref: [TPI figure B.2 sheet 1, TPI 5.3.2.2.1]
    transitions:
      - input: On U-SETUP
        do:
          - assign: [call = in.call, over_isi = false]
            origin: added
            note: Keeps what the signal says.
          - join: Call start
      - input: On ISI-SETUP
        do:
          - assign: [call = in.call, over_isi = true, received = in.pdus]
            origin: added
            note: Keeps what the signal says.
          - join: Call start
      - input: Dismiss
        origin: added
        note: The host makes an entity for each call.
        do: [stop]

  # Sheet 4
  - state: TPI-Options-Name-and-TX-Priority-Caller-Name-Waiting
    ref: [TPI figure B.2 sheet 4, TPI 5.3.2.2.7]
    transitions:
      - input: On TX DEMAND
        into: demand
        do:
          - decision: ISI-TX DEMAND with NAME ACK?
            value: present(demand.pdus.name_ack)
            erratum: tpi-store-name-first
            answers:
              yes:
                - assign: caller_name = value(demand.pdus.name_ack)
                  ref: [TPI figure B.2 sheet 4, "TPI 5.4.2.1#late-name", "TPI 5.4.2.2#unknown"]
                - call: Grant with name and priority
                - nextstate: TPI-Options-Name-and-TX-Priority
              no:
                - call: Grant with name and priority
                - call: Ask again
                  origin: text
                - nextstate: "-"
      - input: On ISI-FACILITY
        origin: text
        ref: "TPI 5.4.2.2#again"
        erratum: tpi-bis-answer
        do:
          - decision: NAME ACK in FACILITY?
            value: present(in.pdus.name_ack)
            answers:
              yes:
                - assign: caller_name = value(in.pdus.name_ack)
                - nextstate: TPI-Options-Name-and-TX-Priority
              no:
                - nextstate: "-"
      - input: On ROSE error
        origin: text
        ref: ["TPI 5.4.2.2#unsupported+nameless", TPI figure A.4]
        do:
          - nextstate: TPI-Options-Name-and-TX-Priority

  - state: TPI-Options-Name-and-TX-Priority
    ref: [TPI figure B.2 sheet 4, TPI 5.3.2.2.5]
    transitions:
      - input: On TX DEMAND
        into: demand
        do:
          - call: Grant with name and priority
          - nextstate: "-"

  # Sheet 5
  - state: TPI-Option-Name-Caller-Name-Waiting
    ref: [TPI figure B.2 sheet 5, TPI 5.3.2.2.6]
    transitions:
      - input: On TX DEMAND
        into: demand
        do:
          - decision: ISI-TX DEMAND with NAME ACK?
            value: present(demand.pdus.name_ack)
            erratum: tpi-store-name-first
            answers:
              yes:
                - assign: caller_name = value(demand.pdus.name_ack)
                  ref: [TPI figure B.2 sheet 5, "TPI 5.4.2.1#late-name", "TPI 5.4.2.2#unknown", TPI figure A.3]
                - call: Grant with name
                - nextstate: TPI-Option-Name
                  ref: [TPI figure B.2 sheet 5, "TPI 5.4.2.2#unknown"]
                  note: A name of length 0 ends the wait too.
              no:
                - call: Grant with name
                - call: Ask again
                  origin: text
                - nextstate: "-"
      - input: On ISI-FACILITY
        origin: text
        ref: "TPI 5.4.2.2#again"
        erratum: tpi-bis-answer
        do:
          - decision: NAME ACK in FACILITY?
            value: present(in.pdus.name_ack)
            answers:
              yes:
                - assign: caller_name = value(in.pdus.name_ack)
                - nextstate: TPI-Option-Name
              no:
                - nextstate: "-"
      - input: On ROSE error
        origin: text
        ref: ["TPI 5.4.2.2#unsupported+nameless", TPI figure A.4]
        do:
          - nextstate: TPI-Option-Name

  - state: TPI-Option-Name
    ref: [TPI figure B.2 sheet 5, TPI 5.3.2.2.4]
    transitions:
      - input: On TX DEMAND
        into: demand
        do:
          - call: Grant with name
          - nextstate: "-"

  # Sheet 6
  - state: TPI-Option-TX-Priority
    ref: [TPI figure B.2 sheet 6, TPI 5.3.2.2.3]
    transitions:
      - input: On TX DEMAND
        into: demand
        do:
          - decision: Transmission granted?
            value: demand.granted
            answers:
              yes:
                - call: Begin grant
                - task: Include demand priority in INFORM
                  ref: [TPI figure B.2 sheet 6, "TPI 5.4.2.1#read-priority+grant-inform"]
                - call: Send grant
              no: []
          - nextstate: "-"

  - state: TPI-Activated
    ref: [TPI figure B.2 sheet 6, TPI 5.3.2.2.2]
    transitions:
      - input: On TX DEMAND
        into: demand
        do:
          - decision: Transmission granted?
            value: demand.granted
            answers:
              yes:
                - call: Begin grant
                - call: Send grant
              no: []
          - nextstate: "-"

  - state: "*"
    except: [TPI-Idle]
    transitions:
      - input: On RELEASE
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
  - connector: Call start
    ref: TPI figure B.2 sheet 1
    do:
      - task: Forget the previous call
        origin: added
        note: One entity may serve one call after another.
      - decision: SS-TPI activated?
        ref: [TPI figure B.2 sheet 1, "TPI 5.4.2.1#invoke"]
        answers:
          no:
            - nextstate: "-"
          yes: []
      - decision: Mnemonic name subscribed?
        ref: [TPI figure B.2 sheet 1, "TPI 5.4.2.1#name-option"]
        answers:
          no:
            - decision: ISI-SETUP rather than U-SETUP?
              value: over_isi
              answers:
                yes: [{join: "4"}]
                no: [{join: "5"}]
          yes:
            - decision: ISI-SETUP rather than U-SETUP?
              value: over_isi
              answers:
                no: [{join: "3"}]
                yes: []
      - decision: Calling party name known?
        answers:
          yes: [{join: "2"}]
          no: []
      - decision: NAME ACK in SETUP?
        value: present(received.name_ack)
        answers:
          no: [{join: "1"}]
          yes:
            - assign: caller_name = value(received.name_ack)
              origin: text
              ref: ["TPI 5.4.2.1#early-name", TPI figure A.2]
            - join: "2"

  # Sheet 2: a distant caller whose name is still to come.
  - connector: "1"
    ref: TPI figure B.2 sheet 2
    do:
      - assign: inform = absent
        origin: added
        note: Nothing is to be said in INFORM.
      - decision: Transmission granted automatically?
        value: call.floor != First_talker.nobody
        answers:
          no: []
          yes:
            - decision: Talking party = calling user?
              value: call.floor == First_talker.caller
              answers:
                yes:
                  - call: Begin with the caller
                  - call: Send SETUP for the caller
                  - assign: inform = absent
                    origin: added
                    note: Nothing is to be said in INFORM.
                no:
                  - call: Begin with another user
                  - task: Include name in INFORM
                    ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#other-contents"]
                  - call: Send SETUP for another user
      - output: With ISI-CONNECT
        to: sender
        with: {pdus: {name_req: true, inform: inform}}
        ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#ask-name+other-caller", "TPI 5.5#ask", "TPI 5.6.2#ask", TPI figure A.3]
      - decision: Talking request priority subscribed?
        ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#priority-option"]
        answers:
          yes: [{nextstate: TPI-Options-Name-and-TX-Priority-Caller-Name-Waiting}]
          no: [{nextstate: TPI-Option-Name-Caller-Name-Waiting}]

  # A distant caller whose name is known.
  - connector: "2"
    ref: TPI figure B.2 sheet 2
    erratum: [tpi-identity-in-inform, tpi-symbol-order]
    do:
      - decision: Transmission granted automatically?
        value: call.floor != First_talker.nobody
        answers:
          no: []
          yes:
            - decision: Talking party = calling user?
              value: call.floor == First_talker.caller
              answers:
                yes:
                  - call: Begin with the caller
                  - task: Include name in INFORM
                    ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#caller-name", TPI figure A.2]
                  - call: Send SETUP for the caller
                no:
                  - call: Begin with another user
                  - task: Include name in INFORM
                    ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#other-contents"]
                  - call: Send SETUP for another user
                  - output: With ISI-CONNECT
                    to: sender
                    with: {pdus: {inform: inform}}
                    ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#other-caller"]
      - join: With names

  # A caller who is registered here.
  - connector: "3"
    ref: TPI figure B.2 sheet 2
    erratum: tpi-identity-in-inform
    do:
      - decision: Transmission granted automatically?
        value: call.floor != First_talker.nobody
        answers:
          no: []
          yes:
            - decision: Talking party = calling user?
              value: call.floor == First_talker.caller
              answers:
                yes:
                  - call: Begin with the caller
                  - decision: Calling party name known?
                    answers:
                      no: []
                      yes:
                        - task: Include name in INFORM
                          ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#caller-name"]
                  - call: Send SETUP for the caller
                no:
                  - call: Begin with another user
                  - task: Include name in INFORM
                    ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#other-contents"]
                  - call: Send SETUP for another user
                  - call: Inform the local caller
      - label: With names
      - decision: Talking request priority subscribed?
        ref: [TPI figure B.2 sheet 2, "TPI 5.4.2.1#priority-option"]
        answers:
          yes: [{nextstate: TPI-Options-Name-and-TX-Priority}]
          no: [{nextstate: TPI-Option-Name}]

  # Sheet 3: no names, and a distant caller.
  - connector: "4"
    ref: TPI figure B.2 sheet 3
    do:
      - decision: Transmission granted automatically?
        value: call.floor != First_talker.nobody
        answers:
          no: []
          yes:
            - decision: Talking party = calling user?
              value: call.floor == First_talker.caller
              answers:
                yes:
                  - call: Begin with the caller
                  - call: Send SETUP for the caller
                no:
                  - call: Begin with another user
                  - output: With ISI-CONNECT
                    to: sender
                    with: {pdus: {inform: inform}}
                    ref: [TPI figure B.2 sheet 3, "TPI 5.4.2.1#other-caller"]
                  - call: Send SETUP for another user
      - join: Without names

  # No names, and a caller who is registered here.
  - connector: "5"
    ref: TPI figure B.2 sheet 3
    do:
      - decision: Transmission granted automatically?
        value: call.floor != First_talker.nobody
        answers:
          no: []
          yes:
            - decision: Talking party = calling user?
              value: call.floor == First_talker.caller
              answers:
                yes:
                  - call: Begin with the caller
                  - call: Send SETUP for the caller
                no:
                  - call: Begin with another user
                  - call: Inform the local caller
                  - call: Send SETUP for another user
      - label: Without names
      - decision: Talking request priority subscribed?
        ref: [TPI figure B.2 sheet 3, "TPI 5.4.2.1#priority-option"]
        answers:
          yes: [{nextstate: TPI-Option-TX-Priority}]
          no: [{nextstate: TPI-Activated}]

# The procedures hold the runs of symbols that the figure repeats on several branches.
procedures:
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

  - procedure: Begin with the caller
    start:
      - assign: talker = call.caller
        origin: added
        note: Whom the tasks below are about.
      - call: Begin with the talker
        origin: text
      - task: Include identity in the carrier
        ref: [TPI figure B.2, "TPI 5.4.2.1#caller-identity"]
      - return

  - procedure: Begin with another user
    start:
      - assign: talker = call.talker
        origin: added
        note: Whom the tasks below are about.
      - call: Begin with the talker
        origin: text
      - task: Include identity in INFORM
        ref: [TPI figure B.2, "TPI 5.4.2.1#other-contents", "TPI 5.2.1.5#identity"]
      - return

  - procedure: Send SETUP for the caller
    ref: [TPI figure B.2, "TPI 5.4.2.1#carriage"]
    start:
      - output: With D-SETUP
        to: sender
        with: {party: party, inform: inform}
      - decision: Is there an INFORM?
        value: present(inform)
        origin: text
        ref: "TPI 5.2.1.5#needed"
        answers:
          yes:
            - output: With ISI-SETUP
              to: sender
              with: {pdus: {inform: inform}}
              origin: figure
              ref: [TPI figure B.2, "TPI 5.4.2.1#caller-name"]
          no: []
      - return

  - procedure: Send SETUP for another user
    start:
      - decision: Talking party in D-SETUP instead of the calling party?
        ref: [TPI figure B.2 sheet 3, TPI 5.4.2.1]
        answers:
          yes:
            - task: Include identity in the carrier
            - output: With D-SETUP
              to: sender
              with: {party: party}
              ref: [TPI figure B.2 sheet 3, "TPI 5.4.2.1#other-instead", "TPI 5.6.1#no-clip"]
          no:
            - task: Keep the calling party in D-SETUP
              origin: text
              ref: TPI 5.2.1.5 note 2
            - output: With D-SETUP
              to: sender
              with: {party: party, inform: inform}
              ref: [TPI figure B.2, "TPI 5.4.2.1#other-local"]
      - output: With ISI-SETUP
        to: sender
        with: {pdus: {inform: inform}}
        ref: [TPI figure B.2, "TPI 5.4.2.1#other-participating"]
      - return

  - procedure: Inform the local caller
    start:
      - decision: Diverted to a dispatcher?
        value: call.diverted
        origin: text
        ref: TPI 5.6.3.2
        answers:
          yes:
            - output: With D-INFO
              to: sender
              with: {inform: inform}
              ref: "TPI 5.6.3.2#info"
          no:
            - output: With D-CONNECT
              to: sender
              with: {inform: inform}
              origin: figure
              ref: [TPI figure B.2, "TPI 5.4.2.1#other-caller"]
      - return

  - procedure: Grant with name and priority
    ref: TPI figure B.2 sheet 4
    start:
      - decision: Transmission granted?
        value: demand.granted
        answers:
          yes:
            - call: Begin grant
            - task: Include name in INFORM
              ref: [TPI figure B.2 sheet 4, "TPI 5.4.2.1#grant-inform"]
            - task: Include demand priority in INFORM
              ref: [TPI figure B.2 sheet 4, "TPI 5.4.2.1#read-priority+grant-inform"]
            - call: Send grant
          no: []
      - return

  - procedure: Grant with name
    ref: TPI figure B.2 sheet 5
    start:
      - decision: Transmission granted?
        value: demand.granted
        answers:
          yes:
            - call: Begin grant
            - task: Include name in INFORM
              ref: [TPI figure B.2 sheet 5, "TPI 5.4.2.1#grant-inform"]
            - call: Send grant
          no: []
      - return

  - procedure: Begin grant
    start:
      - assign: talker = demand.user
        origin: added
        note: Whom the tasks below are about.
      - assign: talker.clir = talker.clir || call.caller.clir && talker.identity == call.caller.identity && talker.number == call.caller.number
        origin: text
        ref: "TPI 5.6.2#hide"
        note: A restriction that the caller invoked at set-up holds for the whole call.
      - call: Begin with the talker
        origin: text
      - task: Include identity in the carrier
        ref: [TPI figure B.2, "TPI 5.4.2.1#grant-identity", TPI figure A.1]
      - return

  - procedure: Send grant
    ref: [TPI figure B.2, "TPI 5.4.2.1#grant-identity+carriage"]
    start:
      - decision: Is a talker interrupted?
        origin: text
        value: demand.interrupts
        note: Note 1 of sheets 4 to 6 lets TX INTERRUPT stand for any TX GRANTED.
        answers:
          no:
            - output: With D-TX GRANTED
              origin: figure
              to: sender
              with: {party: party, inform: inform}
            - output: With ISI-TX GRANTED
              origin: figure
              to: sender
              with: {party: party, pdus: {inform: inform}}
          yes:
            - output: With D-TX INTERRUPT
              to: sender
              with: {party: party, inform: inform}
            - output: With ISI-TX INTERRUPT
              to: sender
              with: {party: party, pdus: {inform: inform}}
      - return

  - procedure: Ask again
    origin: text
    ref: "TPI 5.4.2.2#again"
    erratum: tpi-failed-sending
    start:
      - decision: The caller's first demand without its name?
        value: demand.user.identity == call.caller.identity && !asked_again
        answers:
          no: [return]
          yes: []
      - decision: Option to ask again?
        answers:
          no: []
          yes:
            - assign: asked_again = true
            - output: With ISI-FACILITY
              to: sender
              with: {pdus: {name_req_bis: true}}
              ref: "TPI 5.4.2.2#bis"
      - return
