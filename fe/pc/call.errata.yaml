errata:
  - erratum: pc-queue
    ref: [PC 3.1, PC 5.2.4.1]
    trouble: A priority is meant to count in congestion, but no state or procedure deals with a call that finds no channel.
    decision: >-
      The call queues inside a procedure, and the caller is told. The highest priority is served first, and of equal ones the oldest.
      Calls that wait for a busy user take their turns in the same order.
  - erratum: pc-state-after-connect
    ref: [PC 5.2.2.2]
    trouble: The text names no state for the caller's agent once the call is connected.
    decision: The service has nothing more to do then, so the agent is IDLE again.
  - erratum: pc-range-defaults
    ref: [PC 5.5.9, PC 5.3.3.1]
    trouble: Each range has a default, but U-SETUP cannot name a range.
    decision: An undefined priority gets the default of the low range. One above the high range gets the default of that.
  - erratum: pc-non-member
    ref: [PC 5.3.3.1]
    trouble: A group may have a separate definition for callers from outside it, which no PDU carries. Nothing says what applies without one.
    decision: The operator stores it. Without one the members' definition applies, as in Pre-emptive Priority Call.
