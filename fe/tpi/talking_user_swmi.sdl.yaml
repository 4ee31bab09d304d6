# Only the labels of figure B.4 were available. Every connection between its symbols is inferred from 5.4.4.
sdl: 1
process: Talking sending user SwMI
ref: [TPI figure B.4, TPI B.4, TPI 5.3.4, "TPI 5.4.4.1#no-identity", "TPI 5.7#none"]
origin: figure
erratum: tpi-inferred-lines
variables:
  call: Call details
  originating: bool
  user: {type: Participant, note: The user who is registered here.}
  name: Name
  received: Enclosed
  sending: bool
start:
  origin: added
  note: No start symbol is among the figure's labels.
  do:
    - nextstate: TPI-Idle

states:
  - state: TPI-Idle
    ref: [TPI figure B.4, TPI 5.3.4.1]
    transitions:
      - input: On U-SETUP
        do:
          - assign: [call = in.call, user = in.call.caller, originating = true]
            origin: added
            note: Keeps what the signal says.
          - decision: Group call?
            origin: text
            value: call.group
            erratum: tpi-roles
            answers:
              no: [{nextstate: TPI-Idle}]
              yes: []
          - decision: Caller known member of the group?
            ref: TPI figure B.4 sheet 1
            answers:
              yes: [{nextstate: TPI-Idle}]
              no: []
          - decision: Option name sending?
            ref: TPI figure B.4 sheet 1
            answers:
              yes:
                - task: Fetch the name
                  origin: text
                - output: With ISI-SETUP
                  to: sender
                  with: {pdus: {name_ack: name}}
                  ref: [TPI figure B.4 sheet 1, "TPI 5.4.4.1.1#early", TPI figure A.2]
              no: []
          - nextstate: TPI-Idle

      - input: On ISI-SETUP
        ref: [TPI figure B.4 sheet 2, "TPI 5.4.4.1.2#receive"]
        do:
          - decision: Group call?
            origin: text
            value: in.call.group
            erratum: tpi-roles
            answers:
              no: []
              yes: [{nextstate: TPI-Idle}]
          - assign: [call = in.call, "user = Participant{identity: in.call.called}", originating = false, received = in.pdus]
            origin: added
            note: Keeps what the signal says.
          - call: NAME REQ to be answered
            origin: text
            into: sending
          - decision: NAME REQ in ISI-SETUP?
            value: sending
            answers:
              yes:
                - nextstate: TPI-Name-Requested
                  ref: [TPI figure B.4 sheet 2, "TPI 5.4.4.1.2#wait"]
              no:
                - nextstate: TPI-Idle

      - input: On ISI-CONNECT
        ref: [TPI figure B.4, "TPI 5.4.4.1.2#receive"]
        do:
          - assign: received = in.pdus
            origin: added
            note: Keeps what the signal says.
          - call: NAME REQ to be answered
            origin: text
            into: sending
          - decision: Group call?
            origin: text
            value: call.group
            erratum: tpi-roles
            answers:
              yes: [{join: Group connected}]
              no: []
          - decision: NAME REQ in ISI-CONNECT?
            value: sending
            answers:
              yes:
                - task: Fetch the name
                  origin: text
                - output: With ISI-CONNECT ACK
                  to: sender
                  with: {pdus: {name_ack: name}}
                  ref: [TPI figure B.4 sheet 2, "TPI 5.4.4.1.2#ack-in-ack+carriage", TPI figure A.6]
              no: []
          - join: Priority request

      - input: Dismiss
        origin: added
        note: The host makes an entity for each call.
        do: [stop]

  - state: TPI-Name-Requested
    ref: [TPI figure B.4, TPI 5.3.4.2]
    transitions:
      - input: On TX DEMAND
        ref: TPI figure B.4 sheet 1
        erratum: tpi-talking-figure
        do:
          - decision: The caller's first demand in a group call?
            origin: text
            value: call.group && in.user.identity == user.identity
            answers:
              no: [{nextstate: "-"}]
              yes: []
          - task: Fetch the name
            origin: text
          - output: With ISI-TX DEMAND
            to: sender
            with: {pdus: {name_ack: name}}
            ref: [TPI figure B.4 sheet 1, "TPI 5.4.4.1.1#first-demand", TPI figure A.3]
          - nextstate: TPI-Idle
      - input: On U-CONNECT
        ref: TPI figure B.4 sheet 2
        do:
          - assign: user = in.connected
            origin: added
            note: Keeps what the signal says.
          - task: Fetch the name
            origin: text
          - output: With ISI-CONNECT
            to: sender
            with: {pdus: {name_ack: name}}
            ref: [TPI figure B.4 sheet 2, "TPI 5.4.4.1.2#ack-in-connect+carriage", TPI figure A.5]
          - nextstate: TPI-Idle
      - input: On RELEASE
        origin: added
        note: Without it a call that is never answered would leave the entity waiting.
        erratum: tpi-talking-figure
        do:
          - nextstate: TPI-Idle

  - state: TPI-TX-Priority-Requested
    ref: [TPI figure B.4 sheet 2, TPI 5.3.4.3]
    transitions:
      - input: On TX DEMAND
        do:
          - decision: Granted to the user registered here?
            value: in.granted && in.user.identity == user.identity
            origin: text
            ref: TPI 5.2.1.14
            answers:
              no: [{nextstate: "-"}]
              yes: []
          - decision: Is a talker interrupted?
            value: in.interrupts
            origin: text
            ref: TPI 5.2.1.14
            answers:
              no:
                - output: With ISI-TX GRANTED
                  to: sender
                  with: {pdus: {tx_demand_priority: in.priority}}
                  origin: figure
                  ref: [TPI figure B.4 sheet 2, "TPI 5.4.4.1.2#send-priority", TPI figure A.6]
                  erratum: tpi-sequence-labels
              yes:
                - output: With ISI-TX INTERRUPT
                  to: sender
                  with: {pdus: {tx_demand_priority: in.priority}}
          - nextstate: "-"
      - input: On RELEASE
        do:
          - nextstate: TPI-Idle

  # The dispatcher's SwMI may have asked for priorities before the call is put through.
  - state: [TPI-Idle, TPI-TX-Priority-Requested]
    origin: text
    transitions:
      - input: On ISI-THROUGH CONNECT
        ref: "TPI 5.6.3.1#requests"
        do:
          - assign: received = in.pdus
            origin: added
            note: Keeps what the signal says.
          - call: NAME REQ to be answered
            origin: text
            into: sending
          - decision: Group call?
            origin: text
            value: call.group
            answers:
              yes: [{join: Group connected}]
              no: []
          - decision: NAME REQ in ISI-THROUGH CONNECT?
            value: sending
            answers:
              yes:
                - task: Fetch the name
                  origin: text
                - output: With ISI-THROUGH CONNECT ACK
                  to: sender
                  with: {pdus: {name_ack: name}}
                  ref: "TPI 5.6.3.1#answer"
              no: []
          - join: Priority request

      - input: On ISI-CONNECT ACK
        ref: "TPI 5.4.3.2#bis"
        do:
          - assign: received = in.pdus
            origin: added
            note: Keeps what the signal says.
          - join: Repeated requests
      - input: On ISI-FACILITY
        ref: ["TPI 5.4.3.2#bis+priority-again", "TPI 5.4.2.2#bis"]
        do:
          - assign: received = in.pdus
            origin: added
            note: Keeps what the signal says.
          - join: Repeated requests

  - state: "*"
    transitions:
      - input: "*"
        origin: added
        note: Call control reports every event of the call. Those that the figure leaves out carry nothing for this entity.
        do:
          - nextstate: "-"

