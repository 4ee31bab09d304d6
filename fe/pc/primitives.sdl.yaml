# The management primitives of the TNSS-SAP.
# Where range is true, the two subscribers are the bounds of a range.
sdl: 1
signals:
  - signal: DEFINE req
    note: With range, the two subscribers are bounds. With deliver they are sent an ASSIGN, and with acknowledge they answer it.
    ref: [PC table 1, PC 4.2.1]
    params:
      range: bool
      subscribers: list of Identity
      activated: bool
      definitions: list of Definition
      deliver: bool
      acknowledge: bool
  - signal: DEFINE ind
    ref: [PC table 2, PC 4.2.2]
    params:
      range: bool
      subscribers: list of Identity
      activated: bool
      result: Definition result

  - signal: ASSIGN ind
    ref: [PC table 3, PC 4.2.3]
    params:
      subscriber: Identity
      activated: bool
      assignments: list of Definition
      acknowledge: bool
  - signal: ASSIGN resp
    ref: [PC table 4, PC 4.2.4]
    params:
      subscriber: Identity
      activated: bool
      assignments: list of Definition
      result: Definition result

  - signal: INTERROGATE req
    ref: [PC table 5, PC 4.2.5]
    params:
      range: bool
      subscribers: list of Identity
  - signal: INTERROGATE ind
    ref: [PC table 6, PC 4.2.6]
    params:
      range: bool
      subscribers: list of Identity
      result: Interrogation result
      activated: bool
      definitions: list of Definition
      deliver: bool
      acknowledge: bool
