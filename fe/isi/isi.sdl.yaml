# What SwMIs tell each other.
sdl: 1
use: [../ss, ../cmce]
ref: [SS 9.3, TPI annex A]
origin: added
note: >-
  The services name these messages, but their PSS1 and ROSE encodings lie in standards that were not transcribed.
  Here they are typed signals. Only the SS PDUs inside them are encoded.
types:
  - {native: Bits}
  - struct: Link
    note: The way that a signal takes.
    fields:
      from: MNI
      to: MNI
      call: {type: int, note: "Names the call in every SwMI that has a part in it; 0 where there is no call."}
  - struct: Call party
    note: A user in a call.
    fields:
      identity: Identity
      CLIR: {type: bool, note: The identity is not to be shown to other users.}
      external_number: {type: optional Digits, note: "Of a user outside TETRA, whose gateway the identity then is."}
  - struct: Request not supported
    note: The parameter of the ROSE error of that name.
    ref: SS 11.1.2
    fields:
      SS_type: SS type
      PDU_type: {type: optional int, note: Absent if the whole service is not supported.}
  - enum: Stage
    erratum: ppc-ask-ahead
    note: A pre-emptive call may be set up in two steps, so that nobody is cleared before every SwMI that can refuse it has been asked.
    values:
      - whole
      - {value: ahead, note: "Reserve and warn, but clear nobody and offer nothing."}
      - {value: following, note: Go on with the call that was asked for ahead.}
      - {value: late, note: "A group call in progress. It waits for a channel at its priority, and pre-empts nothing."}
  - enum: Standing
    erratum: network-crossing-calls
    note: How a set-up stands in the SwMI that reports it.
    values:
      - {value: reserved, note: It has all that it needs.}
      - {value: held up, note: It waits to see what becomes of a rival set-up.}
      - {value: queued, note: It waits for a channel or a user.}
  - struct: Priority levels
    fields: {high: int, low: int}
  - struct: Priority profile
    note: What one priority service has stored about a user.
    fields: {speech: optional Priority levels, data: optional Priority levels, withdrawn: bool}

