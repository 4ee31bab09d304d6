# The PDUs that a cell carries beside those of a call's set-up and floor. No entity here acts on them.
sdl: 1
use: [../ss]
encoding: annex-e
pdus:
  - pdu: D-STATUS
    family: Downlink
    ref: AI table 14.14
    rows:
      - {row: PDU type, length: 5, value: 8}
      - {row: Calling party type, length: 2, selector: 1..2}
      - {row: Calling party SSI, length: 24, when: {Calling party type: 1..2}}
      - {row: Calling party extension, as: MNI, when: {Calling party type: 2}}
      - {row: Pre-coded status, length: 16}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: DM-MS address, type: 3, id: 6}

  - pdu: D-CALL RESTORE
    family: Downlink
    ref: AI table 14.6
    rows:
      - {row: PDU type, length: 5, value: 14}
      - {row: Call identifier, length: 14}
      - {row: Transmission grant, length: 2, as: Transmission grant}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Reset call timeout timer, length: 1, as: bool}
      - {row: New call identifier, length: 14, type: 2}
      - {row: Call timeout, length: 4, type: 2, as: Call timeout}
      - {row: Call status, length: 3, type: 2, as: Call status}
      - {row: Modify, type: 2, as: Modify}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Temporary address, type: 3, id: 5}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-SDS-DATA
    family: Downlink
    ref: AI table 14.13
    rows:
      - {row: PDU type, length: 5, value: 15}
      - {row: Calling party type, length: 2, selector: 1..2}
      - {row: Calling party SSI, length: 24, when: {Calling party type: 1..2}}
      - {row: Calling party extension, as: MNI, when: {Calling party type: 2}}
      - {row: Short data type, length: 2, selector: true}
      - {row: User defined data-1, length: 16, as: bits, when: {Short data type: 0}}
      - {row: User defined data-2, length: 32, as: bits, when: {Short data type: 1}}
      - {row: User defined data-3, length: 64, as: bits, when: {Short data type: 2}}
      - {row: Length indicator, length: 11, when: {Short data type: 3}}
      - {row: User defined data-4, length: Length indicator, when: {Short data type: 3}}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: DM-MS address, type: 3, id: 6}

  - pdu: U-STATUS
    family: Uplink
    ref: AI table 14.27
    rows:
      - {row: PDU type, length: 5, value: 8}
      - {row: Area selection, length: 4}
      - {row: Called party type, length: 2, selector: 0..2}
      - {row: Called party SNA, length: 8, when: {Called party type: 0}}
      - {row: Called party SSI, length: 24, when: {Called party type: 1..2}}
      - {row: Called party extension, as: MNI, when: {Called party type: 2}}
      - {row: Pre-coded status, length: 16}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: DM-MS address, type: 3, id: 6}

  - pdu: U-CALL RESTORE
    family: Uplink
    ref: AI table 14.22
    rows:
      - {row: PDU type, length: 5, value: 14}
      - {row: Call identifier, length: 14}
      - {row: Request to transmit, length: 1, as: Request to transmit}
      - {row: Other party type, length: 2, selector: 0..2}
      - {row: Other party SNA, length: 8, when: {Other party type: 0}}
      - {row: Other party SSI, length: 24, when: {Other party type: 1..2}}
      - {row: Other party extension, as: MNI, when: {Other party type: 2}}
      - {row: Basic service information, type: 2, as: Basic service information}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-SDS-DATA
    family: Uplink
    ref: AI table 14.28
    rows:
      - {row: PDU type, length: 5, value: 15}
      - {row: Area selection, length: 4}
      - {row: Called party type, length: 2, selector: 0..2}
      - {row: Called party SNA, length: 8, when: {Called party type: 0}}
      - {row: Called party SSI, length: 24, when: {Called party type: 1..2}}
      - {row: Called party extension, as: MNI, when: {Called party type: 2}}
      - {row: Short data type, length: 2, selector: true}
      - {row: User defined data-1, length: 16, as: bits, when: {Short data type: 0}}
      - {row: User defined data-2, length: 32, as: bits, when: {Short data type: 1}}
      - {row: User defined data-3, length: 64, as: bits, when: {Short data type: 2}}
      - {row: Length indicator, length: 11, when: {Short data type: 3}}
      - {row: User defined data-4, length: Length indicator, when: {Short data type: 3}}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: DM-MS address, type: 3, id: 6}

  - pdu: CMCE FUNCTION NOT SUPPORTED
    family: [Downlink, Uplink]
    ref: AI table 14.33
    rows:
      - {row: PDU type, length: 5, value: 31}
      - {row: Not-supported PDU type, length: 5}
      - {row: Call identifier present, length: 1, selector: true}
      - {row: Call identifier, length: 14, when: {Call identifier present: 1}}
      - {row: Function-not-supported pointer, field: pointer, length: 8}
      - {row: Length of received PDU extract, length: 8, when: {Function-not-supported pointer: 1..255}}
      - {row: Received PDU extract, length: Length of received PDU extract, when: {Function-not-supported pointer: 1..255}}
