# Only the labels of figure B.6 were available. Every connection between its symbols is inferred from 5.1.6 and 5.4.6.
# The sender of a U-FACILITY is the user's address.
sdl: 1
process: Authorized user SwMI
ref: [TPI figure B.6, TPI B.6, TPI 5.3.6, TPI 5.4.6]
origin: figure
erratum: tpi-inferred-lines
variables:
  link: Link
  user: Identity
  radio: pid
  destination: pid
  encoded: list of Bits
  replies: list of signal
  basic ack: PROFILE UPDATE RES
  profile ack: optional Bits
start:
  origin: added
  note: No start symbol is among the figure's labels.
  do:
    - nextstate: Idle
states:
  - state: Idle
    transitions:
      - input: U-FACILITY
        ref: [TPI figure B.6, "TPI 5.1.6#air"]
        do:
          - assign: radio = sender
            origin: added
            note: Keeps what the signal says.
          - task: Determine destination SwMI
            with: {request: in}
          - decision: Current SwMI = destination SwMI
            value: link.to == link.from
            answers:
              yes:
                - output: Local request
                  with: {user: user, facility: in.facility}
                  ref: [TPI figure B.6, "TPI 5.4.7.1.1#receive"]
              no:
                - decision: Can be sent there?
                  with: {request: in}
                  origin: text
                  ref: SS 11.2.2
                  answers:
                    yes:
                      - output: ANF-ISISS PDU
                        with: {link: link, user: user, facility: encoded}
                        to: destination
                        origin: figure
                        ref: [TPI figure B.6, "TPI 5.1.6#isi"]
                    no: [{join: Reply}]
          - nextstate: Idle

      - input: Local reply
        do:
          - assign: [user = in.user, "replies = []signal{in.pdu}"]
            origin: added
            note: Keeps what the signal says.
          - join: Reply
      - input: ANF-ISISS PDU
        ref: [TPI figure B.6, "TPI 5.1.6#isi"]
        do:
          - assign: user = in.user
            origin: added
            note: Keeps what the signal says.
          - task: Assign the type of ACK PDU
            with: {facility: in.facility}
          - join: Reply
      - input: [ROSE ERROR, ROSE REJECT]
        ref: [TPI figure B.6, "TPI 5.1.6#isi", SS 11.2.2]
        do:
          - task: Make the reject SS PDU
            origin: text
            with: {apdu: in}
          - join: Reply

      # The visited SwMI's part in a migration, for which no figure has a place.
      - input: PROFILE UPDATE
        origin: text
        ref: "TPI 5.6.5#basic-ack"
        do:
          - task: Store the basic profile
            with: {update: in}
          - output: PROFILE UPDATE RES
            value: basic_ack
            to: destination
          - nextstate: "-"
      - input: SS-PROFILE UPDATE
        origin: text
        ref: "TPI 5.6.5#profile-ack"
        do:
          - task: Store what is supported of the SS-TPI profile
            with: {update: in}
          - output: SS-PROFILE UPDATE RES
            with: {link: link, user: in.user, ack: profile_ack}
            to: destination
          - nextstate: "-"

connectors:
  - connector: Reply
    do:
      - task: Address the authorized user
        origin: text
        ref: "TPI 5.4.7.2#general"
      - for: reply
        in: replies
        do:
          - output: D-FACILITY
            with: {facility: "[]signal{reply}"}
            to: radio
            ref: [TPI figure B.6, "TPI 5.1.6#air", "TPI 5.4.7.1.1#send"]
      - nextstate: "-"
