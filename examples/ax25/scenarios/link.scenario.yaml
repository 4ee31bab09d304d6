scenario: Two stations connect, recover by SREJ and by REJ, and disconnect, modulo $modulo
ref: [AX25 6.3.1, AX25 6.4.4.1, AX25 6.4.4.2, AX25 6.4.7, AX25 6.4.8, AX25 6.3.4, AX25 6.1.2]
system: Link
unlisted: ignore
cases:
  - {modulo: 8, caller: "Station#1", called: "Station#2", call: SABM frame, srej: SREJ frame, rej: REJ frame}
  - {modulo: 128, caller: "Station#2", called: "Station#1", call: SABME frame, srej: Extended SREJ frame, rej: Extended REJ frame}
chart:
  columns: ["Station#1", "Station#2"]
  hide: [T1, T3]
  params: [ns, nr, pf, info]
steps:
  - {send: DL-CONNECT Request, to: $caller}
  - {seen: $call, with: {address: {destination: {c: true}, source: {c: false}}}}
  - {seen: UA frame, with: {address: {destination: {c: false}, source: {c: true}}}}
  - {expect: DL-CONNECT Indication, from: $called}
  - {expect: DL-CONNECT Confirm, from: $caller}

  - answers: {Fate: [lost, arrives]}
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa0}, note: One frame is lost.}
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa1}}
  - {seen: $srej, with: {nr: 0}}
  - {seen: DL-DATA Indication, from: $called, with: {info: 0xa0}}
  - {seen: DL-DATA Indication, from: $called, with: {info: 0xa1}}
  - {expect: DL-DATA Indication, times: 2}

  - answers: {Fate: [lost, lost, arrives]}
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa2}, note: Two frames are lost.}
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa3}}
  - {send: DL-DATA Request, to: $caller, with: {pid: no layer 3, info: 0xa4}}
  - {seen: $rej, with: {nr: 2}}
  - {seen: DL-DATA Indication, from: $called, with: {info: 0xa2}}
  - {seen: DL-DATA Indication, from: $called, with: {info: 0xa3}}
  - {seen: DL-DATA Indication, from: $called, with: {info: 0xa4}}
  - {expect: DL-DATA Indication, times: 3}
  - {variables: {va: 5}, of: $caller.Data Link}

  - {send: DL-DISCONNECT Request, to: $caller}
  - {expect: DL-DISCONNECT Indication, from: $called}
  - {expect: DL-DISCONNECT Confirm, from: $caller}
  - {state: Disconnected, of: Data Link}
---
scenario: What a busy station missed comes after a poll, when $caller calls
ref: [AX25 6.4.9, AX25 6.4.10, AX25 6.4.11]
system: Link
unlisted: ignore
cases:
  - {caller: "Station#1", called: "Station#2"}
  - {caller: "Station#2", called: "Station#1"}
steps:
  - {send: DL-CONNECT Request, to: $caller}
  - answers: {Fate: [lost, arrives]}
  - {send: DL-FLOW-OFF Request, to: $called}
  - {send: DL-DATA Request, to: $caller, with: {info: 0xa0}}
  - wait: 3s
  - never: DL-DATA Indication
  - {variables: {peer busy: true}, of: $caller.Data Link}
  - {send: DL-FLOW-ON Request, to: $called}
  - wait: 1m
  - {expect: DL-DATA Indication, with: {info: 0xa0}, times: 1}
  - {state: Connected, of: Data Link}
---
scenario: The numbers wrap round on a long transfer from $caller
ref: AX25 4.2.2.1
system: Link
unlisted: ignore
cases: [{caller: "Station#1"}, {caller: "Station#2"}]
steps:
  - {send: DL-CONNECT Request, to: $caller}
  - {repeat: 130, steps: [{send: DL-DATA Request, to: $caller}, {expect: DL-DATA Indication, times: 1}]}
  - {variables: {va: 2}, of: $caller.Data Link}
---
scenario: Without a link, UI frames pass and a DISC gets DM
ref: [AX25 4.3.3.6, AX25 6.3.5]
system: Link
unlisted: ignore
steps:
  - {send: DL-UNIT-DATA Request, to: "Station#1", with: {info: 0xa0}}
  - {expect: DL-UNIT-DATA Indication, from: "Station#2", with: {info: 0xa0}}
  - send: DISC frame
    to: "Station#1"
    with: {pf: true, address: {destination: {call sign: N0CALL, SSID: 1, c: true}, source: {call sign: N0CALL, SSID: 2}}}
  - {seen: DM, to: "Station#2.Data Link", with: {pf: true}}
---
scenario: A station takes only the frames of its own link
ref: AX25 6.4.5
process: Multiplexer
with: {local: &local {call sign: N0CALL, SSID: 1}, remote: &remote {call sign: N0CALL, SSID: 2}}
steps:
  - {send: SABM frame, with: {address: {destination: {call sign: N0CALL, SSID: 3}, source: *remote}}}
  - {send: SABM frame, with: {address: {destination: *local, source: {call sign: N1CALL, SSID: 2}}}}
  - {send: SABM frame, with: {address: {destination: *local, source: *remote, repeaters: [{call sign: RELAY}]}}}
  - {send: FRMR frame, with: {address: &ours {destination: *local, source: *remote}}}
  - expect: FRMR
  - {send: XID frame, with: {address: *ours}}
  - expect: XID frame
  - {send: Unknown frame, with: {address: *ours, control: 0xff}}
  - expect: Control field error
  - {send: Extended RR frame, with: {address: *ours}}
  - expect: Control field error
  - {send: LM-FORMAT Request, with: {extended: true}}
  - {send: RR frame, with: {address: *ours}}
  - expect: Control field error
