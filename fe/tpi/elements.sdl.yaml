# The information elements of Talking Party Identification.
sdl: 1
use: [../ss]
encoding: annex-e
types:
  - enum: Activation
    ref: TPI table 24
    open: true
    values: {deactivate: 0, activate: 1, no change: 2}

  - enum: Definition failure
    ref: [TPI table 27, TPI 5.2.2.10]
    erratum: tpi-failure-causes
    open: true
    values:
      rejected for any reason: 0
      user not authorized: 1
      range not supported: 2
      unknown TETRA identity: 4
      invalid PDU contents: 5
      scheme not supported: 6
      name too long: 7

  - enum: Interrogation failure
    ref: [TPI table 29, TPI 5.2.2.14]
    erratum: tpi-failure-causes
    open: true
    values:
      rejected for any reason: 0
      user not authorized: 1
      range not supported: 2
      unknown TETRA identity: 4
      invalid PDU contents: 5

  - enum: Name interrogation failure
    ref: [TPI table 30, TPI 5.2.2.15]
    erratum: tpi-failure-causes
    open: true
    values:
      rejected for any reason: 0
      user not authorized: 1
      range not supported: 2
      unknown name: 4
      invalid PDU contents: 5
      scheme not supported: 6
      name too long: 7

elements:
  - element: Activation request
    ref: [TPI table 24, "TPI 5.2.2.5#coding"]
    rows:
      - {row: Speech call, field: speech, as: Service request}
      - {row: Data call, field: data, as: Service request}

  - element: Service request
    ref: [TPI table 24, "TPI 5.2.2.5#coding"]
    note: The three rows that the table prints once for speech and once for data.
    rows:
      - {row: Activation, length: 2, as: Activation}
      - {row: Mnemonic name sent, field: name, length: 1, as: bool, erratum: tpi-eight-bit-elements}
      - {row: Priority level sent, field: priority, length: 1, as: bool, erratum: tpi-eight-bit-elements}

  - element: Activation state
    ref: [TPI table 26, "TPI 5.2.2.7#coding"]
    rows:
      - {row: Speech call, field: speech, as: Service state}
      - {row: Data call, field: data, as: Service state}

  - element: Service state
    ref: [TPI table 26, "TPI 5.2.2.7#coding"]
    note: The four rows that the table prints once for speech and once for data.
    rows:
      - {row: Subscription, field: subscribed, length: 1, as: bool}
      - {row: Activation, field: activated, length: 1, as: bool, erratum: tpi-eight-bit-elements}
      - {row: Mnemonic name sent, field: name, length: 1, as: bool, erratum: tpi-eight-bit-elements}
      - {row: Priority level sent, field: priority, length: 1, as: bool, erratum: tpi-eight-bit-elements}

  - element: Defined party
    ref: TPI table 12
    rows:
      - {row: Address, as: Address, ref: [TPI table 12, TPI 5.2.2.1, TPI 5.2.2.2, TPI 5.2.2.3, TPI 5.2.2.8]}
      - {row: Mnemonic name, field: name, as: Name, ref: [TPI table 12, "TPI 5.2.2.17#coding", TPI 5.2.2.19, TPI 5.2.2.22]}

  - element: Profile
    ref: [TPI table 35, TPI 5.2.2.25]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: Activation state, as: Activation state}
      - {row: Mnemonic name, field: name, as: Name, erratum: tpi-profile-name-length}

  - element: Profile Ack
    ref: [TPI table 36, TPI 5.2.2.26]
    rows:
      - {row: SS-Type, length: 6, as: SS type, value: 3}
      - {row: Activation state, as: Activation state}
      - {row: Support of sending mnemonic names, field: sends names, length: 1, as: bool}
