standard: TPI
title: "EN 300 392-12-3: Talking Party Identification, stage 3"
edition: V1.3.0
requirements:
  1: Scope
  2: References
  3: Definitions and abbreviations
  3.1: Definitions
  3.2: Abbreviations

  4: SS-TPI service description
  4.1: General
  4.2:
    title: SS-TPI services offered over the TNSS-SAP
    shall served:
      summary: A served user's radio offers the INFORM indication.
      see: 4.2.5
    shall authorized:
      summary: An authorized user's radio offers a request and an indication for each of the four management actions.
      see: [4.2.1, 4.2.2, 4.2.3, 4.2.4, 4.2.6, 4.2.7, 4.2.8, 4.2.9]
    should own: Let any subscriber to the service interrogate itself and its own groups, and nothing else.
  4.2.1:
    title: ACTIVATE indication
    shall report: Report the outcome of an ACTIVATE request to the application.
    shall parameters: {summary: Give the indication its listed parameters., see: table 1}
    may several: {summary: Answer a request for several identities in one reply or in many., see: "5.2.1.2#grouping"}
  4.2.2:
    title: ACTIVATE request
    shall accept: Take the application's request to activate the service for one user or group.
    may several: Take a list or a range of identities.
    shall parameters: {summary: Give the request its listed parameters., see: table 2}
  4.2.3:
    title: DEFINE indication
    shall report: Report the outcome of a DEFINE request to the application.
    shall parameters: {summary: Give the indication its listed parameters., see: table 3}
    may several: {summary: Answer a request for several identities in one reply or in many., see: "5.2.1.4#grouping"}
  4.2.4:
    title: DEFINE request
    shall accept: Take the application's request to name one user.
    may several: Take a list or a range of identities.
    shall individuals: Name individual users only, never a group.
    shall parameters: {summary: "Give the request its listed parameters, with one name for each identity.", see: table 4}
  4.2.5:
    title: INFORM indication
    shall report: Tell the application who is talking.
    shall restricted: Give neither identity nor name when the talker has invoked SS-CLIR.
    shall parameters: {summary: Give the indication its listed parameters., see: table 5}
  4.2.6:
    title: INTERROGATE indication
    shall report: Report the outcome of an INTERROGATE request to the application.
    shall parameters: {summary: "Give the indication its listed parameters, with one name for each identity.", see: table 6}
    may several: {summary: Answer a request for several identities in one reply or in many., see: "5.2.1.7#grouping"}
  4.2.7:
    title: INTERROGATE request
    shall accept: Take the application's request for the activation state and name of one user or group.
    may several: Take a list or a range of identities.
    shall parameters: {summary: Give the request its listed parameters., see: table 7}
  4.2.8:
    title: INTERROGATE BY NAME indication
    shall report: Report the outcome of an INTERROGATE BY NAME request to the application.
    shall parameters: {summary: "Give the indication its listed parameters, with one identity for each name.", see: table 8}
    may several: {summary: Answer a request for several names in one reply or in many., see: "5.2.1.9#grouping"}
  4.2.9:
    title: INTERROGATE BY NAME request
    shall accept: Take the application's request for the identity behind one name.
    may several: Take a list of names.
    shall parameters: {summary: Give the request its listed parameters., see: table 9}
  4.3:
    title: Parameter description
    shall access-priority: Send a request at low access priority unless it says otherwise.
    should no-emergency: Keep emergency access priority out of these requests.
    shall activation-request: {summary: "An activation request says, for speech and for data, what to change and which options to use.", see: table 24}
    shall activation-state: {summary: "An activation state says, for speech and for data, what is subscribed, active and delivered.", see: table 26}
    shall reasons: {summary: An unsuccessful result comes with one of the listed reasons., see: "5.4.7.2#cause"}
    shall short-numbers: Use short numbers in requests only, never in what comes back.

  5: Signalling protocol for the support of SS-TPI
  5.1: SS-TPI operational requirements
  5.1.1:
    title: Served user MS
    shall basic-call:
      summary: Meet the air interface's call control requirements for the services that the radio offers.
      embedder: Basic call control belongs to the stack around the entity; the reference network has only enough for tests.
    shall general: Follow the general call-related rules for supplementary services when reading Facility elements.
  5.1.2:
    title: Group controlling SwMI
    shall basic-call:
      summary: Support local listeners and talkers in a group call as the air interface lays down.
      embedder: Basic call control belongs to the stack around the entity.
    shall isi:
      summary: Meet the ISI group call requirements when the call spans several SwMIs.
      embedder: The ISI's basic call signalling and its PSS1 transport belong to the stack around the entity.
    shall general: {summary: Follow the general call-related rules for carrying SS PDUs., see: "5.4.2.1#carriage"}
  5.1.3:
    title: Served user SwMI
    shall basic-call:
      summary: Support the served user's individual and group calls as the air interface lays down.
      embedder: Basic call control belongs to the stack around the entity.
    shall isi:
      summary: Meet the ISI call requirements when the call spans several SwMIs.
      embedder: The ISI's basic call signalling and its PSS1 transport belong to the stack around the entity.
    shall general: Follow the general call-related rules, which include passing on what the group controlling SwMI sends for the radios.
  5.1.4:
    title: Talking/sending user SwMI
    shall basic-call:
      summary: Let the user take part and talk in individual and group calls as the air interface lays down.
      embedder: Basic call control belongs to the stack around the entity.
    shall isi:
      summary: Meet the ISI call requirements when the call spans several SwMIs.
      embedder: The ISI's basic call signalling and its PSS1 transport belong to the stack around the entity.
    shall general: {summary: Follow the general call-related rules for carrying and refusing SS PDUs., see: ["5.4.4.1.2#carriage", "5.4.4.2#unsupported"]}
  5.1.5:
    title: Authorized user MS
    shall general: {summary: Follow the call-unrelated procedures of the air interface and of the general rules., see: ["5.4.5.1#send+receive", "5.4.5.2#reject"]}
  5.1.6:
    title: Authorized user SwMI
    shall air: Exchange U-FACILITY and D-FACILITY with the authorized user's radio.
    shall isi: Carry requests to another home SwMI, and its replies and refusals back, by the general call-unrelated rules.
  5.1.7:
    title: Managed user home SwMI
    shall general: {summary: Follow the general call-unrelated rules for routeing and refusal., see: ["5.4.7.1.2#send", "5.4.7.2#general"]}

  5.2: Coding requirements
  5.2.1: SS-TPI PDUs
  5.2.1.1:
    title: ACTIVATE PDU
    may send: {summary: An authorized user sends it to the home SwMI of those concerned., see: "5.4.5.1#send"}
    shall layout: {summary: Lay the PDU out as its table says., see: table 10}
    shall addresses: Require at least one address, and apply the one activation request to them all.
  5.2.1.2:
    title: ACTIVATE ACK PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 11}
    shall grouping: Answer a list or a range with one reply for each different outcome.
    shall extension: Give full identities when the authorized user belongs to another network.
  5.2.1.3:
    title: DEFINE PDU
    may send: {summary: An authorized user sends it to the named user's home SwMI., see: "5.4.5.1#send"}
    shall layout: {summary: Lay the PDU out as its table says., see: table 12}
    shall addresses: Require at least one address.
    may delete: A name of length 0 removes the stored one.
  5.2.1.4:
    title: DEFINE ACK PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 13}
    shall grouping: Answer a list or a range with one reply for each different outcome.
    shall extension: Give full identities when the authorized user belongs to another network.
  5.2.1.5:
    title: INFORM PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 14}
    shall needed: Send INFORM only when it says something that its carrier cannot.
    shall identity: Put the talker's identity in INFORM only at set-up, where the carrier does not name the talker, and never under SS-CLIR.
    shall extension: Give the talker's full identity when the listener belongs to another network.
    should controlling-setup: {summary: "When another user than the caller talks first, the group controlling SwMI puts INFORM in its own D-SETUP too.", see: "5.4.2.1#other-local"}
    should clir: Send INFORM for a talker under SS-CLIR even if it has nothing else to say.
    may derived-priority:
      summary: Derive a demand priority at set-up from the call priority.
      not applicable: The standard defines no derivation, so none is made.
    may number: {summary: Carry an external number in INFORM., see: "5.5#number"}
  5.2.1.6:
    title: INTERROGATE PDU
    may send: {summary: An authorized user sends it to the home SwMI of those concerned., see: "5.4.5.1#send"}
    shall layout: {summary: Lay the PDU out as its table says., see: table 15}
    shall addresses: Require at least one address.
  5.2.1.7:
    title: INTERROGATE ACK PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 16}
    shall grouping: Answer a list or a range with one reply for each different outcome, and a name for each identity in it.
    shall extension: Give full identities when the authorized user belongs to another network.
  5.2.1.8:
    title: INTERROGATE BY NAME PDU
    may send: {summary: An authorized user sends it to the home SwMI of those concerned., see: "5.4.5.1#send"}
    shall layout: {summary: "Lay the PDU out as its table says, with 1 to 14 names and no range.", see: table 17}
  5.2.1.9:
    title: INTERROGATE BY NAME ACK PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 18}
    shall grouping: Answer a list with one reply for each different outcome, and an identity for each name in it.
    shall extension: Give full identities when the authorized user belongs to another network.
  5.2.1.10:
    title: NAME REQ PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 19}
  5.2.1.11:
    title: NAME ACK PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 20}
    should early: {summary: Send the name of a caller who is no member with the group call's set-up., see: "5.4.4.1.1#early"}
  5.2.1.12:
    title: NAME REQ BIS PDU
    may send: {summary: Ask again when a NAME ACK has gone astray., see: ["5.4.2.2#again", "5.4.3.2#name-again"]}
    shall layout: {summary: Lay the PDU out as its table says., see: table 21}
  5.2.1.13:
    title: TX PRIORITY REQUEST PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 22}
  5.2.1.14:
    title: TX DEMAND PRIORITY PDU
    shall layout: {summary: Lay the PDU out as its table says., see: table 23}
  5.2.2: TETRA PDU information element coding
  5.2.2.1:
    title: Party short number address
    shall meaning: Read a short number as the one defined for that party.
  5.2.2.2:
    title: Party short subscriber identity
    shall coding: {summary: Code the SSI by the general rules., see: SS 8.4.1}
  5.2.2.3:
    title: Party extension
    shall coding: {summary: Code the party's MNI by the general rules., see: SS 8.4.1}
  5.2.2.4: Activation failure cause
  5.2.2.5:
    title: Activation request
    shall coding: {summary: Code the request as its table says., see: table 24}
    shall meaning: Activate, deactivate or leave speech and data apart, reading the options only on activation.
    shall profile:
      summary: Keep "no change" out of a migration profile.
      not applicable: The profile of table 35 holds an activation state, which has no such value.
  5.2.2.6:
    title: Activation result
    shall coding: {summary: Code success or failure as its table says., see: table 25}
  5.2.2.7:
    title: Activation state
    shall coding: {summary: Code the state as its table says., see: table 26}
    shall subscribed: Fail an activation for someone who subscribes for neither speech nor data.
  5.2.2.8:
    title: Address type of a party
    shall coding: {summary: "Say whether a short number, an SSI or a full identity follows.", see: SS 8.4.1}
  5.2.2.9: Void
  5.2.2.10:
    title: Definition failure cause
    shall coding: {summary: Code the cause as its table says., see: table 27}
  5.2.2.11:
    title: Definition result
    shall coding: {summary: Code success or failure as its table says., see: table 28}
  5.2.2.12: Void
  5.2.2.13: External talking/sending party number digit
  5.2.2.14:
    title: Interrogation failure cause
    shall coding: {summary: Code the cause as its table says., see: table 29}
  5.2.2.15:
    title: Interrogation by name failure cause
    shall coding: {summary: Code the cause as its table says., see: table 30}
  5.2.2.16:
    title: Interrogation result
    shall coding: {summary: Code success or failure as its table says., see: table 31}
  5.2.2.17:
    title: Length of the mnemonic name
    shall coding: Count the name's length in bits.
    shall limit: Allow no name more than 15 characters in its scheme.
  5.2.2.18: Multiple user mask and Multiple user mask present
  5.2.2.19: Mnemonic name character string
  5.2.2.19a: Number of external talking/sending party number digits
  5.2.2.20: Range type
  5.2.2.21:
    title: SS-CLIR invoked for talking/sending party
    shall coding: {summary: Code the flag as its table says., see: table 32}
  5.2.2.22:
    title: Text encoding scheme
    shall coding: Name the character set by the air interface's codes.
  5.2.2.23: TPI PDU type
  5.2.2.24: TX demand priority
  5.2.2.25:
    title: SS-TPI profile
    shall layout: {summary: Lay the element out as its table says., see: table 35}
  5.2.2.26:
    title: SS-TPI profile ACK information element
    shall layout: {summary: Lay the element out as its table says., see: table 36}
  5.2.3:
    title: Additional coding requirements over the ISI
    embedder: ISI traffic leaves the entities as typed signals; its PSS1 and ROSE encoding belongs to the stack around them.
    shall end-pinx: Mark source and destination of the PSS1 facility element as endPINX.
    shall no-interpretation: Leave the interpretation APDU out of that element.

  5.3: SS-TPI state definitions
  5.3.1: States at the served user MS
  5.3.2: States at the group controlling SwMI
  5.3.2.1: State for activation, deactivation, definition or interrogation
  5.3.2.2: States for invocation and operation
  5.3.2.2.1: TPI-Idle
  5.3.2.2.2: TPI-Activated
  5.3.2.2.3: TPI-Option-TX-Priority
  5.3.2.2.4: TPI-Option-Name
  5.3.2.2.5: TPI-Options-Name-and-TX-Priority
  5.3.2.2.6: TPI-Option-Name-Caller-Name-Waiting
  5.3.2.2.7: TPI-Options-Name-and-TX-Priority-Caller-Name-Waiting
  5.3.3: Served user SwMI
  5.3.3.1: TPI-Idle
  5.3.3.2: TPI-Activated
  5.3.3.3: TPI-Option-TX-Priority
  5.3.3.4: TPI-Option-Name-Requested
  5.3.3.5: TPI-Options-Name-and-TX-Priority
  5.3.4: Talking/sending user SwMI
  5.3.4.1: TPI-Idle
  5.3.4.2: TPI-Name-Requested
  5.3.4.3: TPI-TX-Priority-Requested
  5.3.5: Authorized user MS
  5.3.6: Authorized user SwMI
  5.3.7: Managed user home SwMI

  5.4: SS-TPI signalling procedures
  5.4.1: Actions at the served user MS
  5.4.1.1:
    title: Normal procedures
    shall grant: Whenever another user gets the floor, take the identity from D-TX GRANTED or D-TX INTERRUPT and the name and priority from its INFORM.
    shall caller-talks: When the caller talks first in a group call, take the identity from D-SETUP and the name from its INFORM.
    should other-talks: When another user talks first in a group call, take identity and name from the INFORM in D-SETUP.
    shall no-inform: With no INFORM in a group call's D-SETUP, read its party as the talker.
    shall calling: As the caller, take the first talker from the INFORM in D-CONNECT, in group, simplex and duplex calls.
    shall connected: As the connected user, take the first talker from the INFORM in D-CONNECT ACKNOWLEDGE, in simplex and duplex calls.
    shall facility: Look for INFORM in the Facility elements of those PDUs.
  5.4.1.2: Exceptional procedures
  5.4.2: Actions at the group controlling SwMI
  5.4.2.1:
    title: Normal procedures
    shall invoke: Invoke the service on each call to a group for which it is active, for all its listeners.
    shall name-option: Enter a state with the name option when the group has that option.
    shall early-name: Take the caller's name from a NAME ACK that comes with ISI-SETUP.
    shall ask-name: Ask for the unknown name of a distant caller who is no member, with NAME REQ in ISI-CONNECT.
    shall late-name: Take that name from the NAME ACK that comes with the caller's first ISI-TX DEMAND.
    shall priority-option: Enter a state with the priority option when the group has that option.
    shall read-priority: Take each demand's priority from U-TX DEMAND or ISI-TX DEMAND.
    shall grant-identity: Name the talker in each TX GRANTED or TX INTERRUPT for the listeners, here and over the ISI.
    shall grant-inform: Add an INFORM with the name, if known, and the priority, as the options say.
    shall caller-identity: When the caller talks first, give its identity as the calling party of each SETUP.
    shall caller-name: With the name option, add the caller's name, if known, in an INFORM.
    shall other-participating: When another user talks first, send the participating SwMIs an INFORM with ISI-SETUP.
    should other-local: Then also put an INFORM in the local D-SETUP.
    shall other-contents: That INFORM holds the talker's identity and, with the option, the name.
    shall other-instead: If the local D-SETUP gets no INFORM, its party elements name the talker.
    shall other-caller: Tell the caller who talks first by an INFORM with the CONNECT.
    shall carriage: Carry INFORM in a Facility element over the air and by ANF-ISISS between SwMIs.
  5.4.2.2:
    title: Exceptional procedures
    shall unsupported: Read requestNotSupported after NAME REQ as an originating SwMI that sends no names.
    shall unknown: Read a NAME ACK of length 0 as a caller whose name is not known.
    shall nameless: In both cases give no name for that caller during the call.
    may again: Ask again when the name has gone astray.
    shall bis: Use NAME REQ BIS for that, with the next ISI-TX GRANTED or in a FACILITY message.
  5.4.3: Actions at the served user SwMI
  5.4.3.1: Normal procedures
  5.4.3.1.1:
    title: Individual call
    shall invoke: Invoke the service on each individual call of a user for whom it is active.
    shall store: Keep the other user's identity from ISI-SETUP or ISI-CONNECT.
    shall name-option: Enter a state with the name option when the user has that option.
    shall ask-in-setup: For a served caller, send NAME REQ with ISI-SETUP.
    shall ask-in-connect: For a served connected user, send NAME REQ with ISI-CONNECT.
    shall name-in-connect: For a served caller, take the name from the NAME ACK with ISI-CONNECT.
    shall name-in-ack: For a served connected user, take the name from the NAME ACK with ISI-CONNECT ACKNOWLEDGE.
    shall priority-option: Enter a state with the priority option when the user has that option.
    shall read-priority: For a served caller, take each priority from ISI-TX DEMAND.
    shall ask-priority: For a served connected user, send TX PRIORITY REQUEST with ISI-CONNECT.
    shall receive-priority: Then take each priority from the TX DEMAND PRIORITY that comes with a grant.
    shall grant-identity: Name the other user in each D-TX GRANTED or D-TX INTERRUPT that gives it the floor.
    shall grant-inform: Add an INFORM with the name, if known, and the priority, as the options say.
    shall duplex: In a duplex call serve each end for which the service is active.
    shall connect-ack: When the caller talks first, inform the connected user in D-CONNECT ACKNOWLEDGE.
    shall connect: When the connected user talks first, inform the caller in D-CONNECT.
    shall setup-name: With the name option, that INFORM holds the name, if known.
    shall setup-identity: Give a served connected user the caller's identity in D-SETUP, unless it is restricted.
    shall carriage: Carry INFORM in a Facility element, and NAME REQ and NAME ACK by ANF-ISISS.
  5.4.3.1.2:
    title: Group call
    shall caller: When the caller talks first, name it in D-SETUP.
  5.4.3.2:
    title: Exceptional procedures
    shall unsupported: Read requestNotSupported after NAME REQ as another SwMI that sends no names.
    shall unknown: Read a NAME ACK of length 0 as a user whose name is not known.
    shall nameless: In both cases give no name during the call.
    shall no-priorities: Read requestNotSupported after TX PRIORITY REQUEST as another SwMI that sends no priorities.
    may priority-again: Repeat TX PRIORITY REQUEST when grants come without a priority.
    may name-again: Ask again when the name has gone astray.
    shall bis: Use NAME REQ BIS for that, with ISI-CONNECT ACKNOWLEDGE for a served caller and in a FACILITY message otherwise.
  5.4.4: Actions at the talking/sending user SwMI
  5.4.4.1:
    title: Normal procedures
    shall no-identity: Send no identity of the talker, which basic call signalling already gives.
  5.4.4.1.1:
    title: Group call
    should early: For a caller who is no member, send NAME ACK with ISI-SETUP.
    shall requested: Otherwise enter TPI-Name-Requested on a NAME REQ in ISI-CONNECT.
    shall first-demand: Then send NAME ACK with the caller's first ISI-TX DEMAND.
  5.4.4.1.2:
    title: Individual call
    shall priority-requested: Enter TPI-TX-Priority-Requested on TX PRIORITY REQUEST.
    shall send-priority: Then send TX DEMAND PRIORITY with each grant to the local user.
    shall receive: Take NAME REQ from ISI-SETUP or ISI-CONNECT.
    shall ack-in-connect: Answer a served caller's SwMI with NAME ACK in ISI-CONNECT.
    shall ack-in-ack: Answer a served connected user's SwMI with NAME ACK in ISI-CONNECT ACKNOWLEDGE.
    shall wait: Stay in TPI-Name-Requested until the called user answers.
    shall carriage: Carry NAME REQ and NAME ACK by ANF-ISISS.
  5.4.4.2:
    title: Exceptional procedures
    shall unsupported: A SwMI that sends no names answers NAME REQ with requestNotSupported, naming that PDU.
    shall unknown: A SwMI that does not know the name answers with a NAME ACK of length 0.
  5.4.5: Actions at authorized user MS
  5.4.5.1:
    title: Normal procedures
    shall send: Send each request in U-FACILITY, routed to the managed user's home SwMI.
    may ssi: Give the managed identities by their SSI alone.
    may short-number: Give them by short number, where the home SwMI knows it.
    shall receive: Take the four acknowledgements from D-FACILITY.
    shall complete: Complete an identity that comes back as an SSI alone.
  5.4.5.2:
    title: Exceptional procedures
    shall reject: Handle the general reject PDUs.
    shall causes: Recognize the failure causes of the four acknowledgements.
  5.4.6: Actions at the authorized user SwMI
  5.4.7: Actions at the managed user home SwMI
  5.4.7.1: Normal procedures
  5.4.7.1.1:
    title: Home SwMI and authorized user SwMI are the same
    shall receive: Take the requests that a local radio sends in U-FACILITY.
    shall send: Send that radio the acknowledgements.
    may ssi: Give identities by SSI alone to an authorized user who is at home here.
  5.4.7.1.2:
    title: Home SwMI and authorized user SwMI differ
    shall extract: Take the requests out of the ANF-ISISS PDU.
    shall process: Complete their identities, carry them out and make the acknowledgements.
    may ssi:
      summary: Give identities by SSI alone to an authorized user who is registered at home.
      not applicable: The radio would complete them with the wrong network, so replies over the ISI give full identities.
    shall send: Send the acknowledgements over the ISI, addressed to the authorized user.
  5.4.7.2:
    title: Exceptional procedures
    shall cause: Give the fitting failure cause when a supported request cannot succeed.
    shall general: Refuse what is not supported by the general rules, over the ISI or in an individually addressed D-FACILITY.

  5.5:
    title: SS-TPI impact of interworking with other networks
    may gateway-served: Invoke the service for a gateway, which passes on what the other network can carry.
    shall gateway: Give the gateway's identity for a talker outside TETRA.
    may number: Add the external number, in the carrier's own element or in the INFORM of a CONNECT.
    may name: Deliver the external user's name, cut to 15 characters.
    shall ask: Where such names are offered, send NAME REQ to the gateway's SwMI as for any user.
    may exceptions: {summary: Apply the exceptional procedures to gateways too., see: ["5.4.2.2#unknown", "5.4.3.2#unknown"]}
    shall clir: {summary: Honour a restriction that the external user has invoked., see: "5.6.2#hide"}
  5.6: Protocol interactions with other supplementary services and ANFs
  5.6.1:
    title: Interaction with SS-CLIP
    shall no-clip: When a group call's D-SETUP names a first talker who is not the caller, withhold the caller's identity.
  5.6.2:
    title: Interactions with SS-CLIR
    shall hide: Keep a restricted talker's identity and name out of everything sent to a listener.
    shall flag: Set the SS-CLIR flag of INFORM for such a talker.
    may ask: NAME REQ may still be sent for such a talker.
    shall listener: A listener's own restriction changes nothing of what it is told.
  5.6.3:
    title: Interactions with SS-CAD
    shall intercepted: A call that is only intercepted, not diverted, is served as usual.
  5.6.3.1:
    title: Individual call
    shall through-connect: For a served caller, take the connected user's identity, restriction and name from ISI-THROUGH CONNECT.
    shall requests: For a served connected user, take NAME REQ and TX PRIORITY REQUEST from ISI-THROUGH CONNECT.
    shall answer: Answer that NAME REQ with NAME ACK in ISI-THROUGH CONNECT ACKNOWLEDGE.
    shall info: Tell a listening caller about the connected user by an INFORM in D-INFO.
  5.6.3.2:
    title: Group call
    shall through-connect: The originating SwMI takes what the group controlling SwMI sends with ISI-THROUGH CONNECT.
    shall info: Tell a listening caller who talks by an INFORM in D-INFO, and later in the usual grants.
  5.6.4:
    title: Interactions with SS-COLP
    shall identity: The INFORM in D-CONNECT still names a connected user who talks first, unless that is restricted.
    shall no-colp: That D-CONNECT carries no SS-COLP PDU.
  5.6.5:
    title: Interactions with ANF-ISIMM
    shall basic: On migration the home SwMI sends provision and restriction in PROFILE UPDATE.
    shall basic-ack: The visited SwMI answers whether it supports the service and, if asked, SS-CLIR.
    shall profile: The home SwMI sends activation, options and name in the SS-TPI profile of SS-PROFILE UPDATE.
    shall profile-ack: The visited SwMI acknowledges with the options that it supports, and says whether it sends names.
  5.7:
    title: SS-TPI parameter values (timers)
    shall none: Use no timer.

  annex A: Examples of message sequences
  A.1: Group call, nobody talks at set-up
  A.2: Group call, the caller talks at set-up
  A.3: Group call, another user talks at set-up
  A.4:
    title: Group call, the originating SwMI sends no names
    shall together: {summary: In figures A.3 and A.4 one ISI-CONNECT carries both INFORM and NAME REQ., see: "5.4.2.1#ask-name+other-caller"}
  A.5: Individual call, the caller is served
  A.6: Individual call, the connected user is served
  annex B: SDL representation of procedures
  B.1: Served user MS
  B.2: Group controlling SwMI
  B.3:
    title: Served user SwMI
    shall clearing: However the call is cleared, return to TPI-Idle.
  B.4: Talking/sending user SwMI
  B.5: Authorized user MS
  B.6: Authorized user SwMI
  B.7: Managed user home SwMI
  annex C: Bibliography
  annex D: Change requests

  table 1: Parameters of ACTIVATE indication
  table 2: Parameters of ACTIVATE request
  table 3: Parameters of DEFINE indication
  table 4: Parameters of DEFINE request
  table 5: Parameters of INFORM indication
  table 6: Parameters of INTERROGATE indication
  table 7: Parameters of INTERROGATE request
  table 8: Parameters of INTERROGATE BY NAME indication
  table 9: Parameters of INTERROGATE BY NAME request
  table 10: ACTIVATE PDU
  table 11: ACTIVATE ACK PDU
  table 12: DEFINE PDU
  table 13: DEFINE ACK PDU
  table 14: INFORM PDU
  table 15: INTERROGATE PDU
  table 16: INTERROGATE ACK PDU
  table 17: INTERROGATE BY NAME PDU
  table 18: INTERROGATE BY NAME ACK PDU
  table 19: NAME REQ PDU
  table 20: NAME ACK PDU
  table 21: NAME REQ BIS PDU
  table 22: TX PRIORITY REQUEST PDU
  table 23: TX DEMAND PRIORITY PDU
  table 24: Activation request
  table 25: Activation result
  table 26: Activation state
  table 27: Definition failure cause
  table 28: Definition result
  table 29: Interrogation failure cause
  table 30: Interrogation by name failure cause
  table 31: Interrogation result
  table 32: SS-CLIR invoked for talking/sending party
  table 33: TPI PDU type
  table 34: TX demand priority
  table 35: SS-TPI profile
  table 36: SS-TPI profile ACK
  table D.1: {title: Change requests, not applicable: It is the document's history.}

  figure A.1: Sequence, nobody talks at set-up
  figure A.2: Sequence, the caller talks at set-up
  figure A.3: Sequence, another user talks at set-up
  figure A.4: Sequence, the originating SwMI sends no names
  figure A.5: Sequence, the caller is served
  figure A.6: Sequence, the connected user is served
  figure B.1: Served user MS
  figure B.2: Group controlling SwMI
  figure B.3: Served user SwMI
  figure B.4: Talking/sending user SwMI
  figure B.5: Authorized user MS
  figure B.6: Authorized user SwMI
  figure B.7: Managed user home SwMI
