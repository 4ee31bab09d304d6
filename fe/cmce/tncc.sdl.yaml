# The primitives between a radio's call control and its application.
sdl: 1
use: [../ss]
ref: [PPC 4.3.0, PC 4.3]
origin: added
note: The services draw these primitives without parameters. Each has those that the transcribed entities and a basic call need.
signals:
  - signal: TNCC-SETUP req
    ref: [PPC 4.3.1, PC 4.3.1]
    params:
      called: {type: Identity, note: A bare SSI is one of the network where the radio is registered.}
      call_priority: {type: int, note: "0 for the default, 1 to 11 for Priority Call, 12 to 15 to pre-empt."}
      group: bool
      hook: {type: bool, note: The called user is alerted and has to answer.}
      duplex: bool
      data: {type: bool, note: Circuit mode data instead of speech.}
      CLIR: {type: bool, note: Hides the caller's identity.}
      listen: {type: bool, note: The caller does not ask to talk first.}
      external_number: {type: optional Digits, note: To be dialled by the gateway that is called.}
      previous_call: {type: int, note: "From the radio's basic call control: the call that the user stays in unless this one goes ahead, or 0."}
  - signal: TNCC-SETUP ind
    ref: [PPC 4.3.2, PC 4.3.2]
    params:
      call_identifier: int
      call_priority: int
      calling: optional Identity
      external_number: optional Digits
      called: {type: Identity, note: The user or group to which the set-up was addressed.}
      group: bool
      hook: bool
      duplex: bool
      data: bool
      grant: Transmission grant
  - signal: TNCC-SETUP res
    note: Accepts the call that was last indicated.
    params:
      previous_call: {type: int, note: "The individual call that the user leaves for it, or 0."}
  - signal: TNCC-SETUP con
    ref: [PPC 4.3.2, PC 4.3.2]
    params: {call_identifier: int, call_priority: optional int, grant: Transmission grant}
  - signal: TNCC-ALERT ind
    params: {call_identifier: int}
  - signal: TNCC-COMPLETE req
    note: The alerted user answers.
  - signal: TNCC-COMPLETE con
    note: The called user is connected.
    params: {call_identifier: int, grant: Transmission grant}
  - signal: TNCC-NOTIFY ind
    params: {call_identifier: int, status: optional Call status, notification: optional Notification}
  - signal: TNCC-RELEASE req
    note: Refuses the call that is on offer, or else leaves the present one.
    params: {cause: optional Disconnect cause}
  - signal: TNCC-RELEASE ind
    ref: PPC 4.3.3
    params: {call_identifier: int, cause: Disconnect cause, notification: optional Notification}
  - signal: TNCC-RELEASE con
    params: {call_identifier: int, cause: Disconnect cause}
  - signal: TNCC-TX req
    params: {priority: TX demand priority}
  - signal: TNCC-TX ind
    params: {call_identifier: int, grant: Transmission grant, interrupted: bool}
  - signal: TNCC-TX-CEASE req
  - signal: TNCC-TX-CEASE ind
    params: {call_identifier: int}
  - signal: CONFIGURE req
    note: Tells the lower layers to join or to leave a call's traffic channel.
    params: {call_identifier: int, joined: bool}

  - signal: CALL-STARTED
    note: From basic call control to an entity. The figures show only the parts of a call that a service changes.
  - signal: CALL-ENDED
    note: From basic call control to an entity, in a radio or a SwMI.
    params: {call_identifier: int}
