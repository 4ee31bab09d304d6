standard: PPC-S1
title: "ETS 300 392-10-16: Pre-emptive Priority Call, stage 1"
edition: Edition 1 (1996)
requirements:
  1: Scope
  2: Normative references
  3: Definitions and abbreviations
  3.1: Definitions
  3.2: Abbreviations
  3.2.1: General abbreviations
  3.2.2: Supplementary service abbreviations

  4: SS-PPC stage 1 specification
  4.1: Description
  4.1.1:
    title: General description
    shall victim: With no resources free, clear the oldest of the calls with the lowest retention value.
    shall hand-over: Give the freed resources to the pre-emptive call.
    shall called: Take a busy called user out of its call, unless that call's retention value protects it.
    shall mapping: Have the operator relate pre-emptive levels to retention values.
    shall protected: Pre-empt no call whose retention value is at or above the level.
    shall individual: Release an individual call from which the called user is taken.
    shall owner: Release a group call if the user taken from it is its owner.
    shall member: Let a group call go on if the user taken from it is only a member.
    shall normal: With nothing in the way, set the call up as usual, with the retention value of a pre-emptive call.
  4.1.2:
    title: Applicability to telecommunication services
    shall circuit:
      summary: Apply to individual and group calls, speech and data.
      see: ["PPC 5.5.1#all", "4.2.2.2.1#connect", "4.2.2.2.2#transfer"]
    shall packet:
      summary: Do not apply to packet data or short data.
      not applicable: The project carries neither.
  4.2: Procedures
  4.2.1:
    title: Provision and withdrawal
    shall arrangement:
      summary: Provide and withdraw the service by arrangement with the provider.
      embedder: Subscription is the operator's business; the result reaches the entities as definitions.
    shall identity:
      summary: Provide it for each identity, for all or some basic services.
      see: ["PPC 5.2.3.1#save", "PPC 5.3.2.2#services"]
    shall options:
      summary: Choose which subscription options to offer.
      see: table 1
  4.2.2: Normal procedures
  4.2.2.1: Activation, deactivation, definition, registration, interrogation and cancellation
  4.2.2.1.1:
    title: Activation and deactivation
    shall provision:
      summary: Activate the service on provision and deactivate it on withdrawal.
      see: "PPC 5.2.3.1#save+withdraw"
  4.2.2.1.2:
    title: Definition
    shall none:
      summary: There is no definition.
      not applicable: Stage 3 specifies definition, and holds.
  4.2.2.1.3:
    title: Registration
    shall none:
      summary: There is no such procedure.
      not applicable: It asks for no behaviour.
  4.2.2.1.4:
    title: Interrogation
    may provide:
      summary: Offer interrogation, locally or from another SwMI.
      see: ["PPC 5.2.3.1#answer", "PPC 5.2.6#home"]
    shall answer: Say for each number and basic service whether the service is provided, and with which subscription option.
  4.2.2.1.5:
    title: Cancellation
    shall none:
      summary: There is no such procedure.
      not applicable: It asks for no behaviour.
  4.2.2.2:
    title: Invocation and operation
    shall invoke:
      summary: Let the user invoke the service when setting a call up.
      see: "PPC 5.2.2.1#request"
    shall channel:
      summary: Find the call a channel, if need be that of the oldest call with the lowest retention value, even a pre-emptive one.
      see: "4.1.1#victim+hand-over"
    shall warn: Unless pre-emption is immediate, warn the parties, and clear them when the subscribed time has passed.
    shall immediate: If it is immediate, clear the parties at once and give them the reason.
    shall normal:
      summary: With nothing in the way, set the call up as usual, with its retention value.
      see: "4.1.1#normal"
  4.2.2.2.1:
    title: Pre-empting an individual call
    shall check: Check the retention value of the called user's individual call; if it is too high, refuse and give the caller the reason.
    shall warn: Warn the users of that call.
    shall notify-caller: Let the warning also tell the caller that pre-emption has begun.
    shall connect: After the time to pre-emption, connect the caller to the called user and clear the third party.
  4.2.2.2.2:
    title: Pre-empting a group call
    shall check: Check the retention value of the called user's group call; if it is too high, refuse and give the caller the reason.
    shall warn: Warn the called user.
    shall notify-caller:
      summary: Let the warning also tell the caller that pre-emption has begun.
      see: "4.2.2.2.1#notify-caller"
    shall transfer: After the time to pre-emption, move the called user to a channel of the new call's own.
    shall member:
      summary: If it is not the owner, let the group call go on undisturbed.
      see: "4.1.1#member"
    shall owner:
      summary: If it is the owner, release the group call.
      see: "4.1.1#owner"
    shall idle: Leave the called user idle when the pre-emptive call ends.
  4.2.3: Exceptional procedures
  4.2.3.1: Activation, deactivation, definition, registration, interrogation and cancellation
  4.2.3.1.1:
    title: Activation and deactivation
    shall none:
      summary: There is no such procedure.
      not applicable: It asks for no behaviour.
  4.2.3.1.2:
    title: Definition
    shall none:
      summary: There is no definition.
      not applicable: Stage 3 specifies definition, and holds.
  4.2.3.1.3:
    title: Registration
    shall none:
      summary: There is no such procedure.
      not applicable: It asks for no behaviour.
  4.2.3.1.4:
    title: Interrogation
    shall refusal: Tell the user when an interrogation cannot be accepted.
  4.2.3.1.5:
    title: Cancellation
    shall none:
      summary: There is no such procedure.
      not applicable: It asks for no behaviour.
  4.2.3.2:
    title: Invocation and operation
    shall profile: Refuse the service to a user whose profile does not allow it.
    shall protected: Refuse the call if every channel holds a call that is protected.
    shall cause: Give the caller the cause of a refusal.
  4.3: Interactions with other supplementary services
  4.3.1:
    title: Calling Line Identification Presentation
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.2:
    title: Connected Line identification Presentation
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.3:
    title: Calling/Connected Line Identification Restriction
    shall none: Leave a restricted identity restricted, whatever the priority.
  4.3.4:
    title: Call Report
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.5:
    title: Talking Party Identification
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour; an example runs both in one call.
  4.3.6:
    title: Call Forwarding Unconditional
    shall none: Forward a pre-emptive call as any other.
    shall diverted: Connect the caller to the party to which the call is forwarded.
  4.3.7:
    title: Call Forwarding on Busy
    shall precedence: Reach the busy user itself; do not forward the call.
  4.3.8:
    title: Call Forwarding on No Reply
    shall none: Time the reply to a pre-emptive call as to any other.
    shall forward: Forward a pre-emptive call that is not answered.
  4.3.9:
    title: Call Forwarding on Not Reachable
    shall none: Treat a radio out of reach alike for every priority.
    shall forward: Forward a pre-emptive call to a radio that cannot be reached.
  4.3.10:
    title: List Search Call
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.11:
    title: Call Authorized by Dispatcher
    shall precedence: Complete the call without the dispatcher's approval.
    should notify: Tell the dispatcher that the call was made.
  4.3.12:
    title: Short Number Addressing
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.13:
    title: Area Selection
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.14:
    title: Access Priority
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.15:
    title: Priority Call
    shall precedence: Put a pre-emptive call before any priority call.
  4.3.16:
    title: Call Waiting
    shall precedence: Do not offer the call as waiting if the established call can be pre-empted.
    shall protected: Offer it as waiting if the established call is protected.
  4.3.17:
    title: Call Hold
    shall caller:
      summary: The caller's use of hold does not affect pre-emption.
      not applicable: It asks for no behaviour.
    shall no-hold: Do not let the called user put the pre-emptive call on hold.
    shall held: Do not release a call that the called user has put on hold.
    shall on-hold: Pre-empt a called user who is itself on hold, and release that call.
  4.3.18:
    title: Call Completion on Busy Subscriber
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
    shall invoke:
      summary: Let a refused caller ask for completion later.
      embedder: It needs call completion, which the embedding stack provides.
  4.3.19:
    title: Late Entry
    shall none: The two services do not affect each other.
  4.3.20:
    title: Transfer of Control
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
    shall transfer:
      summary: Let a warned user hand its group call over, and the caller the pre-emptive one.
      embedder: It needs transfer of control, which the embedding stack provides.
  4.3.21:
    title: Pre-emptive Priority Call
    shall check: If the called user has meanwhile made a pre-emptive call, check that call's retention value too.
  4.3.22:
    title: Include Call
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
    shall include:
      summary: Let either user add another to the pre-emptive call.
      embedder: It needs include call, which the embedding stack provides.
  4.3.23:
    title: Advice of Charge
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.24:
    title: Barring of Outgoing Calls
    shall bar: Leave barring as it is, so that it may bar a pre-emptive call too.
  4.3.25:
    title: Barring of Incoming Calls
    shall bar: Do not offer a pre-emptive call to a user for whom it is barred.
  4.3.26:
    title: Discreet Listening
    shall override: End a dispatcher's discreet listening after the time to pre-emption.
  4.3.27:
    title: Ambience Listening
    shall warn: Warn only the dispatcher of an ambience listening call.
  4.3.28:
    title: Dynamic Group Number Assignment
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.29:
    title: Call Completion on No Reply
    shall none:
      summary: The two services do not affect each other.
      not applicable: It asks for no behaviour, and that service is not part of this project.
  4.3.30:
    title: Call Retention
    shall caller:
      summary: A caller may invoke both services at once.
      not applicable: It asks for no behaviour.
    shall check: Check the value that call retention gave the called user's call, and spare the call if it is high enough.
  4.4:
    title: Inter-working considerations
    shall forward: Send indications for a pre-empted user in another network to that network.
    shall external: Never pre-empt a called user who is outside TETRA.
  4.5: Overall SDL

  table 1: Subscription options
  figure 1:
    title: Overall SDL
    not obtained: Our copy has no figures; the processes follow stage 3.
