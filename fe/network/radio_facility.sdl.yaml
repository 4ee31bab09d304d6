sdl: 1
private: true
process: Radio Facility
ref: SS 7.3
origin: added
note: A radio's router for SS PDUs that belong to no call. An entity sees each as coming from the address to which it was sent.
variables:
  carrier: U-FACILITY
  PC asker: pid
  PPC asker: pid
  asker: pid
  reason: string
start:
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: [PC uplink, PPC uplink]
        ref: [SS 7.3, SS table 4]
        do:
          - {task: Write the routeing, with: {pdu: in, from: sender, to: addressee}}
          - {output: U-FACILITY, value: carrier}
          - nextstate: "-"

      - input: D-FACILITY
        do:
          - for: pdu
            in: in.facility
            do:
              - decision: Entity for
                with: {pdu: pdu, address: sender}
                answers:
                  FE1:
                    - {output: [pc.ASSIGN, pc.INTERROGATE ACK, ppc.ASSIGN, ppc.INTERROGATE ACK, REMOVE], value: pdu, as: sender, via: Served user}
                  FE3:
                    - {output: [pc.DEFINE ACK, ppc.DEFINE ACK, WITHDRAW ACK], value: pdu, as: sender, via: Authorized user}
                  the one that asked:
                    - {output: [pc.INTERROGATE ACK, ppc.INTERROGATE ACK], value: pdu, as: sender, to: asker}
                  TPI authorized user MS:
                    - {output: D-FACILITY, via: TPI, with: {facility: [pdu]}}
                  the application:
                    - {output: Rejections, value: pdu, ref: SS 8.2}
                  none:
                    - {output: U-FACILITY, value: carrier, ref: SS 8.2}
                  none and no reply:
                    - {output: DROPPED, with: {reason: reason}, ref: SS 8.2}
          - nextstate: "-"
