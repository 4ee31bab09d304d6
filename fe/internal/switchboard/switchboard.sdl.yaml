# Stands in for basic call control, so that a scenario says which calls come and go around one set-up.
sdl: 1
use: [../../ss, ../../cmce, ../../isi, ../../swmi, ../../pc, ../../ppc]
process: Switchboard
ref: PPC 5.2.4.0
origin: added
note: The standards leave the inside of a SwMI open.
variables:
  call: {type: Call, note: Without what the entity has to learn from its set-up.}
  priority: int
  warning: optional int
  record: Record
types:
  - struct: Record
    note: What the register holds for a call.
    fields:
      channel: bool
      claim: {type: int, note: "The call whose channel is promised to it, or 0."}
      parties: list of Identity
signals:
  - signal: INVOKE
    note: Hands the entity its U-SETUP or ISI-SETUP.
  - signal: ESTABLISH
    note: Another call begins. Its caller and its called party join it, and it takes a channel if one is free.
    params:
      call: {type: int, note: From 1 to 8. The lower is the older.}
      calling: Identity
      called: Identity
      members: {type: list of Identity, note: Those who join besides.}
      priority: int
      unanswered: {type: bool, note: It is still being set up.}
      foreign: {type: bool, note: Another SwMI controls it.}
  - signal: CLAIM
    note: Another set-up seeks a channel to pre-empt.
    params: {call: int, level: int}
  - signal: LEAVE
    params: {call: int, user: Identity}
  - signal: END
    params: {call: int}
  - signal: INSPECT
    params: {call: int}
start:
  - task: Open the call
  - decision: Which entity
    answers:
      PC controlling: [{create: pc.CC_FE_21, with: {call: call}}]
      PC serving: [{create: pc.CC_FE_25, with: {call: call}}]
      PPC controlling: [{create: ppc.CC_FE_21, with: {call: call}}]
      PPC serving: [{create: ppc.CC_FE_25, with: {call: call}}]
  - nextstate: Ready
states:
  - state: Ready
    transitions:
      - input: INVOKE
        do:
          - decision: Controlled here
            value: call.controlling
            answers:
              true: [{output: U-SETUP, to: offspring, with: {call_priority: priority}}]
              false: [{output: ISI-SETUP, to: offspring, with: {priority: priority, warning: warning}}]
          - nextstate: "-"
      - input: ESTABLISH
        do:
          - {task: Establish the call, with: {request: in}}
          - nextstate: "-"
      - input: CLAIM
        do:
          - {task: Claim a channel, with: {request: in}}
          - join: WAKE
      - input: LEAVE
        do:
          - {task: Take the user out, with: {request: in}}
          - join: WAKE
      - input: END
        do:
          - {task: End the call, with: {call: in.call}}
          - label: WAKE
          - {output: RESOURCE-FREED, to: offspring}
          - nextstate: "-"
      - input: INSPECT
        do:
          - {task: Read the register, with: {call: in.call}}
          - nextstate: "-"
---
sdl: 1
system: SwMI
ref: PPC 5.2.4.0
origin: added
note: The scenario plays the radios and the other SwMIs.
instances:
  - {process: Switchboard, max: 1}
  - {process: ppc.CC_FE_21, initial: 0, max: 1}
  - {process: ppc.CC_FE_25, initial: 0, max: 1}
  - {process: pc.CC_FE_21, as: PC CC_FE_21, initial: 0, max: 1}
  - {process: pc.CC_FE_25, as: PC CC_FE_25, initial: 0, max: 1}
channels:
  - {channel: Events, from: env, to: Switchboard, signals: [INVOKE, ESTABLISH, CLAIM, LEAVE, END, INSPECT]}
  - {channel: Entity, from: Switchboard, to: [CC_FE_21, PC CC_FE_21], signals: [U-SETUP, RESOURCE-FREED]}
  - {channel: Entity, from: Switchboard, to: [CC_FE_25, PC CC_FE_25], signals: [ISI-SETUP, RESOURCE-FREED]}
  - {channel: Replies, from: env, to: [CC_FE_21, CC_FE_25], signals: [U-ALERT, U-CONNECT, U-DISCONNECT, GO-AHEAD, RESOURCE-FREED, CALL-ENDED]}
  - channel: Decisions
    from: [CC_FE_21, CC_FE_25]
    to: env
    signals: [D-SETUP, D-RELEASE, IMPENDING-PRE-EMPTION, USER-PRE-EMPTED, RESERVED, OFFER-LATER]
  - {channel: Control, from: CC_FE_21, to: env, signals: [D-CONNECT, CHECK-AHEAD, DISPATCHER-NOTIFICATION]}
  - {channel: Replies, from: env, to: [PC CC_FE_21, PC CC_FE_25], signals: [U-CONNECT]}
  - {channel: Decisions, from: [PC CC_FE_21, PC CC_FE_25], to: env, signals: [D-SETUP, D-CONNECT, D-INFO, D-RELEASE]}
