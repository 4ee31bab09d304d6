errata:
  - erratum: pc-ss-type
    ref: [PC table 7, PC table 8, PC table 9, PC table 10, PC table 11, PC table 12, SS table 5]
    trouble: The PDU tables print the SS type as 28. The general rules, which own the code, give 10 and reserve 28.
    decision: Both decode, and the PDU keeps which it was. Encoding gives 10 unless the host asks for 28, as the ready FE21 host does in replying to a request that had it.
  - erratum: pc-definition-count
    ref: [PC table 7, PC table 8, PC table 9, PC table 12, PC table 15]
    trouble: The number of definitions has three bits in ASSIGN and in its code table, and two in the other PDUs.
    decision: Each PDU is coded as its own table prints it.
  - erratum: pc-optional-priorities
    ref: [PC table 18, PC table 14]
    trouble: The high and low values are marked both type 1 and optional.
    decision: Each always has four bits. A 0 says that it is not given, and the defaults of the table's note apply.
  - erratum: pc-mni-type
    ref: [PC table 21, PPC table 38]
    trouble: The MNI is marked both type 2 and conditional.
    decision: It follows the extension flag and has no P-bit, as in the pre-emptive service.
  - erratum: pc-basic-service-3
    ref: [PC table 13, PC 4.5]
    trouble: Code 3 has no row, and the primitives name a packet service that has no code.
    decision: Code 3 is reserved.
