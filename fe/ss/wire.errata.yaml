errata:
  - erratum: ss-facility-routeing
    ref: [SS table 2, AI annex E]
    trouble: The table starts an uplink Facility element with routeing bits. Example E.7 of the air interface has none.
    decision: The table holds.
  - erratum: ss-one-pdu-per-facility
    ref: [SS 7.2.1, AI 14.8.22]
    trouble: One standard puts a single SS PDU in a Facility element, the other several.
    decision: One. The element is repeated for more.
  - erratum: ss-seven-bit-names
    ref: [SS 8.4.2, AI 29.5.4.2]
    trouble: Seven-bit characters follow each other in one standard and are packed into octets in the other.
    decision: Seven bits for each character, the first character first.
  - erratum: ss-unused-address-types
    ref: [SS table 14, TPI table 14]
    trouble: Nothing says what follows the reserved address type, or the short number type where a table has no row for a short number.
    decision: Nothing follows. The code is kept, and is encoded again as it came.
  - erratum: ss-proprietary-rejects
    ref: [SS 8.2, SS 8.4.6]
    trouble: >-
      A proprietary PDU has a manufacturer's number where others have their PDU type, so one from a manufacturer
      below 24 starts with the same bits as a rejection.
    decision: Every PDU of SS type 48 to 63 is kept as unknown. A rejection of one is sent with the usual bits.
  - erratum: ss-long-names
    ref: [SS table 17, TPI table 27]
    trouble: A name has at most 15 characters, yet a receiver has a failure cause for a longer one and so must be able to read it.
    decision: A longer name decodes as bits with no text, and those bits encode again. A longer text is refused in encoding.
  - erratum: ss-reserved-digits
    ref: SS 8.4.3
    trouble: Three of the sixteen codes of a digit are reserved and have no character.
    decision: They are written D, E and F, so that a number holding one is encoded again as it came.
  - erratum: ss-empty-facility
    ref: SS table 4
    trouble: Note 4 asks for an SS PDU or a proprietary element, but the layout allows neither, and nothing says what the receiver does then.
    decision: The codec takes such a PDU both ways. It asks nothing of its receiver, and the check of the notes reports it.
  - erratum: ss-isiss-o-bit
    ref: [SS table 26, SS table 27, SS table 4]
    trouble: The two tables derive from U-FACILITY, whose notes end it with an O-bit. Theirs do not mention one.
    decision: They end with an O-bit, as every PDU does by the air interface's rules.
  - erratum: ss-isiss-two-addresses
    ref: SS table 27
    trouble: Where both users are named, note 2 repeats the address type, and does not say whether the SSI and extension go with each.
    decision: The three rows repeat as a set, the destination's first.
