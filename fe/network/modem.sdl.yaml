sdl: 1
private: true
process: Modem
batch: true
ref: [AI 14.7, AI annex E]
origin: added
note: A radio's end of the air interface. What it decodes seems to come from the address to which it was sent.
variables: {pdu: signal, called: pid, frame: UPLINK, SwMI: pid, reason: string}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: DOWNLINK
        do:
          - decision: Downlink PDU
            with: {frame: in}
            answers:
              unreadable: [{join: DROP}]
              facility:
                - {output: D-FACILITY, value: pdu, as: called}
              for a call:
                - {output: Downlink PDUs of a call, value: pdu, as: called}
          - assign: pdu = absent
            note: Its memory serves another PDU once it is consumed.
            excuse: {left out: "Nothing reads it before the next frame sets it."}
          - decision: Unreadable SS PDUs
            value: reason != ""
            ref: SS 11.2.1
            erratum: network-unreadable-ss-pdu
            answers:
              true: [{join: DROP}]
              false: [{nextstate: "-"}]
      - input: [U-SETUP, Uplink PDUs of a call, U-FACILITY]
        do:
          - decision: Encoded
            with: {pdu: in}
            answers:
              false: [{join: DROP}]
              true:
                - {output: UPLINK, value: frame, to: SwMI}
          - decision: SS PDUs left out
            value: reason != ""
            erratum: network-broken-notes
            answers:
              true: [{join: DROP}]
              false: [{nextstate: "-"}]
      - input: [CONFIGURE req, PDU PRIORITY req]
        note: There is no traffic channel to tune to, and no random access to win.
        do:
          - nextstate: "-"
connectors:
  - connector: DROP
    do:
      - {output: DROPPED, with: {reason: reason}}
      - nextstate: "-"
