errata:
  - erratum: ppc-undrawn-processes
    ref: [PPC 4.2.12, PPC 5.2.7.0, PPC 5.2.4.3]
    trouble: No figure draws FE9, the call control of FE25, or the state SETUP-STARTED.
    decision: They are written from the text.
  - erratum: ppc-warning-wait
    ref: [PPC figure 8, PPC figure 9, PPC-S1 4.2.2.2]
    trouble: In the figures the release or the set-up comes straight after the warning. Stage 1 puts the time to pre-emption between them.
    decision: A procedure waits, so the process has only the standard's states. The wait ends early once nothing is in the way.
  - erratum: ppc-no-victim
    ref: [PPC figure 9, PPC-S1 4.2.3.2]
    trouble: The figure has no way out for when every call is protected.
    decision: The call is refused with the cause congestion.
  - erratum: ppc-protected-user
    ref: [PPC figure 8, PPC table 36, PPC-S1 4.2.2.2.1]
    trouble: The figures pre-empt any called user. The text protects some, and leaves priorities 12 and 13 to the application.
    decision: >-
      Only 14 and 15 take a user. A call to a user who cannot be taken is refused as busy,
      and before a channel is sought, so that no third call is cleared in vain.
      A group call needs no listener at its home or where its caller is, since members may join it later.
  - erratum: ppc-rejected-call
    ref: [PPC figure 10, PPC 5.2.4.2]
    trouble: The figure goes to IDLE in silence when the called user refuses.
    decision: The call is cleared, and the caller gets the called user's cause.
  - erratum: ppc-group-owner
    ref: [PPC figure 10, PPC-S1 4.2.2.2.2]
    trouble: The figure releases nobody from a previous group call. Stage 1 removes a member, and ends the call of an owner.
    decision: D-RELEASE with cause 9 goes to the member, or to the whole group if the owner is taken.
  - erratum: ppc-several-previous-calls
    ref: [PPC figure 10, PPC 5.2.4.2]
    trouble: The figure knows one previous call and waits for a PDU. A group's members may be in many, and one who leaves a group call sends nothing.
    decision: The drawn path is taken once for each previous call; for a member who leaves one group call for another, at once.
  - erratum: ppc-two-claimants
    ref: [PPC-S1 4.2.2.2]
    trouble: Nothing says what a second pre-emptive call may do with a call that has already been warned.
    decision: >-
      The channel is promised to one call only, whose retention value then defends it too.
      A call that beats that value takes the promise over, and the first is refused.
  - erratum: ppc-no-profile
    ref: [PPC 5.3.3.1, PPC-S1 4.2.3.2]
    trouble: Stage 3 lets FE21 change a priority that is not authorized. Stage 1 rejects a caller without a profile.
    decision: A priority above the defined one is lowered to it. With no pre-emptive priority at all the call is refused. An emergency call needs no profile.
  - erratum: ppc-setup-after-warning
    ref: [PPC figure 19, PPC 5.2.9.1]
    trouble: A warning leads to MT-CALL-SETUP, where the D-SETUP that follows it has no input.
    decision: The inputs of ANY STATE are added to the other states.
  - erratum: ppc-refused-group-call
    ref: [PPC figure 20, PPC 5.2.9.2]
    trouble: The figure sends U-DISCONNECT for every refusal, where the text clears a group call within the radio. Some of its lines do not meet.
    decision: The text holds, and settles where the lines lead.
  - erratum: ppc-fe8-state
    ref: [PPC figure 22, PPC 5.2.10]
    trouble: The one state of FE8 is ANY-STATE in the figure and IDLE in the text.
    decision: It has the drawn name.
  - erratum: ppc-channel-before-user
    ref: [PPC figure 9, PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1]
    trouble: In a full cell, the call that a busy called user has to leave would free a channel too. Nothing says that it is preferred.
    decision: >-
      As drawn, the channel comes first, from the oldest call with the lowest retention value. Two calls may fall.
      The note in stage 1's 4.1.1 lets an operator choose otherwise: with the option fewest, the called user's call gives the channel.
      So does a group call whose last members in a SwMI are taken, and a call that the other SwMI clears for its own channel.
      A group's earlier call always does.
  - erratum: ppc-held-call
    ref: [PPC-S1 4.3.17, PPC-S1 4.2.2.2]
    trouble: One clause forbids the release of a call that the called user holds. The other promises a channel whatever the load.
    decision: >-
      An individual call to that user never takes the held call's channel, and is refused if no other can be taken.
      To any other pre-emptive call it is a victim like the rest.
  - erratum: ppc-whose-retention
    ref: PPC-S1 4.3.30
    trouble: Retention is invoked for a call, by a party that is not named.
    decision: The caller protects a call. So does the called user of an individual one, unless it was forwarded or diverted.
  - erratum: ppc-one-warning
    ref: [PPC figure 9, PPC-S1 4.2.2.2, PPC-S1 4.2.2.2.1]
    trouble: >-
      The figure warns the channel's users, clears them, and only then warns a busy called user. Stage 1 connects the call one
      time to pre-emption after the warning. Trace: two calls fill the cell; an emergency call to a user of the younger one, with
      10 s to pre-emption, is connected after 20 s.
    decision: >-
      The figure stays. Everyone is warned at its first warning, and the ready host then answers no to the second. The caller is
      told whenever it waits for a called user. A call that is made during the warning gets none, or its user could put the
      pre-emption off for ever.
  - erratum: ppc-ask-ahead
    ref: [PPC figure 9, PPC 5.2.7.1, PPC-S1 4.2.2.2.1]
    trouble: >-
      FE21 clears a call before FE25 hears of the new one. Trace: the caller's cell is full and the called user, in another SwMI,
      is in a protected call; a call is cleared, and the caller is refused. If FE25 does not refuse, its warning follows FE21's.
    decision: >-
      FE21 first reserves, and has basic call control ask the SwMI that can refuse. All SwMIs then warn together, and FE25 clears
      nobody until FE21 goes ahead.
  - erratum: ppc-idle-members
    ref: [PPC figure 8, PPC-S1 4.2.2.2.2]
    trouble: >-
      One D-SETUP goes to the group, after the warning. Trace: one member is in a call; with channels free, the caller and all
      idle members wait for that member's time to pre-emption.
    decision: >-
      If anyone can hear the call, it is set up at once. A busy member gets its own D-SETUP when its call ends or its time is up.
      So does a member whose own pre-emptive call fails.
  - erratum: ppc-forsaken-call
    ref: [PPC-S1 4.1.1, PPC-S1 4.2.3.2]
    trouble: Nothing says what becomes of the call that the caller is in, or of a call that is ending anyway.
    decision: >-
      The caller of an emergency call leaves its call only once the new one waits for nothing more, and stays in it on a refusal.
      If that call ends thereby it gives the channel, unwarned and whatever its retention value. So does a group's earlier call
      in a SwMI where the home is replacing it.
