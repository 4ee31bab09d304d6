errata:
  - erratum: ppc-number-parameter-type
    ref: PPC table 30A
    trouble: The external number parameter is optional, but the table gives it no type.
    decision: Type 2, like the rows above it.
