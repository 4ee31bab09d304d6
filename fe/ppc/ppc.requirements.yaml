standard: PPC
title: "Draft EN 300 392-12-16: Pre-emptive Priority Call, stage 3"
edition: V1.4.0
requirements:
  1: Scope
  2: References
  2.1: Normative references
  2.2: Informative references
  3: Definition of terms, symbols and abbreviations
  3.1: Terms
  3.2: Symbols
  3.3: Abbreviations

  4: SS-PPC service primitives
  4.1:
    title: General
    shall saps:
      summary: Offer the service in the radio at the TNSS-SAP and the TNCC-SAP, as part of its other services.
      see: [4.2.0, 4.3.0]
  4.2: Services offered over the TNSS-SAP
  4.2.0:
    title: General
    shall fe1:
      summary: FE1 has the ASSIGN and INTERROGATE primitives.
      see: [4.2.3, 4.2.4, 4.2.5, 4.2.6]
    shall fe3:
      summary: FE3 has the DEFINE and INTERROGATE primitives; DEFINE also activates and deactivates.
      see: [4.2.1, 4.2.2, 4.2.5, 4.2.6]
    shall warning:
      summary: FE5 and FE8 have the IMPENDING-PRE-EMPTION indication.
      see: 4.2.11
    shall fe9:
      summary: FE9 has the USER-PRE-EMPTED indication.
      see: 4.2.12
  4.2.1:
    title: DEFINE request
    may offer: Take a request to define, activate or deactivate the identities that it names.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 1
  4.2.2:
    title: DEFINE confirm
    shall report: Report one result for all the identities and basic services listed.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 2
  4.2.3:
    title: ASSIGN indication
    may offer:
      summary: Tell the application of a definition.
      see: "5.2.1#assign"
    shall own: Heed a definition for a group only if the user is a member.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 3
  4.2.4:
    title: ASSIGN response
    shall offer: Take the application's acknowledgement where one was asked for.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 4
  4.2.5:
    title: INTERROGATE request
    may offer: Take a request to read definitions, at FE1 or FE3.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 5
  4.2.6:
    title: INTERROGATE confirm
    shall report: Report the answer, which holds for all the identities listed.
    shall flags: Say whether the last successful definition asked for delivery and acknowledgement.
    shall distribution: Let the result say whether the served users were reached and acknowledged.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 6
  4.2.7:
    title: REMOVE indication
    shall report: Tell the application that the service is withdrawn.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 7
  4.2.8:
    title: REMOVE response
    shall offer: Take the application's acknowledgement of a removal where one was asked for.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 8
  4.2.9:
    title: WITHDRAW request
    shall offer: Take a request to withdraw the service.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 9
  4.2.10:
    title: WITHDRAW confirm
    shall report: Report the result of a withdrawal.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 10
  4.2.11:
    title: IMPENDING-PRE-EMPTION indication
    may report: Tell the application of a coming pre-emption.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 11
  4.2.12:
    title: USER-PRE-EMPTED indication
    may report: Tell the application that parties were taken out of its call.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 12
  4.3: Services offered over the TNCC-SAP
  4.3.0:
    title: General
    shall tncc:
      summary: Offer invocation, operation and pre-emption at the TNCC-SAP.
      see: ["4.3.1#invoke", "4.3.2#report", 4.3.3]
  4.3.1:
    title: PRIORITY1 request
    shall invoke:
      summary: Invoke the service by the priority in the TNCC-SETUP request.
      see: "5.2.2.1#request"
    may verify:
      summary: Check the priority against the allowed range before asking for it.
      embedder: It is a matter for the application in the radio.
    shall pass:
      summary: Put the wanted priority in the request.
      embedder: It is a matter for the application in the radio.
  4.3.2:
    title: PRIORITY2 confirm and indication
    shall send:
      summary: Send the applied priority to the caller and to the called users.
      see: ["5.2.4.1#setup", "5.2.4.3#connect"]
    shall report:
      summary: Put the received priority in the TNCC-SETUP confirm and indication.
      see: ["5.2.2.2#confirm", "5.2.9.1#indicate"]
    may show:
      summary: Show the priority to the user.
      embedder: It is a matter for the application in the radio.
  4.3.3:
    title: PRE-EMPTION
    shall cause: Clear a pre-empted party by the ordinary release, with cause 9.
  4.4: Parameter descriptions

  5: SS-PPC protocol description
  5.1:
    title: General
    shall normative:
      summary: The protocol binds the radio, and adds to basic call control.
      not applicable: It says how to read the document and asks for no behaviour.
  5.2: SS-PPC protocol states
  5.2.0: General
  5.2.1:
    title: Protocol states of FE1
    shall optional:
      summary: A radio need not take definitions or interrogate; this one does both.
      see: "5.2.1#assign+interrogate"
    shall assign: In IDLE, hand an ASSIGN to the application, whether it activates or deactivates.
    shall acknowledge: Send the application's acknowledgement to the SwMI.
    shall interrogate: Send the application's interrogation to the SwMI.
    shall answer: Hand the answer to an interrogation to the application.
  5.2.2: Protocol states of the CCA of FE1
  5.2.2.1:
    title: State IDLE
    shall request: Take a call request with a priority, and send that priority in U-SETUP.
  5.2.2.2:
    title: MO-CALL-SETUP
    should confirm: Tell the application which priority the connected call has.
  5.2.3: Protocol states of FE21
  5.2.3.0:
    title: General
    shall optional:
      summary: FE21 need not take definitions or interrogations; this one does.
      see: 5.2.3.1
  5.2.3.1:
    title: State IDLE
    shall save: Store a valid, authorized definition that activates.
    shall acknowledge: Acknowledge a definition to FE3.
    should distribute: Send the definition to the served users if that was asked for.
    shall deactivate: Remove the definition of identities that are deactivated.
    may default: Give an identity with no definition a default priority.
    should answer: Answer an interrogation to the entity that asked.
    shall at-once: Apply an activation or deactivation from the moment it is made.
    shall withdraw: Withdraw the service from the identities named.
    should withdrawn: Tell FE3 that the service is withdrawn.
  5.2.4: Protocol states of the CC of FE21
  5.2.4.0:
    title: General
    shall tasks:
      summary: Start the set-up, pre-empt resources and users as needed, and complete it, in three states.
      see: [5.2.4.1, 5.2.4.2, 5.2.4.3]
  5.2.4.1:
    title: State ANY-STATE
    shall accept: Accept or reject a request for a pre-emptive call.
    should verify: Verify the priority of an accepted request.
    shall need: Find out whether resources must be pre-empted.
    shall victim: Choose the call to pre-empt.
    may warn-victim: Warn the users of that call.
    shall release: Take its resources, and send its users a D-RELEASE that says so.
    may inform: Tell those who remain in a group call who was pre-empted.
    shall setup: Send the called users a D-SETUP with the priority.
    may warn-called: Warn a called user who must be pre-empted.
    shall state: Go to PARTIES-PRE-EMPTED if users must be pre-empted, and else to SETUP-STARTED.
  5.2.4.2:
    title: State PARTIES-PRE-EMPTED
    shall continue: Go on with an individual call's set-up when the called user accepts.
    shall clear-previous: See that the called user's previous individual call is cleared.
    may inform: Tell the members of the called user's previous group call that it has left.
    shall rejected: If the called user refuses an individual call, clear it and tell the caller.
    shall group: For a group call, clear a member's previous individual call on its U-DISCONNECT, and send both its parties a D-RELEASE.
  5.2.4.3:
    title: State SETUP-STARTED
    shall complete: Complete the set-up as basic call control does.
    shall connect: Give the caller the priority in D-CONNECT.
  5.2.5:
    title: Protocol states of FE3
    shall request: In IDLE, send the application's definitions and interrogations to the SwMI.
    shall answer: Hand their answers to the application.
    shall withdraw: Send the application's withdrawal to the SwMI.
    shall withdrawn: Hand the answer to a withdrawal to the application.
  5.2.6:
    title: Protocol states of the visited SwMI FE25
    shall optional:
      summary: A visited SwMI need not relay management; this one does.
      see: "5.2.6#home+visitor"
    should home: Relay a visitor's requests and responses to FE21 at its home.
    should visitor: Relay what the home SwMI sends to the visitor.
  5.2.7: Protocol states of the CC of FE25
  5.2.7.0:
    title: General
    shall tasks:
      summary: Pre-empt resources and users as needed and set up the call that FE21 asks for, in three states.
      see: [5.2.7.1, 5.2.7.2, 5.2.7.3]
  5.2.7.1:
    title: State ANY-STATE
    shall need: On a call from FE21, find out whether resources must be pre-empted.
    shall victim: Choose the call to pre-empt.
    may warn-victim: Warn the users of that call.
    shall release: Take its resources, and send its users a D-RELEASE that says so.
    may inform: Tell those who remain in a group call who was pre-empted.
    shall setup: Send the called users a D-SETUP with the priority.
    may warn-called: Warn the called user of an individual call who must be pre-empted.
    shall warn-group: Warn the called users of a group call only if the controlling SwMI asked for that.
    shall state: Go to PARTIES-PRE-EMPTED if users must be pre-empted, and else to SETUP-STARTED.
  5.2.7.2:
    title: State PARTIES-PRE-EMPTED
    shall clear-previous: For an individual call, see that the called user's previous individual call is cleared.
    may inform: Tell the members of the called user's previous group call that it has left.
    shall group: For a group call, clear a member's previous individual call on its U-DISCONNECT, and send both its parties a D-RELEASE.
  5.2.7.3:
    title: State SETUP-STARTED
    shall complete: Complete the set-up as basic call control does.
  5.2.8:
    title: Protocol states of FE5
    shall warn: In IDLE, hand a warning of pre-emption to the application.
  5.2.9: Protocol states of the CCA of FE5
  5.2.9.1:
    title: ANY STATE
    shall indicate: Tell the application of an incoming call and its priority.
  5.2.9.2:
    title: MT-CALL-SETUP
    shall accept: When the application accepts an individual call, answer the SwMI and go on with the set-up.
    may disconnect: Send U-DISCONNECT for the previous individual call on accepting an individual one.
    shall reject: When the application refuses an individual call, send U-DISCONNECT and leave the previous call as it is.
    shall join: When the application accepts a group call, move to it.
    shall leave: After moving to a group call, send U-DISCONNECT for a previous individual call and take its D-RELEASE.
    shall reject-group: When the application refuses a group call, clear it locally and leave the previous call as it is.
    shall release: On joining the new call, clear the previous one within the radio.
  5.2.10:
    title: Protocol states of FE8
    shall warn: In IDLE, hand a warning of pre-emption to the application.
  5.2.11:
    title: Protocol states of the CCA of FE8
    shall indicate: In any state of a call, tell the application of a D-RELEASE for pre-emption.
    shall disconnect: Leave the call as the SwMI says.
  5.3: SS-PPC signalling procedures
  5.3.0: General
  5.3.1:
    title: Procedures for FE1
    shall interrogate: Build the INTERROGATE from the user's request, for one identity or a list of groups, and send it to FE21.
  5.3.2: Procedures for FE21
  5.3.2.1:
    title: Definition in FE21
    shall authorized: Check that the sender may define.
    shall valid: Check that the parameters are in range.
    shall reply: Either carry the request out and acknowledge it, or send a rejection.
  5.3.2.2:
    title: Distribution in FE21
    shall assign: Build the ASSIGN for the served user from the authorized user's request.
    may change: Change values that the authorized user may not define.
    shall target: Assign to one user or group, or to each of a list or range of groups.
    may services: Keep different values for different basic services.
    may acknowledge: Have the served user acknowledge, if that was asked for.
  5.3.2.3:
    title: Interrogation in FE21
    shall fetch: Fetch the stored data for the identities asked about, and build the answer from it.
    may authorized: Let an authorized user ask about one identity, a list or a range.
    may served: Let a served user ask about itself and its own groups, and nothing else.
    should all: Give every defined value in the answer.
    should separate: Send a separate answer for identities whose result or values differ.
  5.3.3: Procedures for the CC of FE21
  5.3.3.1:
    title: Verifying the priority in the CC of FE21
    should check: Check the requested priority, and set the call up with it if it is valid.
    should individual: Use the caller's definition for an individual call.
    should member: Use the group's definition when a member calls the group.
    may non-member: Use the group's separate value when a non-member calls it, or else the members' value.
    should emergency: Leave an emergency priority as it is.
    may unauthorized: Change a priority that is not authorized.
    may operator: Change any priority, as an operator option.
    shall fe25: In the terminating SwMI, leave the priority as it came.
  5.3.4: Procedures for FE3
  5.3.4.1:
    title: Verification in FE3
    shall define: Build the DEFINE from the user's request, for one identity, a list or a range and for each basic service, and send it to FE21.
    shall interrogate: Build the INTERROGATE from the user's request, for one identity, a list or a range, and send it to FE21.
  5.3.5: Procedures for the visited SwMI FE25
  5.4: PDU descriptions
  5.4.0:
    title: General
    shall facility: Carry the service's PDUs in Facility elements, on the air and between SwMIs.
    shall priority:
      summary: Carry the priority in U-SETUP, D-SETUP and D-CONNECT.
      see: [5.4.12.1, 5.4.12.2, 5.4.12.3]
  5.4.1:
    title: ASSIGN PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 14
    shall use:
      summary: Assign values to a user or one of its groups with this PDU.
      see: "5.3.2.2#assign"
  5.4.2:
    title: ASSIGN ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 15
    shall use:
      summary: Acknowledge an ASSIGN that asks for it, with one result for all the values listed.
      see: "5.2.1#acknowledge"
  5.4.3:
    title: DEFINE PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 16
    shall use:
      summary: Define values for individuals or groups with this PDU.
      see: "5.3.4.1#define"
  5.4.4:
    title: DEFINE ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 17
  5.4.5:
    title: INTERROGATE PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 18
  5.4.6:
    title: INTERROGATE-ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 19
  5.4.7:
    title: REMOVE PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 20
    shall use: Tell served users of a withdrawal with this PDU.
  5.4.8:
    title: REMOVE ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 21
  5.4.9:
    title: WITHDRAW PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 22
    shall use:
      summary: Withdraw the service from individuals or groups with this PDU.
      see: "5.2.5#withdraw"
  5.4.10:
    title: WITHDRAW ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 23
  5.4.11: Pre-emption
  5.4.11.1:
    title: D-RELEASE PDU
    shall cause:
      summary: Set the disconnect cause to pre-emptive use of resource.
      see: "4.3.3#cause"
  5.4.12: Priority 1 and Priority 2
  5.4.12.1:
    title: D-CONNECT
    shall priority:
      summary: Carry the priority in the call priority element of D-CONNECT.
      see: "5.2.4.3#connect"
  5.4.12.2:
    title: D-SETUP
    shall priority:
      summary: Carry the priority in the call priority element of D-SETUP.
      see: "5.2.4.1#setup"
  5.4.12.3:
    title: U-SETUP
    shall priority:
      summary: Carry the priority in the call priority element of U-SETUP.
      see: "5.2.2.1#request"
  5.4.13:
    title: IMPENDING-PRE-EMPTION PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 24
  5.4.14:
    title: USER-PRE-EMPTED PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 25
  5.5: Information element coding
  5.5.0:
    title: General
    shall scope:
      summary: The clause gives the coding of the elements.
      not applicable: It says how to read the document and asks for no behaviour.
  5.5.1:
    title: Basic service
    shall coding:
      summary: Code the element as its table says.
      see: table 26
    shall all: Take "all applicable" to mean circuit mode speech and data.
  5.5.2:
    title: Number of pre-empted parties
    shall coding:
      summary: Code the element as its table says.
      see: table 27
  5.5.3:
    title: Number of SS-PPC definitions
    shall coding:
      summary: Code the element as its table says.
      see: table 28
  5.5.4:
    title: PPC PDU type
    shall coding:
      summary: Code the element as its table says.
      see: table 29
  5.5.5:
    title: Pre-empted party
    shall coding:
      summary: Code the element as its table says.
      see: table 30
    shall isi:
      summary: Between SwMIs, code the element with the external number parameters.
      see: table 30A
  5.5.6:
    title: Range type
    shall coding: Say whether one identity, a list or a range follows; never "none".
    shall inclusive: Take a range to include its first and last identity.
  5.5.7:
    title: Result for definition
    shall coding:
      summary: Code the element as its table says.
      see: table 31
  5.5.8:
    title: Result for interrogation
    shall coding:
      summary: Code the element as its table says.
      see: table 32
  5.5.9:
    title: Result for withdrawal
    shall coding:
      summary: Code the element as its table says.
      see: table 33
  5.5.10:
    title: SS-PPC assignment
    see: table 34
  5.5.11:
    title: SS-PPC definition
    see: table 35
  5.5.12:
    title: Priority values
    see: table 36
  5.5.13:
    title: Subscriber extension present
    shall coding:
      summary: Code the element as its table says.
      see: table 37
  5.5.14:
    title: Subscriber identity
    shall coding:
      summary: Code the element as its table says.
      see: table 38
  5.5.15:
    title: Time to pre-emption
    shall coding:
      summary: Code the element as its table says.
      see: table 39

  6: SS-PPC FE behaviour
  6.0: General
  6.1: Behaviour of FE1
  6.1.1: Service interaction for FE1
  6.1.2: Process description for FE1
  6.2: Behaviour of the CCA of FE1
  6.2.1: Service interaction for the CCA of FE1
  6.2.2: Process description for the CCA of FE1
  6.3: Behaviour of FE21
  6.3.1: Service interaction for FE21
  6.3.2: Process description for FE21
  6.4: Behaviour of the CC of FE21
  6.4.1: Service interaction for the CC of FE21
  6.4.2: Process description for the CC of FE21
  6.5: Behaviour of FE3
  6.5.1: Service interaction for FE3
  6.5.2: Process description for FE3
  6.6: Behaviour of FE25
  6.6.1: Service interaction for FE25
  6.6.2: Process description for FE25
  6.7: Behaviour of the CC of FE25
  6.8: Behaviour of FE5
  6.8.1: Service interaction for FE5
  6.8.2: Process description for FE5
  6.9: Behaviour of the CCA of FE5
  6.9.0:
    title: General
    should release:
      summary: Release the lower priority call within the radio.
      see: "5.2.9.2#release"
  6.9.1: Service interaction for the CCA of FE5
  6.9.2: Process description for the CCA of FE5
  6.10: Behaviour of FE8
  6.10.1: Service interaction for FE8
  6.10.2: Process description for FE8
  6.11: Behaviour of the CCA of FE8
  6.11.1: Service interaction for the CCA of FE8
  6.11.2: Process description for the CCA of FE8
  6.12:
    title: Inter-working considerations
    shall isi:
      summary: Exchange the service's information between SwMIs.
      see: ["5.2.6#home+visitor", "5.2.7.1#setup"]

  annex A:
    title: Mapping the application's priorities to basic service PDUs
    should pass:
      summary: Hand definitions and the applied priority to the application.
      see: ["5.2.1#assign", "5.2.2.2#confirm", "5.2.9.1#indicate"]
    should save:
      summary: Accept, store and acknowledge definitions for the radio's own identities.
      embedder: It is a matter for the application in the radio.
    should choose:
      summary: Ask only for a priority that the stored definitions allow, and act on the one that is applied.
      embedder: It is a matter for the application in the radio.
  annex B: Bibliography
  annex C: Change requests

  table 1: DEFINE request
  table 2: DEFINE confirm
  table 3: ASSIGN indication
  table 4: ASSIGN response
  table 5: INTERROGATE request
  table 6: INTERROGATE confirm
  table 7: REMOVE indication
  table 8: REMOVE response
  table 9: WITHDRAW request
  table 10: WITHDRAW confirm
  table 11: IMPENDING-PRE-EMPTION indication
  table 12: USER-PRE-EMPTED indication
  table 13: {title: Void, not applicable: The table is empty.}
  table 14: ASSIGN PDU
  table 15: ASSIGN ACK PDU
  table 16: DEFINE PDU
  table 17: DEFINE ACK PDU
  table 18: INTERROGATE PDU
  table 19: INTERROGATE-ACK PDU
  table 20: REMOVE PDU
  table 21: REMOVE ACK PDU
  table 22: WITHDRAW PDU
  table 23: WITHDRAW ACK PDU
  table 24: IMPENDING-PRE-EMPTION PDU
  table 25: USER-PRE-EMPTED PDU
  table 26: Basic service
  table 27: Number of pre-empted parties
  table 28: Number of SS-PPC definitions
  table 29: PPC PDU type
  table 30: Pre-empted party, on the air interface
  table 30A: Pre-empted party, between SwMIs
  table 31: Result for definition
  table 32: Result for interrogation
  table 33: Result for withdrawal
  table 34: SS-PPC assignment
  table 35: SS-PPC definition
  table 36: SS-PPC priority value
  table 37: Subscriber extension present
  table 38: Subscriber identity
  table 39: Time to pre-emption
  table C.1: {title: Change requests, not applicable: It is the history of the document.}

  figure 1: Block FE1
  figure 2: Process FE_1
  figure 3: Block CCA_FE1
  figure 4: Process CCA_FE_1
  figure 5: Block FE21
  figure 6: Process FE_21
  figure 7: Block CC_FE21
  figure 8: Process CC_FE_21, ANY-STATE
  figure 9: Process CC_FE_21, RESOURCES-PRE-EMPTED
  figure 10: Process CC_FE_21, PARTIES-PRE-EMPTED
  figure 11: Block FE3
  figure 12: Process FE_3
  figure 13: Block FE25
  figure 14: Process FE_25
  figure 15: Block CC_FE25
  figure 16: Block FE5
  figure 17: Process FE5
  figure 18: Block CCA_FE5
  figure 19: Process CCA_FE_5, ANY STATE
  figure 20: Process CCA_FE_5, MT-CALL-SETUP and CALL ACTIVE
  figure 21: Block FE8
  figure 22: Process FE8
  figure 23: Block CCA_FE8
  figure 24: Process CCA_FE_8
