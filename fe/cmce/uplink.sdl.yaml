# The call control PDUs that a radio sends.
sdl: 1
use: [../ss]
encoding: annex-e
families:
  - family: Uplink
    ref: [AI 14.7, AI annex E]
    key: {PDU type: 5}

pdus:
  - pdu: U-ALERT
    family: Uplink
    ref: AI table 14.21
    rows:
      - {row: PDU type, length: 5, value: 0}
      - {row: Call identifier, length: 14}
      - {row: Reserved, length: 1, value: 1, also: 0}
      - {row: Simplex duplex selection, length: 1, as: Simplex duplex}
      - {row: Basic service information, type: 2, as: Basic service information}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-CONNECT
    family: Uplink
    ref: AI table 14.23
    rows:
      - {row: PDU type, length: 5, value: 2}
      - {row: Call identifier, length: 14}
      - {row: Hook method selection, length: 1, as: Hook method}
      - {row: Simplex duplex selection, length: 1, as: Simplex duplex}
      - {row: Basic service information, type: 2, as: Basic service information}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-DISCONNECT
    family: Uplink
    ref: AI table 14.24
    rows:
      - {row: PDU type, length: 5, value: 4}
      - {row: Call identifier, length: 14}
      - {row: Disconnect cause, length: 5, as: Disconnect cause}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-INFO
    family: Uplink
    ref: AI table 14.26
    rows:
      - {row: PDU type, length: 5, value: 5}
      - {row: Call identifier, length: 14}
      - {row: Poll response, length: 1, as: bool}
      - {row: Modify, type: 2, as: Modify}
      - {row: DTMF, type: 3, id: 1}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-RELEASE
    family: Uplink
    ref: AI table 14.29
    rows:
      - {row: PDU type, length: 5, value: 6}
      - {row: Call identifier, length: 14}
      - {row: Disconnect cause, length: 5, as: Disconnect cause}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-SETUP
    family: Uplink
    ref: AI table 14.30
    rows:
      - {row: PDU type, length: 5, value: 7}
      - {row: Area selection, length: 4}
      - {row: Hook method selection, length: 1, as: Hook method}
      - {row: Simplex duplex selection, length: 1, as: Simplex duplex}
      - {row: Basic service information, as: Basic service information}
      - {row: Request to transmit, length: 1, as: Request to transmit}
      - {row: Call priority, length: 4, ref: [AI table 14.30, AI table 14.46, PC 5.4.7.3, PPC 5.4.12.3]}
      - {row: CLIR control, length: 2, as: CLIR control}
      - {row: Called party type, length: 2, selector: 0..2}
      - {row: Called party SNA, length: 8, when: {Called party type: 0}}
      - {row: Called party SSI, length: 24, when: {Called party type: 1..2}}
      - {row: Called party extension, as: MNI, when: {Called party type: 2}}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-TX CEASED
    family: Uplink
    ref: AI table 14.31
    rows:
      - {row: PDU type, length: 5, value: 9}
      - {row: Call identifier, length: 14}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-TX DEMAND
    family: Uplink
    ref: AI table 14.32
    rows:
      - {row: PDU type, length: 5, value: 10}
      - {row: Call identifier, length: 14}
      - {row: TX demand priority, length: 2, as: TX demand priority}
      - {row: Encryption control, length: 1, as: bool}
      - {row: Reserved, length: 1, value: 0, also: 1}
      - {row: Facility, type: 3, id: 3, as: Uplink facility, repeat: true}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: U-FACILITY
    family: Uplink
    ref: [SS table 4, SS 7.3]
    rows:
      - {row: PDU type, length: 5, value: 16}
      - {row: Routeing, length: 2, as: Routeing}
      - {row: MNI, as: MNI, when: {Routeing: other SwMI}}
      - {row: Number of SS PDUs, length: 4, erratum: ss-empty-facility}
      - {row: Length indicator, length: 11}
      - {row: SS PDU contents, field: facility, as: SS PDU, length: Length indicator, repeat: Number of SS PDUs}
      - {row: Proprietary, type: 3, id: 15, repeat: true}
