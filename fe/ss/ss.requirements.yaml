# What the three services take from the rules common to all supplementary services.
standard: SS
title: "EN 300 392-9: general requirements for supplementary services"
edition: V1.7.1
partial: true
requirements:
  7.2.1:
    title: Facility information element
    shall facility: Carry a call-related SS PDU in a Facility element, after routeing bits on the uplink only.
  7.2.2:
    title: Notification indicator information element
    shall codes: Give notifications their listed codes.
  7.3:
    title: Call unrelated supplementary service information
    shall facility: Carry call-unrelated SS PDUs in U-FACILITY and D-FACILITY, each after its length.
  8.0:
    title: SS PDU contents, general
    shall encoding: Encode an SS PDU by the air interface's rules, alike in either carrier.
  8.1:
    title: SS type
    shall codes: Begin each SS PDU with the code of its service.
  8.2:
    title: SS PDU type
    shall rejections: Keep the first PDU types for an unsupported service, an unsupported action and an ISI problem, and echo what was refused.
  8.3.1:
    title: Range type information element
    shall range: Count the repeated identities, or mark two of them as the bounds of a range.
  8.3.2:
    title: Response to a PDU with repeated elements
    shall outcomes: Answer with one PDU for each outcome, naming its identities by list, range or mask.
  8.4.1:
    title: User identity
    shall address: Give an identity as a short number, an SSI or a full TSI after its address type; a bare SSI belongs to the current network.
  8.4.2:
    title: Character string
    shall name: Give a name as its coding scheme, its length in bits and at most 15 characters.
  8.4.3:
    title: External number
    shall digits: Give an external number as a count and four-bit digits in dialling order.
  8.4.5:
    title: Activation, definition and interrogation failure values
    shall result: Report success or failure in the acknowledgement, with a reason for failure.
  8.4.6: Manufacturer identifier information element
  9.1:
    title: Actions at the SwMI that receives an SS PDU from an MS
    shall route: Route each SS PDU to the SwMI that its routeing bits name.
  9.2.1:
    title: SS PDU addressed individually by a SwMI to an MS
    shall route: Send a PDU for a user over the ISI if the user is registered in another SwMI.
  9.2.2:
    title: SS PDU originated by a SwMI using a group address
    shall route: Send a PDU for a group to its members here, and over the ISI to each SwMI that has others.
  9.2.3:
    title: Sending of an SS PDU by the destination SwMI to the MS
    shall deliver: Pass a call-unrelated PDU from the ISI to its user or group in a D-FACILITY.
  9.3: SS PDU transport by ANF-ISISS
  10.3.1:
    title: ANF-ISISS protocol, general
    shall related: Lay out SS PDUs of a call as the call related PDU.
    shall unrelated: Lay out other SS PDUs as the call unrelated PDU, with any of its six routeings.
    shall complete: Complete an SSI that comes alone with the receiving SwMI's MNI.
    shall operation:
      summary: Put the PDU in the ISI operation, between the two ANF-ISISS entities.
      embedder: ROSE and PSS1 are not transcribed. Signals cross the ISI typed, and convert to and from these PDUs.
  11.1.2:
    title: A PDU that the distant SwMI does not support
    shall error: Answer the source SwMI with an error that names the unsupported service or PDU.
  11.1.3.1: The receiving SwMI does not support ANF-ISISS
  11.1.4.2:
    title: An invalid ISI message
    shall reject: Send the source SwMI a reject for a message that cannot be read.
  11.2.1:
    title: Exceptional cases with no ISI involved
    shall reject: Reject a PDU whose service or action the SwMI does not support.
  11.2.2:
    title: Exceptional cases with the ISI involved
    shall reject: Tell the MS when a PDU could not be served across the ISI.
  table 1: Invocation order
  table 2: Uplink Facility element
  table 3: Notification indicator
  table 4: U-FACILITY
  table 5: SS type
  table 6: SS PDU type
  table 7: Action not supported
  table 8: Range type
  table 9: Mask over repeated elements
  table 11: Short number address
  table 12: Short subscriber identity
  table 13: Extension
  table 14: Address type
  table 15: Character string
  table 17: Mnemonic name
  table 19: Number of external digits
  table 20: External subscriber number
  table 21: External number parameters
  table 23: Generic failure reasons
  table 26: Call related ANF-ISISS PDU
  table 27: Call unrelated ANF-ISISS PDU
