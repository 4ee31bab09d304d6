# Only the labels of figure B.7 were available. Every connection between its symbols is inferred from 5.4.7.
sdl: 1
process: Managed user home SwMI
ref: [TPI figure B.7, TPI B.7, TPI 5.3.7, TPI 5.3.2.1]
origin: figure
erratum: tpi-inferred-lines
variables:
  local: bool
  link: {type: Link, note: The way back to the authorized user SwMI.}
  peer: pid
  user: Identity
  requests: list of signal
  acks: list of signal
  encoded: list of Bits
  error: Request not supported
  rejections: list of signal
  changed: {type: list of MIGRATION ind, note: Subscribers abroad whose profile has changed.}
  visited: pid
  basic: PROFILE UPDATE
  profile: SS-PROFILE UPDATE
start:
  origin: added
  note: No start symbol is among the figure's labels.
  do:
    - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: ANF-ISISS PDU
        do:
          - assign: [local = false, user = in.user]
            origin: added
            note: Keeps what the signal says.
          - task: Note the authorized user SwMI
            with: {link: in.link}
            origin: text
            ref: "TPI 5.4.7.1.2#send"
          - decision: ANF-ISISS supported?
            answers:
              yes: []
              no:
                - output: ROSE REJECT
                  with: {link: link, user: user, ss_type: SS_type.TPI, unrecognized_operation: true}
                  to: peer
                  ref: [TPI figure B.7, "TPI 5.4.7.2#general"]
                - nextstate: "-"
          - decision: SS PDUs extracted?
            with: {facility: in.facility}
            origin: text
            ref: ["TPI 5.4.7.1.2#extract", SS 11.1.4.2]
            answers:
              yes: [{join: "1"}]
              no:
                - output: ROSE REJECT
                  with: {link: link, user: user, ss_type: SS_type.TPI}
                  to: peer
                - nextstate: "-"
      - input: Local request
        ref: [TPI figure B.7, "TPI 5.4.7.1.1#receive"]
        do:
          - assign: [local = true, user = in.user, requests = in.facility]
            origin: added
            note: Keeps what the signal says.
          - join: "1"

      - input: MIGRATION ind
        origin: text
        ref: TPI 5.6.5
        do:
          - {call: Send the profile, with: {migration: in}}
          - nextstate: "-"
      - input: [PROFILE UPDATE RES, SS-PROFILE UPDATE RES]
        origin: text
        ref: TPI 5.6.5
        note: The standard asks nothing of the home SwMI in return.
        do:
          - nextstate: "-"

connectors:
  - connector: "1"
    do:
      - for: request
        in: requests
        do:
          - decision: SS PDU supported?
            with: {pdu: request}
            answers:
              yes:
                - task: Process SS PDU
                  with: {pdu: request}
                  ref: [TPI figure B.7, "TPI 5.4.7.1.2#process", "TPI 5.2.2.7#subscribed"]
                - call: Acknowledge
                - for: migration
                  in: changed
                  origin: added
                  note: The visited SwMI would otherwise go on with the old profile.
                  ref: TPI 5.6.5
                  do:
                    - {call: Send the profile, with: {migration: migration}}
              no:
                - call: Refuse
      - nextstate: "-"

procedures:
  - procedure: Acknowledge
    start:
      - for: ack
        in: acks
        do:
          - decision: SwMI = authorized user SwMI
            value: local
            answers:
              yes:
                - output: Local reply
                  with: {user: user, pdu: ack}
                  ref: [TPI figure B.7, "TPI 5.4.7.1.1#send"]
              no:
                - task: Encode the ACK PDU
                  with: {pdu: ack}
                  origin: text
                  ref: "TPI 5.4.7.1.2#send"
                - output: ANF-ISISS PDU
                  with: {link: link, user: user, to_user: true, facility: encoded}
                  to: peer
                  ref: [TPI figure B.7, "TPI 5.4.7.1.2#send"]
      - return

  - procedure: Refuse
    ref: [TPI figure B.7, "TPI 5.4.7.2#general"]
    start:
      - for: rejection
        in: rejections
        note: None for a PDU that is itself a rejection.
        do:
          - decision: SwMI = authorized user SwMI
            value: local
            origin: text
            answers:
              yes: [{output: Local reply, with: {user: user, pdu: rejection}}]
              no: [{output: ROSE ERROR, with: {link: link, user: user, error: error}, to: peer, origin: figure}]
      - return

  - procedure: Send the profile
    origin: text
    ref: TPI 5.6.5
    params: {migration: MIGRATION ind}
    start:
      - decision: Profile fetched?
        with: {migration: migration}
        answers:
          yes:
            - {output: PROFILE UPDATE, value: basic, to: visited, ref: "TPI 5.6.5#basic"}
            - {output: SS-PROFILE UPDATE, value: profile, to: visited, ref: "TPI 5.6.5#profile"}
          no: []
      - return
