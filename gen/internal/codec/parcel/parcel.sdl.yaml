# Members of another package's family, and a process that reads and fills in PDUs.
sdl: 1
use: [../post]
encoding: annex-e
pdus:
  - pdu: PARCEL
    family: Item
    ref: POST table 3
    rows:
      - {row: Service, length: 3, value: 2}
      - {row: Kind, length: 2, value: 1}
      - {row: Class, length: 2, as: Class}

  - pdu: CRATE
    family: post.Item
    rows:
      - {row: Service, length: 3, value: 2}
      - {row: Kind, length: 2, value: 2}

process: Counter
start:
  - nextstate: Open
states:
  - state: Open
    transitions:
      - input: SEND
        do:
          - output: REPORT
            with: {outcome: held, due: in.weight, days: "[]int{len(in.items)}", rang: "[]bool{in.signed}"}
          - nextstate: "-"