connectors:
  - connector: Group connected
    ref: TPI figure B.4 sheet 1
    do:
      - decision: NAME REQ in ISI-CONNECT?
        value: sending
        answers:
          yes:
            - nextstate: TPI-Name-Requested
              ref: [TPI figure B.4 sheet 1, "TPI 5.4.4.1.1#requested"]
          no:
            - nextstate: TPI-Idle

  - connector: Priority request
    ref: TPI figure B.4 sheet 2
    do:
      - decision: TX PRIORITY REQUEST in ISI-CONNECT?
        value: received.tx_priority_request
        answers:
          yes: []
          no:
            - nextstate: TPI-Idle
      - label: Priority requested
      - decision: SS-TPI supported?
        origin: text
        ref: SS 11.1.2
        answers:
          yes:
            - nextstate: TPI-TX-Priority-Requested
              origin: figure
              ref: [TPI figure B.4 sheet 2, "TPI 5.4.4.1.2#priority-requested"]
          no:
            - output: With ROSE error
              to: sender
              with: {request: Refused_request.priority}
            - nextstate: TPI-Idle

  - connector: Repeated requests
    origin: text
    ref: TPI 5.4.3.2
    do:
      - assign: received.name_req = received.name_req_bis
        erratum: tpi-bis-answer
      - call: NAME REQ to be answered
        origin: text
        into: sending
      - decision: NAME REQ BIS?
        value: sending
        answers:
          yes:
            - task: Fetch the name
              origin: text
            - output: With ISI-FACILITY
              to: sender
              with: {pdus: {name_ack: name}}
              erratum: tpi-bis-answer
          no: []
      - decision: TX PRIORITY REQUEST in an individual call that began here?
        value: received.tx_priority_request && originating && !call.group
        answers:
          yes:
            - join: Priority requested
          no:
            - nextstate: "-"

procedures:
  - procedure: NAME REQ to be answered
    origin: text
    ref: TPI 5.4.4.2
    returns: bool
    start:
      - decision: NAME REQ received?
        value: received.name_req
        answers:
          no: [{return: "false"}]
          yes: []
      - decision: Sending of names supported?
        answers:
          yes: [{return: "true"}]
          no:
            - output: With ROSE error
              to: sender
              with: {request: Refused_request.name}
              ref: ["TPI 5.4.4.2#unsupported", TPI figure A.4]
            - return: "false"
