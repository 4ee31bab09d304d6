# The management primitives of the TNSS-SAP, under the names that the figures give them.
# Where range is true, the two subscribers are the bounds of a range.
sdl: 1
signals:
  - signal: DEFINE req
    note: With range, the two subscribers are bounds. With deliver they are sent an ASSIGN, and with acknowledge they answer it.
    ref: [PPC table 1, PPC 4.2.1]
    params:
      range: bool
      subscribers: list of Identity
      activated: bool
      definitions: list of Definition
      deliver: bool
      acknowledge: bool
  - signal: DEFINE-ACK con
    ref: [PPC table 2, PPC 4.2.2]
    params:
      range: bool
      subscribers: list of Identity
      activated: bool
      result: Definition result

  - signal: ASSIGN ind
    ref: [PPC table 3, PPC 4.2.3]
    params:
      subscriber: Identity
      activated: bool
      assignments: list of Assignment
      acknowledge: bool
  - signal: ASSIGN-ACK resp
    ref: [PPC table 4, PPC 4.2.4]
    params:
      subscriber: Identity
      activated: bool
      assignments: list of Assignment
      result: Definition result

  - signal: INTERROGATE req
    ref: [PPC table 5, PPC 4.2.5]
    params:
      range: bool
      subscribers: list of Identity
  - signal: INTERROGATE-ACK con
    ref: [PPC table 6, PPC 4.2.6]
    params:
      range: bool
      subscribers: list of Identity
      result: Interrogation result
      activated: bool
      definitions: list of Definition
      deliver: bool
      acknowledge: bool

  - signal: REMOVE ind
    ref: [PPC table 7, PPC 4.2.7]
    params:
      subscriber: Identity
      acknowledge: bool
  - signal: REMOVE resp
    ref: [PPC table 8, PPC 4.2.8]
    params:
      subscriber: Identity
      result: Withdrawal result

  - signal: WITHDRAW req
    ref: [PPC table 9, PPC 4.2.9]
    params:
      range: bool
      subscribers: list of Identity
      deliver: bool
      acknowledge: bool
  - signal: WITHDRAW con
    ref: [PPC table 10, PPC 4.2.10]
    params:
      range: bool
      subscribers: list of Identity
      result: Withdrawal result
