standard: PC
title: "EN 300 392-12-10: Priority Call, stage 3"
edition: V1.1.1
requirements:
  1: Scope
  2: References
  3: Definitions and abbreviations
  3.1: Definitions
  3.2: Abbreviations

  4: SS-PC stage 3 specification
  4.1:
    title: General
    shall saps:
      summary: Offer the service in the radio at the TNSS-SAP and the TNCC-SAP, as part of its other services.
      see: [4.2, 4.3]
  4.2:
    title: Services offered over the TNSS-SAP
    shall fe1:
      summary: FE1 has the ASSIGN and INTERROGATE primitives.
      see: [4.2.3, 4.2.4, 4.2.5, 4.2.6]
    shall fe3:
      summary: FE3 has the DEFINE and INTERROGATE primitives; DEFINE also activates and deactivates.
      see: [4.2.1, 4.2.2, 4.2.5, 4.2.6]
  4.2.1:
    title: DEFINE request
    shall offer: Take a request to define, activate or deactivate one identity, a list or a range.
    shall missing:
      summary: Fill in a missing high or low value.
      see: "5.5.9#missing"
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 1
  4.2.2:
    title: DEFINE indication
    shall report: Report one result for all the identities and basic services listed.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 2
  4.2.3:
    title: ASSIGN indication
    shall report:
      summary: Tell the application of a definition.
      see: "5.2.1#assign"
    shall own: Heed only a definition for the user itself or for a group of which it is a member.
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
    shall offer: Take a request to read definitions, at FE1 or FE3.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 5
  4.2.6:
    title: INTERROGATE indication
    shall report: Report the answer, which holds for all the identities listed.
    shall flags: Say whether the last successful definition asked for delivery and acknowledgement.
    shall distribution: Let the result say whether the served users were reached and acknowledged.
    shall parameters:
      summary: Give the primitive its listed parameters.
      see: table 6
  4.3:
    title: Services offered over the TNCC-SAP
    shall tncc:
      summary: Offer invocation and operation at the TNCC-SAP.
      see: ["4.3.1#invoke", "4.3.2#report"]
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
      see: ["5.2.4.1#setup", "5.2.4.2#connect"]
    shall report:
      summary: Put the received priority in the TNCC-SETUP confirm and indication.
      see: ["5.2.2.2#confirm", "5.2.8.1#indicate"]
    may show:
      summary: Show the priority to the user.
      embedder: It is a matter for the application in the radio.
  4.4: Void
  4.5: Parameter descriptions

  5: SS-PC protocol description
  5.1:
    title: General
    shall normative:
      summary: The protocol binds the radio, and adds to basic call control.
      not applicable: It says how to read the document and asks for no behaviour.
  5.2: SS-PC protocol states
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
  5.2.3:
    title: Protocol states of FE21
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
  5.2.4:
    title: Protocol states of the CC of FE21
    shall tasks:
      summary: Start the set-up and complete it, in two states.
      see: [5.2.4.1, 5.2.4.2]
  5.2.4.1:
    title: State ANY-STATE
    shall accept: Accept or reject a request for a priority call.
    should verify: Verify the priority of an accepted request.
    shall setup: Send the called users a D-SETUP with the priority.
    shall state: Go to SETUP-STARTED.
  5.2.4.2:
    title: State SETUP-STARTED
    shall complete: Complete the set-up as basic call control does.
    shall connect: Give the caller the priority in D-CONNECT.
  5.2.5:
    title: Protocol states of FE3
    shall request: In IDLE, send the application's definitions and interrogations to the SwMI.
    shall answer: Hand their answers to the application.
  5.2.6:
    title: Protocol states of the visited SwMI FE25
    shall optional:
      summary: A visited SwMI need not relay management; this one does.
      see: "5.2.6#home+visitor"
    should home: Relay a visitor's requests and responses to FE21 at its home.
    should visitor: Relay what the home SwMI sends to the visitor.
  5.2.7:
    title: Protocol states of the CC of FE25
    shall tasks:
      summary: Set up the call that FE21 asks for, in two states.
      see: [5.2.7.1, 5.2.7.2]
  5.2.7.1:
    title: State ANY-STATE
    shall setup: On a call from FE21, send the called users a D-SETUP with the priority.
    shall state: Go to SETUP-STARTED.
  5.2.7.2:
    title: State SETUP-STARTED
    shall complete: Complete the set-up as basic call control does.
  5.2.8: Protocol states of the CCA of FE5
  5.2.8.1:
    title: ANY STATE
    shall indicate: Tell the application of an incoming call and its priority.
  5.3: SS-PC signalling procedures
  5.3.1:
    title: Procedures for FE1
    shall interrogate: Build the INTERROGATE from the user's request, for one identity or a list of groups, and send it to FE21.
    shall assign:
      summary: Hand assigned priorities to the application, and acknowledge them if asked to.
      see: "5.2.1#assign+acknowledge"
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
    may non-member: Use a separate value when a non-member calls a group.
    may unauthorized: Change a priority that is not authorized.
    may operator: Change any priority, as an operator option.
    shall fe25: In the terminating SwMI, leave the priority as it came.
  5.3.4: Procedures for FE3
  5.3.4.1:
    title: Verification in FE3
    shall define: Build the DEFINE from the user's request, for one identity, a list or a range and for each basic service, and send it to FE21.
    shall interrogate: Build the INTERROGATE from the user's request, for one identity, a list or a range, and send it to FE21.
  5.3.5: Procedures for the visited SwMI FE25
  5.4:
    title: PDU descriptions
    shall facility: Carry the service's PDUs in Facility elements, on the air and between SwMIs.
    shall priority:
      summary: Carry the priority in U-SETUP, D-SETUP and D-CONNECT.
      see: [5.4.7.1, 5.4.7.2, 5.4.7.3]
  5.4.1:
    title: ASSIGN PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 7
    shall use:
      summary: Assign values to a user or one of its groups with this PDU.
      see: "5.3.2.2#assign"
  5.4.2:
    title: ASSIGN ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 8
    shall use:
      summary: Acknowledge an ASSIGN that asks for it, with one result for all the values listed.
      see: "5.2.1#acknowledge"
  5.4.3:
    title: DEFINE PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 9
    shall use:
      summary: Define values for individuals or groups with this PDU.
      see: "5.3.4.1#define"
  5.4.4:
    title: DEFINE-ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 10
    shall separate: Send one acknowledgement for each different result.
  5.4.5:
    title: INTERROGATE PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 11
  5.4.6:
    title: INTERROGATE-ACK PDU
    shall layout:
      summary: Lay the PDU out as its table says.
      see: table 12
    shall separate:
      summary: Send one answer for each different definition or result.
      see: "5.3.2.3#separate"
  5.4.7: Priority 1 and Priority 2
  5.4.7.1:
    title: D-CONNECT
    shall priority:
      summary: Carry the priority in the call priority element of D-CONNECT.
      see: "5.2.4.2#connect"
  5.4.7.2:
    title: D-SETUP
    shall priority:
      summary: Carry the priority in the call priority element of D-SETUP.
      see: "5.2.4.1#setup"
  5.4.7.3:
    title: U-SETUP
    shall priority:
      summary: Carry the priority in the call priority element of U-SETUP.
      see: "5.2.2.1#request"
  5.4.8: Void
  5.5:
    title: Information element coding
    shall scope:
      summary: The clause gives the coding of the elements.
      not applicable: It says how to read the document and asks for no behaviour.
  5.5.1:
    title: Basic service
    shall coding:
      summary: Code the element as its table says.
      see: table 13
    shall all: Take "all applicable" to mean circuit mode speech and data.
  5.5.2:
    title: Call priority
    see: table 14
  5.5.3:
    title: High priority value
    shall coding:
      summary: Code the element as its table says.
      see: table 14
    shall top:
      summary: Take the value as the top of the high range.
      see: "5.5.9#ranges"
  5.5.4:
    title: Low priority value
    shall top:
      summary: Take the value as the top of the low range.
      see: "5.5.9#ranges"
  5.5.5:
    title: Number of SS-PC definitions
    shall coding:
      summary: Code the element as its table says.
      see: table 15
  5.5.6:
    title: Range type
    shall coding: Say whether one identity, a list or a range follows; never "none".
    shall inclusive: Take a range to include its first and last identity.
  5.5.7:
    title: Result for definition
    shall coding:
      summary: Code the element as its table says.
      see: table 16
  5.5.8:
    title: Result for interrogation
    shall coding:
      summary: Code the element as its table says.
      see: table 17
  5.5.9:
    title: SS-PC assignment
    shall coding:
      summary: Code the element as its table says.
      see: table 18
    shall missing: Take a missing high value to equal the low one, and a missing low value to be the lowest.
    shall ranges: Keep a low range from 0 up to the low value and a high range from there up to the high value, both within 11.
    should default: Use the top of each range as its default.
  5.5.10:
    title: SS-PC definition
    see: table 18
  5.5.11:
    title: SS-PC PDU type
    shall coding:
      summary: Code the element as its table says.
      see: table 19
  5.5.12:
    title: Subscriber extension present
    shall coding:
      summary: Code the element as its table says.
      see: table 20
  5.5.13:
    title: Subscriber identity
    shall coding:
      summary: Code the element as its table says.
      see: table 21

  6: SS-PC FE behaviour
  6.1: Behaviour of FE1
  6.1.1: Service interaction for FE1
  6.1.2: Process description for FE1
  6.2: Behaviour of the CCA of FE1
  6.2.1: Service interaction for the CCA of FE1
  6.2.2: Process description for the CCA of FE1
  6.3: Behaviour of FE21
  6.3.1: Service interaction for FE21
  6.3.2:
    title: Process description for FE21
    shall range:
      summary: Repeat identities as the range type says.
      see: 5.5.6
    shall values:
      summary: Give each basic service a high and a low value, which make two ranges.
      see: "5.5.9#missing+ranges"
    shall result:
      summary: Let one result stand for all the basic services of a DEFINE.
      see: "4.2.2#report"
  6.4: Behaviour of the CC of FE21
  6.4.1: Service interaction for the CC of FE21
  6.4.2: Process description for the CC of FE21
  6.5: Behaviour of FE3
  6.5.1: Service interaction for FE3
  6.5.2: Process description for FE3
  6.6: Behaviour of FE25
  6.6.1: Service interaction for FE25
  6.6.2: Process description for FE25
  6.7: Behaviour of the CCA of FE5
  6.7.1: Service interaction for the CCA of FE5
  6.7.2: Process description for the CCA of FE5
  6.8:
    title: Inter-working considerations
    shall isi:
      summary: Exchange the service's information between SwMIs.
      see: ["5.2.6#home+visitor", "5.2.7.1#setup"]

  annex A:
    title: Mapping the application's priorities to basic service PDUs
    should pass:
      summary: Hand definitions and the applied priority to the application.
      see: ["5.2.1#assign", "5.2.2.2#confirm", "5.2.8.1#indicate"]
    should save:
      summary: Accept, store and acknowledge definitions for the radio's own identities.
      embedder: It is a matter for the application in the radio.
    should choose:
      summary: Ask only for a priority that the stored definitions allow, and act on the one that is applied.
      embedder: It is a matter for the application in the radio.
  A.1:
    title: Priorities for circuit mode speech and data
    should map:
      summary: Put the application's priority in the call's PDU unchecked.
      see: "5.2.2.1#request"
    should allowed:
      summary: Replace or bar a value that the user may not ask for.
      embedder: It is a matter for the application in the radio.
  A.2: Void

  table 1: DEFINE request
  table 2: DEFINE indication
  table 3: ASSIGN indication
  table 4: ASSIGN response
  table 5: INTERROGATE request
  table 6: INTERROGATE indication
  table 7: ASSIGN PDU
  table 8: ASSIGN ACK PDU
  table 9: DEFINE PDU
  table 10: DEFINE-ACK PDU
  table 11: INTERROGATE PDU
  table 12: INTERROGATE-ACK PDU
  table 13: Basic services
  table 14: High priority value
  table 15: Number of SS-PC definitions
  table 16: Result for definition
  table 17: Result for interrogation
  table 18: SS-PC assignment
  table 19: SS-PC PDU type
  table 20: Subscriber extension present
  table 21: Subscriber identity

  figure 1:
    title: Service interaction for FE1
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 2:
    title: Process description for FE1
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 3:
    title: Service interaction for the CCA of FE1
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 4:
    title: Process description for the CCA of FE1
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 5:
    title: Service interaction for FE21
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 6:
    title: Process description for FE21
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 7:
    title: Service interaction for the CC of FE21
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 8:
    title: Process description for the CC of FE21
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 9:
    title: Service interaction for FE3
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 10:
    title: Process description for FE3
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 11:
    title: Service interaction for FE25
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 12:
    title: Process description for FE25
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 13:
    title: Service interaction for the CCA of FE5
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
  figure 14:
    title: Process description for the CCA of FE5
    not obtained: Our copy has no figures; the process follows the text of 5.2 and 5.3.
