# The primitives of the TNSS-SAP. Where range is true, the two parties or identities are the bounds of a range.
sdl: 1
use: [../isi]
types:
  - enum: Access priority
    ref: TPI 4.3
    values: [low, high, emergency]
  - enum: Reject reason
    ref: SS table 6
    values: [service not supported, action not supported, ISI problem]

signals:
  - signal: ACTIVATE req
    ref: TPI table 2
    params: {access priority: Access priority, range: bool, parties: list of Address, request: Activation request}
  - signal: ACTIVATE ind
    ref: TPI table 1
    params: {successful: bool, range: bool, identities: list of Identity, state: Activation state, cause: optional Failure reason}

  - signal: DEFINE req
    ref: TPI table 4
    erratum: tpi-define-activation
    params: {access priority: Access priority, range: bool, parties: list of Defined party}
  - signal: DEFINE ind
    ref: TPI table 3
    params: {successful: bool, range: bool, identities: list of Identity, state: Activation state, cause: optional Definition failure}

  - signal: INTERROGATE req
    ref: TPI table 7
    params: {access priority: Access priority, range: bool, parties: list of Address}
  - signal: INTERROGATE ind
    ref: TPI table 6
    params:
      successful: bool
      range: bool
      identities: list of Identity
      names: list of Name
      state: Activation state
      cause: optional Interrogation failure

  - signal: INTERROGATE BY NAME req
    ref: TPI table 9
    params:
      access priority: Access priority
      names: list of Name
      network: {type: optional MNI, origin: added, note: A name does not say where it is at home. The user's own home if left out.}
  - signal: INTERROGATE BY NAME ind
    ref: TPI table 8
    params: {successful: bool, names: list of Name, identities: list of Identity, state: Activation state, cause: optional Name interrogation failure}

  - signal: REJECT ind
    ref: [TPI figure B.5, SS 8.2]
    params:
      reason: Reject reason
      PDU type: {type: optional int, note: Of the request whose action is not supported.}

  - signal: INFORM ind
    ref: TPI table 5
    params:
      call identifier: int
      CLIR invoked: bool
      identity: optional Identity
      external number: optional Digits
      name: optional Name
      priority: optional cmce.TX demand priority

  - signal: PDU PRIORITY req
    ref: SS 7.3
    origin: text
    note: Tells the layer below to send the next U-FACILITY at this priority, and not at 1.
    params: {priority: int}

  - signal: MIGRATION ind
    ref: TPI 5.6.5
    origin: text
    note: Mobility management tells the home SwMI that a subscriber has registered in another.
    params: {user: Identity, visited: MNI}

  - signal: Local request
    ref: [TPI figure B.6, TPI figure B.7]
    note: Connector 1, from figure B.6 to figure B.7.
    params: {user: Identity, facility: list of signal}
  - signal: Local reply
    ref: [TPI figure B.6, TPI figure B.7]
    note: Connector 2, from figure B.7 to figure B.6.
    params: {user: Identity, PDU: signal}

  - signallist: Management indications
    ref: TPI 4.2
    signals: [ACTIVATE ind, DEFINE ind, INTERROGATE ind, INTERROGATE BY NAME ind, REJECT ind]
