errata:
  - erratum: network-unreadable-ss-pdu
    ref: [SS 11.2.1, AI annex E]
    trouble: There is a reply for an SS PDU that is not supported, and none for one that cannot be read.
    decision: >-
      It is dropped and traced, with no reply. Its length is known, so the PDU that carries it
      and any other SS PDUs are served as usual.
