sdl: 1
process: Radio
ref: AX25 4.4.6
origin: added
note: A frame that is damaged on the air fails its FCS, which is as if it had not been sent. A scenario chooses which.
params:
  SSID: {type: int, note: Of its own station.}
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: Sent frames
        provided: in.address.source.ssid == SSID
        do:
          - decision: Fate
            value: any
            answers:
              arrives: [{output: Sent frames, value: in, via: Air}]
              lost: []
          - nextstate: "-"
      - input: Sent frames
        do: [{output: Sent frames, value: in, via: PH}, {nextstate: "-"}]
---
sdl: 1
system: Link
ref: AX25 C4.2
origin: added
note: Two stations. The first calls with modulo 8 and the second with modulo 128, and both use SREJ.
blocks:
  - block: Station
    count: 2
    instances:
      - {process: Data Link, max: 1, with: {extended: copy == 2, SREJ agreed: true}}
      - process: Multiplexer
        max: 1
        with:
          local: {call sign: '"N0CALL"', SSID: copy}
          remote: {call sign: '"N0CALL"', SSID: 3 - copy}
      - {process: Radio, max: 1, with: {SSID: copy}}
    channels:
      - {channel: DLSAP, from: env, to: Data Link, signals: Requests}
      - {channel: DLSAP, from: Data Link, to: env, signals: Indications}
      - {channel: LM, from: Data Link, to: Multiplexer, signals: [Link frames, LM-SEIZE Request, LM-RELEASE Request, LM-FORMAT Request]}
      - {channel: LM, from: Multiplexer, to: Data Link, signals: [Link frames, FRMR, LM-SEIZE Confirm, Control field error]}
      - {channel: PH, from: Multiplexer, to: Radio, signals: Sent frames}
      - {channel: PH, from: Radio, to: Multiplexer, signals: Sent frames}
      - {channel: Receiver, from: env, to: Multiplexer, signals: Frames}
      - {channel: Receiver, from: env, to: Data Link, signals: [Info not permitted in frame, U or S frame length error]}
      - {channel: Management, from: Data Link, to: env, signals: MDL-NEGOTIATE Request}
      - {channel: Management, from: Multiplexer, to: env, signals: [XID frame, TEST frame]}
channels:
  - {channel: Air, from: Radio, to: Radio, signals: Sent frames, delay: true}
