sdl: 1
process: Multiplexer
ref: AX25 5.4
origin: added
note: >-
  Stands in for the link multiplexer of appendix C3, for one data link with no repeaters on a channel that is always free.
  It gives frames their addresses and their format, and takes them off again.
params:
  local: Address
  remote: Address
variables:
  extended: bool
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - {input: LM-FORMAT Request, do: [{assign: extended = in.extended}, {nextstate: "-"}]}
      - {input: LM-SEIZE Request, do: [{output: LM-SEIZE Confirm}, {nextstate: "-"}]}
      - {input: LM-RELEASE Request, do: [{nextstate: "-"}]}
      - input: [I, RR, RNR, REJ, SREJ]
        provided: extended
        do:
          - decision: Which frame?
            value: in
            answers:
              I: [{output: Extended I frame, with: &i {address: Addresses(in.command), ns: in.ns, nr: in.nr, pf: in.pf, pid: in.pid, info: in.info}}]
              RR: [{output: Extended RR frame, with: &s {address: Addresses(in.command), nr: in.nr, pf: in.pf}}]
              RNR: [{output: Extended RNR frame, with: *s}]
              REJ: [{output: Extended REJ frame, with: *s}]
              SREJ: [{output: Extended SREJ frame, with: *s}]
          - nextstate: "-"
      - input: [I, RR, RNR, REJ, SREJ]
        do:
          - decision: Which frame?
            value: in
            answers:
              I: [{output: I frame, with: *i}]
              RR: [{output: RR frame, with: *s}]
              RNR: [{output: RNR frame, with: *s}]
              REJ: [{output: REJ frame, with: *s}]
              SREJ: [{output: SREJ frame, with: *s}]
          - nextstate: "-"
      - input: [SABM, SABME, DISC, UA, DM, UI]
        do:
          - decision: Which frame?
            value: in
            answers:
              SABM: [{output: SABM frame, with: &command {address: Addresses(true), pf: in.pf}}]
              SABME: [{output: SABME frame, with: *command}]
              DISC: [{output: DISC frame, with: *command}]
              UA: [{output: UA frame, with: &response {address: Addresses(false), pf: in.pf}}]
              DM: [{output: DM frame, with: *response}]
              UI: [{output: UI frame, with: {address: Addresses(in.command), pf: in.pf, pid: in.pid, info: in.info}}]
          - nextstate: "-"

      - input: Frames
        provided: "!Ours(in.address)"
        ref: AX25 6.4.5#address
        do: [{nextstate: "-"}]
      - input: Modulo 8 frames
        provided: extended
        do: &other-format [{output: Control field error}, {nextstate: "-"}]
      - input: Modulo 128 frames
        provided: "!extended"
        do: *other-format
      - input: Frames
        do:
          - decision: Which frame?
            value: in
            answers:
              I frame, Extended I frame:
                - output: I
                  with: {command: in.address.destination.c, ns: in.ns, nr: in.nr, pf: in.pf, pid: in.pid, info: in.info}
              RR frame, Extended RR frame: [{output: RR, with: &numbered {command: in.address.destination.c, nr: in.nr, pf: in.pf}}]
              RNR frame, Extended RNR frame: [{output: RNR, with: *numbered}]
              REJ frame, Extended REJ frame: [{output: REJ, with: *numbered}]
              SREJ frame, Extended SREJ frame: [{output: SREJ, with: *numbered}]
              SABM frame: [{output: SABM, with: {pf: in.pf}}]
              SABME frame: [{output: SABME, with: {pf: in.pf}}]
              DISC frame: [{output: DISC, with: {pf: in.pf}}]
              UA frame: [{output: UA, with: {pf: in.pf}}]
              DM frame: [{output: DM, with: {pf: in.pf}}]
              FRMR frame: [{output: FRMR, with: {pf: in.pf}}]
              UI frame: [{output: UI, with: {command: in.address.destination.c, pf: in.pf, pid: in.pid, info: in.info}}]
              XID frame, TEST frame: [{output: [XID frame, TEST frame], value: in, via: Management}]
              Unknown frame: [{output: Control field error}]
          - nextstate: "-"
procedures:
  - procedure: Addresses
    ref: AX25 6.1.2#bits
    params: {command: bool}
    returns: Address field
    variables: {field: Address field}
    start:
      - assign: [field.destination = remote, field.source = local]
      - task: Mark a command in the destination, a response in the source
        assign: [field.destination.c = command, field.source.c = !command]
      - return: field
  - procedure: Ours
    params: {field: Address field}
    returns: bool
    start:
      - return: Same(field.destination, local) && Same(field.source, remote) && len(field.repeaters) == 0
  - procedure: Same
    params: {a: Address, b: Address}
    returns: bool
    start:
      - return: a.call_sign == b.call_sign && a.ssid == b.ssid
