# What call control and the three call-related SwMI entities tell each other.
#
# In annex B the basic call's own actions "are deemed to occur". So "On X" tells an entity that call control
# has received X and what it made of it, and "With X" is what the entity puts in the next X that call control sends.
# It goes to the sender of the On signal.
sdl: 1
ref: TPI annex B
erratum: tpi-basic-call
types:
  - struct: Participant
    note: A user in a call. For one outside TETRA, the identity is the gateway's.
    fields:
      identity: Identity
      CLIR: {type: bool, ref: TPI 5.6.2}
      number: {type: Digits, ref: TPI 5.5, note: The external number.}
      name: {type: string, ref: TPI 5.5, note: "The name that the other network gave, known only at the gateway's SwMI."}

  - enum: First talker
    note: Who has the floor at set-up. In a duplex call both have.
    values: [nobody, caller, other user, both]

  - struct: Call details
    fields:
      group: bool
      data: bool
      caller: Participant
      called: Identity
      local: {type: bool, note: Both users of an individual call are registered in this SwMI.}
      diverted: {type: bool, ref: TPI 5.6.3, note: The caller is already connected to a dispatcher.}
      floor: First talker
      talker: {type: Participant, note: "In a group call, the other user who talks first."}

  - struct: Enclosed
    note: The SS-TPI PDUs that go with one ISI basic call PDU.
    fields:
      inform: optional INFORM
      name req: bool
      name req bis: bool
      name ack: optional Name
      TX priority request: bool
      TX demand priority: optional cmce.TX demand priority

  - enum: Refused request
    ref: [TPI 5.4.3.2, TPI 5.4.4.2]
    values: [name, priority]

signals:
  - signal: On U-SETUP
    params: {call: Call details}
  - signal: On ISI-SETUP
    params: {call: Call details, PDUs: Enclosed}
  - signal: On U-CONNECT
    params: {connected: Participant}
  - signal: On ISI-CONNECT
    params: {connected: Participant, floor: First talker, PDUs: Enclosed}
  - signal: On ISI-CONNECT ACK
    params: {floor: First talker, PDUs: Enclosed}
  - signal: On ISI-THROUGH CONNECT
    ref: TPI 5.6.3
    params: {connected: Participant, floor: First talker, PDUs: Enclosed}
  - signal: On TX DEMAND
    note: U-TX DEMAND or ISI-TX DEMAND. A demand that was queued is reported again when it is granted.
    params: {user: Participant, priority: cmce.TX demand priority, granted: bool, interrupts: bool, PDUs: Enclosed}
  - signal: On ISI-TX GRANTED
    note: In a group call the talker is there only if the group controlling SwMI gave it for the listeners.
    params: {talker: optional Participant, PDUs: Enclosed}
  - signal: On ISI-TX INTERRUPT
    params: {talker: optional Participant, PDUs: Enclosed}
  - signal: On ISI-FACILITY
    params: {PDUs: Enclosed}
  - signal: On ROSE error
    note: requestNotSupported, in reply to NAME REQ or TX PRIORITY REQUEST.
    params: {request: Refused request}
  - signal: On RELEASE
  - signal: Dismiss
    origin: added
    note: Ends an idle entity, for a host that makes one for each call.

  # Where a signal has a party, the carrier's party elements and external number are that or, if it is absent, nothing.
  - signal: With D-SETUP
    params: {party: optional Participant, inform: optional INFORM}
  - signal: With D-CONNECT
    params:
      inform: optional INFORM
      no COLP: {type: bool, ref: TPI 5.6.4, note: Leave any SS-COLP PDU out.}
  - signal: With D-CONNECT ACK
    params: {inform: optional INFORM}
  - signal: With D-TX GRANTED
    params: {party: optional Participant, inform: optional INFORM}
  - signal: With D-TX INTERRUPT
    note: Listeners who are told of the interruption by D-TX GRANTED get the same.
    params: {party: optional Participant, inform: optional INFORM}
  - signal: With D-INFO
    ref: TPI 5.6.3
    params: {inform: optional INFORM}
  - signal: With ISI-SETUP
    params: {PDUs: Enclosed}
  - signal: With ISI-CONNECT
    params: {PDUs: Enclosed}
  - signal: With ISI-CONNECT ACK
    params: {PDUs: Enclosed}
  - signal: With ISI-THROUGH CONNECT ACK
    ref: TPI 5.6.3.1
    params: {PDUs: Enclosed}
  - signal: With ISI-TX DEMAND
    params: {PDUs: Enclosed}
  - signal: With ISI-TX GRANTED
    params: {party: optional Participant, PDUs: Enclosed}
  - signal: With ISI-TX INTERRUPT
    params: {party: optional Participant, PDUs: Enclosed}
  - signal: With ISI-FACILITY
    note: Goes at once, to the other end of an individual call, or between originating and group controlling SwMI.
    params: {PDUs: Enclosed}
  - signal: With ROSE error
    note: Goes at once, in the same way.
    params: {request: Refused request}
