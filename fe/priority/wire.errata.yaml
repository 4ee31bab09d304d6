errata:
  - erratum: priority-pdu-types
    ref: [PC table 11, PC table 12, PPC table 18, PPC table 19, PPC table 24, PPC table 25]
    trouble: These tables print four-bit values for a five-bit PDU type, and give each value to two PDUs.
    decision: The code tables, PC table 19 and PPC table 29, hold.
  - erratum: priority-accepted-results
    ref: [PC 4.5, PPC 4.4, PC table 17, PPC table 32]
    trouble: Three interrogation results are named as accepted. The one for a delivery that is still pending has no code.
    decision: The definitions follow results 0 and 1. A pending delivery is reported as 1, since its users have not accepted it yet.
  - erratum: priority-assign-identity
    ref: [PC table 3, PC table 7, PPC table 3, PPC table 7, PPC table 14, PPC table 20]
    trouble: The ASSIGN and REMOVE indications name an identity that their PDUs do not carry.
    decision: It is the address to which the carrying PDU was sent.
  - erratum: priority-inverted-flags
    ref: [PC table 9, PPC table 16]
    trouble: A 0 means activated, to be delivered and acknowledgement wanted, against what a reader expects.
    decision: The bits are as printed. In Go and JSON the three fields are true for those meanings.
