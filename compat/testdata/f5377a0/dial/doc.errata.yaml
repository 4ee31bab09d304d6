errata:
  - erratum: attempts
    ref: [DOC 5.2, DOC figure 3]
    trouble: The text allows two attempts and the figure three.
    decision: The text holds.
