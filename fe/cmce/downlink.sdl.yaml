# The call control PDUs that a SwMI sends.
sdl: 1
use: [../ss]
encoding: annex-e
families:
  - family: Downlink
    ref: [AI 14.7, AI annex E]
    key: {PDU type: 5}

pdus:
  - pdu: D-ALERT
    family: Downlink
    ref: AI table 14.4
    rows:
      - {row: PDU type, length: 5, value: 0}
      - {row: Call identifier, length: 14}
      - {row: Call timeout setup phase, length: 3, as: Setup timeout}
      - {row: Reserved, length: 1, value: 1, also: 0}
      - {row: Simplex duplex selection, length: 1, as: Simplex duplex}
      - {row: Call queued, length: 1, as: bool}
      - {row: Basic service information, type: 2, as: Basic service information}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-CALL PROCEEDING
    family: Downlink
    ref: AI table 14.5
    rows:
      - {row: PDU type, length: 5, value: 1}
      - {row: Call identifier, length: 14}
      - {row: Call timeout setup phase, length: 3, as: Setup timeout}
      - {row: Hook method selection, length: 1, as: Hook method}
      - {row: Simplex duplex selection, length: 1, as: Simplex duplex}
      - {row: Basic service information, type: 2, as: Basic service information}
      - {row: Call status, length: 3, type: 2, as: Call status}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-CONNECT
    family: Downlink
    ref: AI table 14.7
    rows:
      - {row: PDU type, length: 5, value: 2}
      - {row: Call identifier, length: 14}
      - {row: Call timeout, length: 4, as: Call timeout}
      - {row: Hook method selection, length: 1, as: Hook method}
      - {row: Simplex duplex selection, length: 1, as: Simplex duplex}
      - {row: Transmission grant, length: 2, as: Transmission grant}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Call ownership, length: 1, as: bool}
      - {row: Call priority, length: 4, type: 2, ref: [AI table 14.7, AI table 14.46, PC 5.4.7.1, PPC 5.4.12.1]}
      - {row: Basic service information, type: 2, as: Basic service information}
      - {row: Temporary address, length: 24, type: 2}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-CONNECT ACKNOWLEDGE
    family: Downlink
    ref: AI table 14.8
    rows:
      - {row: PDU type, length: 5, value: 3}
      - {row: Call identifier, length: 14}
      - {row: Call timeout, length: 4, as: Call timeout}
      - {row: Transmission grant, length: 2, as: Transmission grant}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-DISCONNECT
    family: Downlink
    ref: AI table 14.9
    rows:
      - {row: PDU type, length: 5, value: 4}
      - {row: Call identifier, length: 14}
      - {row: Disconnect cause, length: 5, as: Disconnect cause}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-INFO
    family: Downlink
    ref: AI table 14.11
    rows:
      - {row: PDU type, length: 5, value: 5}
      - {row: Call identifier, length: 14}
      - {row: Reset call timeout timer, length: 1, as: bool}
      - {row: Poll request, length: 1, as: bool}
      - {row: New call identifier, length: 14, type: 2}
      - {row: Call timeout, length: 4, type: 2, as: Call timeout}
      - {row: Call timeout setup phase, length: 3, type: 2, as: Setup timeout}
      - {row: Call ownership, length: 1, type: 2, as: bool}
      - {row: Modify, type: 2, as: Modify}
      - {row: Call status, length: 3, type: 2, as: Call status}
      - {row: Temporary address, length: 24, type: 2}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Poll response percentage, length: 6, type: 2}
      - {row: Poll response number, length: 6, type: 2}
      - {row: DTMF, type: 3, id: 1}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Poll response addresses, type: 3, id: 4}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-RELEASE
    family: Downlink
    ref: AI table 14.12
    rows:
      - {row: PDU type, length: 5, value: 6}
      - {row: Call identifier, length: 14}
      - {row: Disconnect cause, length: 5, as: Disconnect cause, ref: [AI table 14.12, PPC 5.4.11.1]}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-SETUP
    family: Downlink
    ref: AI table 14.15
    rows:
      - {row: PDU type, length: 5, value: 7}
      - {row: Call identifier, length: 14}
      - {row: Call timeout, length: 4, as: Call timeout}
      - {row: Hook method selection, length: 1, as: Hook method}
      - {row: Simplex duplex selection, length: 1, as: Simplex duplex}
      - {row: Basic service information, as: Basic service information}
      - {row: Transmission grant, length: 2, as: Transmission grant}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Call priority, length: 4, ref: [AI table 14.15, AI table 14.46, PC 5.4.7.2, PPC 5.4.12.2]}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Temporary address, length: 24, type: 2}
      - {row: Calling party type, length: 2, type: 2, selector: 1..2}
      - {row: Calling party SSI, length: 24, when: {Calling party type: 1..2}}
      - {row: Calling party extension, as: MNI, when: {Calling party type: 2}}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-TX CEASED
    family: Downlink
    ref: AI table 14.16
    rows:
      - {row: PDU type, length: 5, value: 9}
      - {row: Call identifier, length: 14}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-TX CONTINUE
    family: Downlink
    ref: AI table 14.17
    rows:
      - {row: PDU type, length: 5, value: 10}
      - {row: Call identifier, length: 14}
      - {row: Continue, length: 1, as: bool}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-TX GRANTED
    family: Downlink
    ref: AI table 14.18
    rows:
      - {row: PDU type, length: 5, value: 11}
      - {row: Call identifier, length: 14}
      - {row: Transmission grant, length: 2, as: Transmission grant}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Encryption control, length: 1, as: bool}
      - {row: Reserved, length: 1, value: 0, also: 1}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Transmitting party type, length: 2, type: 2, selector: 1..2}
      - {row: Transmitting party SSI, length: 24, when: {Transmitting party type: 1..2}}
      - {row: Transmitting party extension, as: MNI, when: {Transmitting party type: 2}}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-TX WAIT
    family: Downlink
    ref: AI table 14.20
    rows:
      - {row: PDU type, length: 5, value: 12}
      - {row: Call identifier, length: 14}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-TX INTERRUPT
    family: Downlink
    ref: AI table 14.19
    rows:
      - {row: PDU type, length: 5, value: 13}
      - {row: Call identifier, length: 14}
      - {row: Transmission grant, length: 2, as: Transmission grant}
      - {row: Transmission request permission, length: 1, as: Transmission request permission}
      - {row: Encryption control, length: 1, as: bool}
      - {row: Reserved, length: 1, value: 0, also: 1}
      - {row: Notification indicator, length: 6, type: 2, as: Notification}
      - {row: Transmitting party type, length: 2, type: 2, selector: 1..2}
      - {row: Transmitting party SSI, length: 24, when: {Transmitting party type: 1..2}}
      - {row: Transmitting party extension, as: MNI, when: {Transmitting party type: 2}}
      - {row: External subscriber number, type: 3, id: 2, as: Digits}
      - {row: Facility, type: 3, id: 3, as: SS PDU, repeat: true, erratum: ss-one-pdu-per-facility}
      - {row: DM-MS address, type: 3, id: 6}
      - {row: Proprietary, type: 3, id: 15, repeat: true}

  - pdu: D-FACILITY
    family: Downlink
    ref: [SS table 4, SS 7.3]
    rows:
      - {row: PDU type, length: 5, value: 16}
      - {row: Number of SS PDUs, length: 4, erratum: ss-empty-facility}
      - {row: Length indicator, length: 11}
      - {row: SS PDU contents, field: facility, as: SS PDU, length: Length indicator, repeat: Number of SS PDUs}
      - {row: Proprietary, type: 3, id: 15, repeat: true}
