sdl: 1
ref: AX25 C4.3
types:
  - {syntype: Sequence number, is: int 0..127, ref: AX25 4.2.2.1}
  - enum: Error
    values:
      - {value: A, note: F=1 came with no poll outstanding.}
      - {value: C, note: A UA came unasked.}
      - {value: D, note: A UA lacked F=1.}
      - {value: E, note: A DM came on an established link.}
      - {value: F, note: The peer reset the link.}
      - {value: G, note: Connecting timed out.}
      - {value: H, note: Disconnecting timed out.}
      - {value: I, note: N2 timeouts with data unacknowledged.}
      - {value: J, note: N(R) was out of range.}
      - {value: K, note: A frame came that was not expected.}
      - {value: L, note: The control field is unknown.}
      - {value: M, note: A U or S frame had an information field.}
      - {value: N, note: A frame had the wrong length for its type.}
      - {value: O, note: An I frame was too long.}
      - {value: Q, note: A UI frame was a response.}
      - {value: R, note: A UI frame was too long.}
      - {value: S, note: An I frame was a response.}
      - {value: T, note: N2 timeouts with no answer to a poll.}
      - {value: U, note: N2 timeouts with the peer busy.}
signals:
  - DL-CONNECT Request
  - DL-CONNECT Indication
  - DL-CONNECT Confirm
  - DL-DISCONNECT Request
  - DL-DISCONNECT Indication
  - DL-DISCONNECT Confirm
  - {signal: DL-DATA Request, params: &data {pid: PID, info: bytes}}
  - {signal: DL-DATA Indication, params: *data}
  - {signal: DL-UNIT-DATA Request, params: *data}
  - {signal: DL-UNIT-DATA Indication, params: *data}
  - {signal: DL-ERROR Indication, params: {error: Error}}
  - DL-FLOW-OFF Request
  - DL-FLOW-ON Request
  - MDL-NEGOTIATE Request
  - LM-SEIZE Request
  - LM-SEIZE Confirm
  - LM-RELEASE Request
  - signal: LM-FORMAT Request
    params: {extended: bool}
    origin: added
    note: Tells the multiplexer whether I and S frames have two octets of control field.

  # Frames as the figures have them: without addresses, and alike for both moduli.
  - {signal: I, params: {command: bool, ns: Sequence number, nr: Sequence number, pf: bool, pid: PID, info: bytes}}
  - {signal: RR, params: &supervisory {command: bool, nr: Sequence number, pf: bool}}
  - {signal: RNR, params: *supervisory}
  - {signal: REJ, params: *supervisory}
  - {signal: SREJ, params: *supervisory}
  - {signal: SABM, params: {pf: bool}}
  - {signal: SABME, params: {pf: bool}}
  - {signal: DISC, params: {pf: bool}}
  - {signal: UA, params: {pf: bool}}
  - {signal: DM, params: {pf: bool}}
  - {signal: FRMR, params: {pf: bool}}
  - {signal: UI, params: {command: bool, pf: bool, pid: PID, info: bytes}}
  - Control field error
  - Info not permitted in frame
  - U or S frame length error

  - signallist: Requests
    signals: [DL-CONNECT Request, DL-DISCONNECT Request, DL-DATA Request, DL-UNIT-DATA Request, DL-FLOW-OFF Request, DL-FLOW-ON Request]
  - signallist: Indications
    signals: [DL-CONNECT Indication, DL-CONNECT Confirm, DL-DISCONNECT Indication, DL-DISCONNECT Confirm, DL-DATA Indication,
      DL-UNIT-DATA Indication, DL-ERROR Indication]
  - signallist: Link frames
    signals: [I, RR, RNR, REJ, SREJ, SABM, SABME, DISC, UA, DM, UI]
  - signallist: Modulo 8 frames
    signals: [I frame, RR frame, RNR frame, REJ frame, SREJ frame]
  - signallist: Modulo 128 frames
    signals: [Extended I frame, Extended RR frame, Extended RNR frame, Extended REJ frame, Extended SREJ frame]
  - signallist: Sent frames
    signals: [Modulo 8 frames, Modulo 128 frames, SABM frame, SABME frame, DISC frame, UA frame, DM frame, UI frame]
  - signallist: Frames
    signals: [Sent frames, FRMR frame, XID frame, TEST frame, Unknown frame]
