# The family of all SS PDUs, those of its members that belong to no one service, and their carrier.
sdl: 1
encoding: annex-e
types:
  - enum: SS type
    ref: [SS table 5, SS 8.1]
    open: true
    note: The services that have tables here. Any other is kept as its number.
    values:
      - {value: TPI, code: 3}
      - {value: PC, code: 10}
      - {value: PPC, code: 16}
      - {value: PC as printed, code: 28, ref: PC table 7, erratum: pc-ss-type}

  - enum: Facility routeing
    ref: SS table 2
    values: {same SwMI: 0, end SwMI: 1, called home SwMI: 2, other SwMI: 3}

families:
  - family: SS PDU
    ref: [SS 8.0, SS 8.1, SS 8.2]
    key: {SS type: 6, SS PDU type: 5}

elements:
  - element: Uplink facility
    ref: [SS table 2, SS 7.2.1]
    note: The downlink element is the SS PDU alone.
    rows:
      - {row: Routeing, length: 2, as: Facility routeing, erratum: ss-facility-routeing}
      - {row: MNI, as: MNI, when: {Routeing: other SwMI}}
      - {row: SS PDU, as: SS PDU, length: rest, erratum: ss-one-pdu-per-facility}

pdus:
  - pdu: SS NOT SUPPORTED
    family: SS PDU
    ref: [SS table 6, SS 8.2]
    rows:
      - {row: SS type, length: 6, as: SS type, values: 0..47, erratum: ss-proprietary-rejects}
      - {row: SS PDU type, length: 5, value: 0}

  - pdu: ACTION NOT SUPPORTED
    family: SS PDU
    ref: [SS table 7, SS 8.2]
    rows:
      - {row: SS type, length: 6, as: SS type, values: 0..47, erratum: ss-proprietary-rejects}
      - {row: SS PDU type, length: 5, value: 1}
      - {row: Requested SS PDU type, length: 5}

  - pdu: ISI PROBLEM
    family: SS PDU
    ref: [SS table 6, SS 8.2]
    rows:
      - {row: SS type, length: 6, as: SS type, values: 0..47, erratum: ss-proprietary-rejects}
      - {row: SS PDU type, length: 5, value: 2}

  - pdu: UNKNOWN SS PDU
    family: SS PDU
    ref: SS 8.0
    origin: added
    note: Keeps a PDU for which there is no table, O-bit and all, so that it can be refused or passed on unchanged.
    rows:
      - {row: SS type, length: 6, as: SS type}
      - {row: SS PDU type, length: 5}
      - {row: Contents, length: rest}

signals:
  - signallist: Rejections
    ref: SS 8.2
    signals: [SS NOT SUPPORTED, ACTION NOT SUPPORTED, ISI PROBLEM]
