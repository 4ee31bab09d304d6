sdl: 1
private: true
signals:
  - signallist: PC uplink
    ref: PC 5.4
    signals: [pc.DEFINE, pc.INTERROGATE, pc.ASSIGN ACK]
  - signallist: PC downlink
    ref: PC 5.4
    signals: [pc.DEFINE ACK, pc.INTERROGATE ACK, pc.ASSIGN]
  - signallist: PPC uplink
    ref: PPC 5.4.0
    signals: [ppc.DEFINE, ppc.INTERROGATE, ppc.ASSIGN ACK, WITHDRAW, REMOVE ACK]
  - signallist: PPC downlink
    ref: PPC 5.4.0
    signals: [ppc.DEFINE ACK, ppc.INTERROGATE ACK, ppc.ASSIGN, WITHDRAW ACK, REMOVE]
---
sdl: 1
private: true
process: Facility
ref: SS 7.3
origin: added
note: A SwMI's router for SS PDUs that belong to no call. An entity sees each as coming from the user that it is from or for.
variables:
  user: pid
  SwMI: pid
  link: {type: Link, note: Of the last ANF-ISISS PDU.}
  pdus: list of signal
  reply: signal
  messages: list of ANF-ISISS PDU
  here: bool
  changed: DEFINITIONS-CHANGED
  reason: string
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: U-FACILITY
        ref: [SS 9.1, SS 7.3, PC 5.4#facility, PPC 5.4.0#facility]
        do:
          - {task: Read the routeing, with: {carrier: in, user: sender}}
          - for: pdu
            in: in.facility
            do:
              - {call: Serve, with: {pdu: pdu}}
          - nextstate: "-"

      - input: ANF-ISISS PDU
        ref: [SS 9.1, SS 9.2.3]
        do:
          - decision: Message opened
            with: {message: in}
            answers:
              from a user:
                - for: pdu
                  in: pdus
                  do:
                    - {call: Serve, with: {pdu: pdu}}
              for a user:
                - for: pdu
                  in: pdus
                  do:
                    - {call: Deliver, with: {pdu: pdu}}
              for this SwMI:
                - for: pdu
                  in: pdus
                  note: None of the three services has a PDU that goes from SwMI to SwMI outside a call.
                  ref: [SS 11.1.2, SS table 27]
                  do:
                    - decision: To be refused
                      with: {pdu: pdu, message: in}
                      answers:
                        true: [{output: ROSE ERROR, value: reply}]
                        false: [{output: DROPPED, with: {reason: reason}}]
              unreadable:
                - {output: ROSE REJECT, value: reply, ref: SS 11.1.4.2}
              unexpected:
                - {output: DROPPED, with: {reason: reason}}
          - nextstate: "-"

      - input: [ROSE ERROR, ROSE REJECT]
        ref: SS 11.2.2
        do:
          - decision: Concerns TPI
            with: {failure: in}
            answers:
              true:
                - {output: [ROSE ERROR, ROSE REJECT], value: in, via: TPI visited}
                - nextstate: "-"
              false: []
          - {task: Word the rejection, with: {failure: in}}
          - {output: D-FACILITY, to: user, with: {facility: [reply]}}
          - nextstate: "-"

      - input: [PC uplink, PPC uplink]
        ref: SS 9.1
        do:
          - {call: Send on, with: {pdu: in, from: sender, to: addressee}}
          - nextstate: "-"

      - input: [PC downlink, PPC downlink]
        ref: [SS 9.2.1, SS 9.2.2, SS 9.2.3]
        do:
          - decision: Reports a stored change
            with: {pdu: in}
            erratum: network-priority-profile
            answers:
              true: [{output: DEFINITIONS-CHANGED, value: changed}]
              false: []
          - {task: Locate the receivers, with: {pdu: in, from: sender, to: addressee}}
          - decision: Any of them here
            value: here
            answers:
              true:
                - {output: D-FACILITY, to: addressee, with: {facility: [in]}}
              false: []
          - for: message
            in: messages
            do:
              - {output: ANF-ISISS PDU, value: message}
          - nextstate: "-"

procedures:
  - procedure: Serve
    note: Takes a user's PDU towards the SwMI that it is for.
    ref: SS 9.1
    params: {pdu: signal}
    start:
      - decision: Entity to serve
        with: {pdu: pdu}
        answers:
          PC FE21:
            - {output: PC uplink, value: pdu, as: user, via: Home}
          PPC FE21:
            - {output: PPC uplink, value: pdu, as: user, via: Home}
          PC FE25:
            - {output: PC uplink, value: pdu, as: user, to: SwMI, via: Visited}
          PPC FE25:
            - {output: PPC uplink, value: pdu, as: user, to: SwMI, via: Visited}
          TPI authorized user SwMI:
            - {output: U-FACILITY, value: reply, as: user, via: TPI visited}
          TPI home SwMI:
            - {output: ANF-ISISS PDU, value: reply, via: TPI home}
          one in another SwMI:
            - {call: Send on, with: {pdu: pdu, from: user, to: SwMI}}
          none for a user here:
            - {output: D-FACILITY, to: user, with: {facility: [reply]}, ref: SS 11.2.1}
          none for a user elsewhere:
            - {output: ROSE ERROR, value: reply, ref: SS 11.1.2}
          none needed:
            - {output: DROPPED, with: {reason: reason}}
      - return

  - procedure: Deliver
    note: Takes another SwMI's PDU towards a user or group here.
    ref: SS 9.2.3
    params: {pdu: signal}
    start:
      - decision: Entity to deliver
        with: {pdu: pdu}
        answers:
          PC FE25:
            - {output: PC downlink, value: pdu, as: user, via: Visited}
          PPC FE25:
            - {output: PPC downlink, value: pdu, as: user, via: Visited}
          TPI authorized user SwMI:
            - {output: ANF-ISISS PDU, value: reply, via: TPI visited}
          none:
            - {output: D-FACILITY, to: user, with: {facility: [pdu]}}
      - return

  - procedure: Send on
    ref: [SS 9.1, SS 11.2.2]
    params: {pdu: signal, from: pid, to: pid}
    start:
      - decision: Linked to that SwMI
        with: {pdu: pdu, from: from, to: to}
        answers:
          true:
            - {output: ANF-ISISS PDU, value: "messages[0]"}
          false:
            - {output: D-FACILITY, to: from, with: {facility: [reply]}}
      - return
