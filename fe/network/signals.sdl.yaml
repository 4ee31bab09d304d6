# What crosses the air, and the signals that stay within the reference network.
sdl: 1
use: [../ss, ../cmce, ../isi, ../swmi, ../priority, ../pc, ../ppc, ../tpi]
ref: AI 14.7
origin: added
note: The reference network is ours. It has no layers below call control, so a frame is one PDU for one radio.
signals:
  - signal: UPLINK
    params: {radio: Identity, bits: Bits}
  - signal: DOWNLINK
    params:
      radio: Identity
      group: {type: optional Identity, note: "The group to which the PDU was addressed, if not to the radio itself."}
      bits: Bits
  - signal: DROPPED
    ref: SS 11.2.1
    note: Reports what was thrown away unanswered, and why.
    params: {reason: string}
---
sdl: 1
private: true
ref: AI 14.7
origin: added
note: These stay within the reference network.
types:
  - enum: Footing
    erratum: network-crossing-calls
    note: How a set-up stands towards its rivals in this SwMI.
    values:
      - {value: settled, note: "It has been offered, or competes for nothing."}
      - {value: deciding, note: "A pre-emptive call that may yet be refused, here or elsewhere."}
      - {value: reserved, note: "A pre-emptive call that has all it needs, and waits for a warning to run out."}
      - {value: held up, note: It was refused because of a call that is still deciding.}
      - held up elsewhere
      - {value: queued, note: For a channel.}
      - {value: waiting, note: For the called user.}
      - queued elsewhere
  - struct: Yielding
    fields: {call: pid, cause: Disconnect cause}
  - enum: Forwarding
    values: [always, no reply, not reachable]
  - enum: Admission
    values: [joined, too early, too late]
signals:
  - signal: GIVE-WAY
    erratum: network-crossing-calls
    note: To a call that waits, from one that goes first and waits for what it holds.
    params: {cause: Disconnect cause}
  - signal: ADMIT
    erratum: network-second-emergency
    note: To a pre-emptive group call, from a member's set-up for the same group.
    params: {user: Identity, at: MNI}
  - signal: ADMITTED
    params: {result: Admission}
  - signal: LEG-DROPPED
    note: A call sends it to itself, to learn that all from a peer that it has dropped has arrived.
  - signal: PARTIES-CHANGED
    note: A group call sends it to itself once it knows who takes part.
  - signal: CLEARED
    note: A call sends it to itself, to learn that all that was sent to it before has arrived.

  - signallist: Uplink PDUs of a call
    signals: [U-ALERT, U-CONNECT, U-DISCONNECT, U-INFO, U-RELEASE, U-TX CEASED, U-TX DEMAND]
  - signallist: Downlink PDUs of a call
    signals: [D-ALERT, D-CALL PROCEEDING, D-CONNECT, D-CONNECT ACKNOWLEDGE, D-INFO, D-RELEASE, D-SETUP,
              D-TX CEASED, D-TX GRANTED, D-TX INTERRUPT]
  - signallist: Entity outputs
    signals: [D-SETUP, D-CONNECT, D-INFO, D-RELEASE, IMPENDING-PRE-EMPTION, USER-PRE-EMPTED, CHECK-AHEAD, RESERVED, OFFER-LATER]
