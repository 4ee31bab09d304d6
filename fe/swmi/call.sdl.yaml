# What a SwMI's basic call control and the call control entities of the services tell each other.
sdl: 1
use: [../ss, ../cmce, ../isi]
ref: [PPC 5.2.4.0, PC 5.2.4]
origin: added
note: The standards leave the inside of a SwMI open.
types:
  - struct: Call
    note: One SwMI's part in a call.
    fields:
      identifier: int
      calling: Call party
      called: Identity
      group: bool
      hook: Hook method
      duplex: Simplex duplex
      service: Basic service information
      transmit: Request to transmit
      priority: int
      retention: {type: int, ref: PPC-S1 3.1, note: The call retention value.}
      called retention: {type: int, ref: PPC-S1 4.3.30, erratum: ppc-whose-retention, note: The least retention value that the called user asks for.}
      warning: {type: optional int, ref: PPC-S1 table 1, note: The time to pre-emption in seconds; absent for immediate pre-emption.}
      connected: bool
      controlling: {type: bool, note: "This SwMI is the caller's in an individual call, or the group's home."}
      staged: {type: bool, note: "Basic call control knows CHECK-AHEAD, RESERVED, GO-AHEAD and OFFER-LATER. Without it an entity sends none of them."}
      spans: {type: bool, note: "The call is controlled here, and has a party in another SwMI."}
      ask first: {type: bool, note: "The other SwMI is to be asked ahead even if nobody is pre-empted here."}
      provisional: {type: bool, note: "The controlling SwMI has only asked ahead, so nobody is cleared before GO-AHEAD."}
      forsaken: {type: int, note: "A call that the caller leaves for this one, and that ends here with that; or 0."}
  - struct: Ends
    note: The addresses of a call's two ends.
    fields: {calling: pid, called: pid}
  - struct: Refusal
    note: Why a call is not set up.
    fields: {cause: Disconnect cause, notification: optional Notification}
signals:
  - signal: RESOURCE-FREED
    note: A channel or a user for which the call may be waiting has become free.
  - signal: CHECK-AHEAD
    erratum: ppc-ask-ahead
    note: From the controlling entity. It has reserved all that the call needs here, and clears nobody before GO-AHEAD.
    params: {call_identifier: int, call_priority: int}
  - signal: RESERVED
    erratum: ppc-ask-ahead
    note: From an entity that has reserved all that the call needs here, and now waits.
    params: {call_identifier: int}
  - signal: GO-AHEAD
    erratum: ppc-ask-ahead
    note: To an entity. The other SwMI has done its part.
  - signal: OFFER-LATER
    erratum: ppc-idle-members
    note: From an entity. The D-SETUP to the group is not for these members; each gets one of its own, or else drops out of a later list.
    params: {call_identifier: int, members: list of Identity}
  - signal: DISPATCHER-NOTIFICATION
    ref: PPC-S1 4.3.11
    note: For the host's SS-CAD. A pre-emptive call has gone ahead without the authorization that its caller otherwise needs.
    params: {dispatcher: Identity, calling: Identity, called: Identity, call_priority: int}
