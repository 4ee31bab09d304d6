sdl: 1
private: true
process: Air
batch: true
ref: [AI 14.7, AI annex E]
origin: added
note: A SwMI's end of the air interface. It decodes and encodes, and hands each PDU to its call.
variables:
  user: pid
  pdu: signal
  call: Call
  opened: bool
  target: pid
  rejections: list of signal
  frame: DOWNLINK
  members: list of Identity
  reason: string
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: UPLINK
        do:
          - decision: Uplink PDU
            with: {frame: in}
            answers:
              unreadable: [{join: DROP}]
              facility:
                - {output: U-FACILITY, value: pdu, as: user}
              set-up:
                - {task: Open the call, into: opened}
                - decision: There was room for it
                  value: opened
                  answers:
                    true:
                      - {create: Call, with: {call: call}}
                      - {task: Note the call, with: {control: offspring}}
                      - {output: U-SETUP, value: pdu, to: offspring, as: user}
                    false:
                      - {output: D-RELEASE, to: user, with: {disconnect_cause: no_idle_CC_entity}}
              for a call:
                - {output: Uplink PDUs of a call, value: pdu, to: target, as: user}
              for no call:
                - {output: D-RELEASE, to: user, with: {call_identifier: call.identifier, disconnect_cause: invalid_call_identifier}}
          - assign: pdu = absent
            note: Its memory serves another PDU once it is consumed.
            excuse: {left out: "Nothing reads it before the next frame sets it."}
          - decision: Unsupported SS PDUs
            value: len(rejections) > 0
            ref: SS 11.2.1
            answers:
              true:
                - {output: D-INFO, to: user, with: {call_identifier: call.identifier, facility: rejections}}
              false: []
          - decision: Unreadable SS PDUs
            value: reason != ""
            ref: SS 11.2.1
            erratum: network-unreadable-ss-pdu
            answers:
              true: [{join: DROP}]
              false: [{nextstate: "-"}]
      - input: [Downlink PDUs of a call, D-FACILITY]
        do:
          - decision: Encoded for
            with: {pdu: in, receiver: addressee, group: sender}
            answers:
              nobody: [{join: DROP}]
              a radio:
                - {output: DOWNLINK, value: frame, to: target}
              a group:
                - for: member
                  in: members
                  do:
                    - {task: Address the frame, with: {radio: member}}
                    - {output: DOWNLINK, value: frame, to: target}
          - decision: SS PDUs left out
            value: reason != ""
            erratum: network-broken-notes
            answers:
              true: [{join: DROP}]
              false: [{nextstate: "-"}]
connectors:
  - connector: DROP
    do:
      - {output: DROPPED, with: {reason: reason}}
      - nextstate: "-"
