errata:
  - erratum: network-unreadable-ss-pdu
    ref: [SS 11.2.1, AI annex E]
    trouble: There is a reply for an SS PDU that is not supported, and none for one that cannot be read.
    decision: >-
      It is dropped and traced, with no reply. Its length is known, so the PDU that carries it
      and any other SS PDUs are served as usual.
  - erratum: network-crossing-calls
    ref: [PPC-S1 4.2.2.2, PPC-S1 4.3.21, PC 3.1]
    trouble: >-
      The standards protect established calls, and say nothing of set-ups that compete. Traces: two users make emergency calls to
      each other, and both are refused as busy; two calls cross between SwMIs with one channel each, and each holds what the other needs.
    decision: >-
      A pre-emptive call that is refused because of one that may itself yet fail waits up to 2 s for the outcome, and tries again.
      A call that waits gives way to one that waits for what it holds and goes first: by priority, and then by the lower identity
      of the caller. An ordinary individual call then queues again, and any other is refused.
  - erratum: network-second-emergency
    ref: [PPC-S1 4.1.1]
    trouble: An equal level pre-empts nothing, so a member who makes a pre-emptive call to a group that is in one could only be refused.
    decision: >-
      The member is connected to that call, and gets the floor if it is free. If the call has yet to be offered in the member's SwMI,
      a member at the group's home is refused and then offered it, and one elsewhere waits for it.
  - erratum: network-silent-leaving
    ref: [PPC figure 20, PPC 5.2.9.2]
    trouble: >-
      A member leaves a group call for a pre-emptive one without a word. Trace: the member has the floor; it accepts an emergency call,
      whose caller hangs up before the SwMI hears of that; the group call keeps a talker who has gone.
    decision: >-
      The figure stays. If the new call ends before the group call has released the member, the radio sends U-DISCONNECT for that.
      One who refuses a pre-emptive group call in which it was to talk first sends U-TX CEASED.
  - erratum: network-late-entry
    ref: [PPC-S1 4.3.19, SS table 3]
    trouble: The standard of Late Entry was not transcribed. These only give its notifications, and say that it does not interact with pre-emption.
    decision: >-
      A SwMI here knows who is busy, so it sends the D-SETUP again when a member becomes free, and not at intervals. That has the
      call's priority and is followed by the present talker's identity. Entering late takes no channel and no user from another call.
      Of several calls the member gets the highest, for which far homes are asked. One who has left a call is not offered it again.
  - erratum: network-broken-notes
    ref: [SS table 4, TPI table 14, PPC table 30]
    trouble: Notes of the tables limit what may be sent. Nothing says what a SwMI does with a PDU that it is to pass on and that breaks one.
    decision: The SS PDU is left out and reported, and its carrier goes on. A carrier that itself breaks a note is not sent.
  - erratum: network-priority-profile
    ref: [PC 5.3.3.1, PPC 5.3.3.1]
    trouble: The caller's SwMI verifies the priority, also of a visitor, but neither service defines a profile that migrates.
    decision: >-
      The home sends one in a signal of ours, on registration, on request and after each change, and repeats it until it is
      acknowledged. The visited SwMI keeps it in its own stores.
  - erratum: network-local-interrogation
    ref: [PPC-S1 4.2.2.1.4, PPC-S1 table 1, PPC table 18, PPC table 19]
    trouble: Stage 1 interrogates by basic service and answers with the subscription option. The PDUs of stage 3 have a row for neither.
    decision: A radio gets what the PDUs can say. The operator gets all of it, by a request to the home SwMI.
  - erratum: network-forwarding
    ref: [PPC-S1 4.3.6, PPC-S1 4.3.8, PPC-S1 4.3.9]
    trouble: Pre-emptive calls are forwarded like any other, by a standard that was not transcribed.
    decision: >-
      The caller's SwMI forwards an individual call, once, with its priority. It waits 20 s for a reply. The user first called is
      then released with the cause SS-specific.
  - erratum: network-gateway-served
    ref: TPI 5.5
    trouble: A gateway may pass some of the information on at set-up, by services of the other network that are only named.
    decision: It gives one signal for each set-up PDU that tells of a talker, as calling or connected line, and nothing for later grants.