signals:
  - signal: ISI-SETUP
    note: Goes to the called user's SwMI or the group's home, and from that home to each SwMI with a part in the call.
    params:
      link: Link
      calling: Call party
      called: Identity
      hook: Hook method
      duplex: Simplex duplex
      service: Basic service information
      transmit: Request to transmit
      priority: int
      warning: {type: optional int, note: The time to pre-emption in seconds; absent for immediate pre-emption.}
      talker: {type: optional Call party, note: Who may talk first.}
      facility: list of Bits
      stage: Stage
      report: {type: bool, note: The sender is to be told when the set-up has all that it needs.}
      forsakes: {type: int, note: "The call, by its name in a link, that the caller ends for this one; or 0."}
      forwarded: {type: bool, note: "It has been forwarded, and is not to be again."}
      resumed: {type: bool, note: "The group call is in progress, and this SwMI may have had a part in it before."}
  - signal: ISI-INFO
    note: Progress, for the caller.
    params:
      link: Link
      status: optional Call status
      notification: optional Notification
      standing: optional Standing
      priority: {type: int, note: "With a standing, so that both SwMIs rank the call alike."}
      clears: {type: int, note: "With a standing, the call that will end for its channel, by its name in a link; or 0."}
  - signal: ISI-ALERT
    params: {link: Link}
  - signal: ISI-CONNECT
    params: {link: Link, connected: Call party, priority: int, talker: optional Call party, facility: list of Bits}
  - signal: ISI-CONNECT ACK
    params: {link: Link, talker: optional Call party, facility: list of Bits}
  - signal: ISI-TX DEMAND
    params: {link: Link, user: Call party, priority: TX demand priority, facility: list of Bits}
  - signal: ISI-TX GRANTED
    params: {link: Link, talker: Call party, identify: {type: bool, note: The listeners are to be told who it is.}, facility: list of Bits}
  - signal: ISI-TX INTERRUPT
    note: A grant that takes the permission from the present talker.
    params: {link: Link, talker: Call party, identify: bool, facility: list of Bits}
  - signal: ISI-TX REFUSED
    params: {link: Link, user: Identity}
  - signal: ISI-TX CEASED
    params: {link: Link, user: Identity}
  - signal: ISI-RELEASE
    params:
      link: Link
      cause: Disconnect cause
      notification: optional Notification
      forward_to: {type: optional Identity, note: "The called user is busy, and has its calls forwarded to this one."}
  - signal: ISI-FACILITY
    note: SS PDUs of a call, or the error that answers one, with no other message to carry them.
    params: {link: Link, facility: list of Bits, error: optional Request not supported}
  - signal: ISI-LATE ENTRY
    note: To a group's home, from a SwMI where a member has become free. If the group is in a call, an ISI-SETUP answers.
    params: {link: Link, group: Identity}
  - signal: ISI-CALL INQUIRY
    note: To a group's home, from a SwMI where a member who has become free may have several calls to choose from.
    params: {link: Link, group: Identity}
  - signal: ISI-CALL REPORT
    note: The answer.
    params: {link: Link, group: Identity, priority: {type: optional int, note: Absent if the group has no call to enter.}}

  - signal: ANF-ISISS PDU
    note: SS PDUs that belong to no call. Its method Table gives it as the standard's PDU.
    params:
      link: Link
      user: Identity
      to_user: {type: bool, note: "They are for that user or group, and not from that user."}
      facility: list of Bits
      routeing: {type: optional ISISS routeing, note: "Only where they go from SwMI to SwMI. The user is then the first that the routeing names, if any."}
      source: {type: optional Identity, note: The user whose SwMI sends them to another user's SwMI.}
  - signal: ROSE ERROR
    params: {link: Link, user: Identity, error: Request not supported}
  - signal: ROSE REJECT
    note: The peer could not read an ANF-ISISS PDU.
    params:
      link: Link
      user: Identity
      SS_type: SS type
      unrecognized_operation: {type: bool, ref: SS 11.1.3.1, note: The peer has no ANF-ISISS at all.}

  - signal: PROFILE UPDATE
    ref: TPI 5.6.5
    note: What a migrating subscriber's basic profile says about SS-TPI.
    params: {link: Link, user: Identity, TPI_provided: bool, CLIR: bool}
  - signal: PROFILE UPDATE RES
    ref: TPI 5.6.5
    params: {link: Link, user: Identity, TPI_supported: bool, CLIR_supported: {type: optional bool, note: Only if it was asked for.}}
  - signal: SS-PROFILE UPDATE
    ref: TPI 5.6.5
    params: {link: Link, user: Identity, profile: Bits}
  - signal: SS-PROFILE UPDATE RES
    ref: TPI 5.6.5
    params: {link: Link, user: Identity, ack: {type: optional Bits, note: Absent if the profile was refused.}}

  - signal: PRIORITY PROFILE UPDATE
    erratum: network-priority-profile
    note: A user's priorities, from its home to the SwMI that it visits.
    params: {link: Link, user: Identity, serial: {type: int, note: For the answer to repeat.}, PC: Priority profile, PPC: Priority profile}
  - signal: PRIORITY PROFILE UPDATE RES
    params: {link: Link, user: Identity, serial: int}
  - signal: PRIORITY PROFILE REQUEST
    params: {link: Link, user: Identity}

  - signallist: ISI priority signals
    signals: [PRIORITY PROFILE UPDATE, PRIORITY PROFILE UPDATE RES, PRIORITY PROFILE REQUEST]
  - signallist: ISI call signals
    signals: [ISI-SETUP, ISI-INFO, ISI-ALERT, ISI-CONNECT, ISI-CONNECT ACK, ISI-TX DEMAND, ISI-TX GRANTED,
              ISI-TX INTERRUPT, ISI-TX REFUSED, ISI-TX CEASED, ISI-RELEASE, ISI-FACILITY]
  - signallist: ISI late entry signals
    signals: [ISI-LATE ENTRY, ISI-CALL INQUIRY, ISI-CALL REPORT]
  - signallist: ISI service signals
    signals: [ANF-ISISS PDU, ROSE ERROR, ROSE REJECT]
  - signallist: ISI mobility signals
    signals: [PROFILE UPDATE, PROFILE UPDATE RES, SS-PROFILE UPDATE, SS-PROFILE UPDATE RES,
              PRIORITY PROFILE UPDATE, PRIORITY PROFILE UPDATE RES, PRIORITY PROFILE REQUEST]
