# The faults of appendix C4 as its public transcriptions have it; see the README for who reported which.
# Where the figures and the text disagree, the text holds unless an entry says otherwise.
errata:
  - erratum: waiting-state
    ref: [AX25 figure C4.1, AX25 figure C4.5]
    trouble: >-
      After Establish Data Link, figure C4.1 always waits in state 1, whose retry is a SABM even if a SABME was sent. Figure C4.5
      does the same after a UA or a bad I frame, and in five other places stays in state 4, where the UA would be an error.
    decision: Each goes on as figure C4.4 does, to state 5 for version 2.2 and otherwise to state 1.
  - erratum: waiting-queue
    ref: [AX25 figure C4.2, AX25 figure C4.6]
    trouble: >-
      Figure C4.2 queues data only if layer 3 asked for the link, and figure C4.6 only if it did not. The transcriptions
      show no action for a DL-DISCONNECT request in either.
    decision: >-
      Figure C4.6 holds for both: data is kept during a reset that layer 3 did not ask for. It stays on the queue until the
      link is up. A DL-DISCONNECT request is saved.
  - erratum: mixed-calls
    ref: [AX25 figure C4.2, AX25 figure C4.6, AX25 6.3.6.2]
    trouble: >-
      When a SABM and a SABME cross, the figures answer the first with UA and the second with DM, and swap states. One station
      ends up connected and the other not.
    decision: Both answer DM, and each gives up on the other's DM.
  - erratum: stray-dm
    ref: [AX25 figure C4.6, AX25 6.3.6.3]
    trouble: A DM with F=0 leads to state 1, whose retry is a SABM, while the modulo stays 128.
    decision: It is no answer to the SABME, and is ignored as in figure C4.2.
  - erratum: fall-back
    ref: [AX25 figure C4.6, AX25 4.3.3.2]
    trouble: After an FRMR the link is set up before the version is lowered, so the old station gets another SABME.
    decision: The version is lowered first.
  - erratum: ui-poll
    ref: [AX25 figure C4.6, AX25 4.3.3.6]
    trouble: A UI frame is answered when its P bit is 0, and not when it is 1.
    decision: The answers are exchanged, as in the other figures.
  - erratum: reset-indication
    ref: [AX25 figure C4.2, AX25 figure C4.6, AX25 C4.1]
    trouble: >-
      A reset that loses data ends with a DL-CONNECT confirm, though layer 3 asked for nothing, and starts a timer that the next
      symbols stop or start again.
    decision: Layer 3 gets the DL-CONNECT indication that figure C4.4 gives when the peer resets. The idle start is left out.
  - erratum: error-codes
    ref: [AX25 C4.3, AX25 figure C4.3, AX25 figure C4.4, AX25 figure C4.5, AX25 figure C4.7]
    trouble: >-
      The figures report G for a release that times out, K or N for an unasked UA, O for an I response and K for a long UI frame.
      The list of codes has H, C, S and R for these.
    decision: The list holds.
  - erratum: queue-spins
    ref: [AX25 figure C4.4, AX25 figure C4.5]
    trouble: >-
      An I frame that pops off the queue while the peer is busy or the window is full is pushed back on. Taken as drawn, that never
      rests and reorders the queue.
    decision: The two questions are the condition on which a frame pops off.
  - erratum: old-frames
    ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 figure C4.7]
    trouble: >-
      A frame to be sent again is pushed on the queue, where it would get a new N(S). Invoke Retransmission tests for its end
      only after the first frame, so with nothing outstanding it sends a whole cycle.
    decision: Old frames go out at once with their own N(S), the test comes first, and a frame that was never sent is not sent again.
  - erratum: t1-restart
    ref: [AX25 figure C4.4, AX25 6.4.1]
    trouble: The text restarts T1 with each I frame, and the figures leave a running T1 alone.
    decision: The figures hold. Otherwise new frames would put off the repeat of a poll.
  - erratum: flow-off
    ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 6.4.10]
    trouble: DL-FLOW-OFF makes the receiver busy only if it is busy already.
    decision: The answers are exchanged.
  - erratum: busy-answer
    ref: [AX25 figure C4.4, AX25 figure C4.7, AX25 6.4.10]
    trouble: >-
      A busy station answers RR to an I frame with P=1 in state 3, and to a UI frame, REJ or SREJ with P=1 in either state. The peer
      takes that for the end of the busy condition.
    decision: A busy station always answers RNR.
  - erratum: disc-starts-t1
    ref: [AX25 figure C4.4, AX25 6.3.4]
    trouble: A DISC in state 3 starts T1 on the way to state 0.
    decision: It stops T1, as in figure C4.5.
  - erratum: receive-window
    ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 4.4.2]
    trouble: >-
      With SREJ every frame out of sequence counts as a later one. A repeat of a delivered frame is stored, and delivered again when
      the numbers come round.
    decision: A frame outside the window is discarded, as when a REJ is outstanding.
  - erratum: window-size
    ref: [AX25 figure C4.7, AX25 6.7.2.3, AX25 4.3.3.7]
    trouble: >-
      Set Version 2.0 makes k 8, so that modulo 8 the window is full when it is empty. The text allows 7, which with SREJ
      is too many to tell a repeat from a later frame.
    decision: k is 7, and with SREJ it is 4, the default that 4.3.3.7 gives.
  - erratum: srej-number
    ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 6.4.4.2]
    trouble: >-
      While an SREJ is outstanding, figure C4.4 asks for the frame that has just come, and figure C4.5 asks for V(R) once more. Neither
      answers a poll, and the count of exceptions rises with each frame but falls only with each gap.
    decision: >-
      The frames that are missing just before this one are asked for, and a poll is answered. The count is cleared when nothing
      is left in the store.
  - erratum: srej-final
    ref: [AX25 figure C4.4, AX25 4.3.2.4]
    trouble: The first SREJ has F=1 to acknowledge what came before it, and the figure reports that as error A.
    decision: It is no error.
  - erratum: enquiry-srej
    ref: [AX25 figure C4.7, AX25 4.4.4]
    trouble: >-
      With frames in the store a poll is answered twice, by SREJ and RR, and the RR makes the peer send everything again. SREJ with
      modulo 8 is reported as an error that has no code.
    decision: The SREJ is the answer. Modulo 8 is no error, since 4.3.3.7 lets the two be negotiated together.
  - erratum: recovery-srej
    ref: [AX25 figure C4.5, AX25 4.3.2.4, AX25 6.4.8]
    trouble: >-
      An SREJ in state 4 sends every frame from N(R) on. A command gets no answer to its P bit, and may stop T1 while the
      poll is unanswered.
    decision: Only frame N(R) is sent again. A command's P bit is answered, and T1 is left running.
  - erratum: recovery-i-frame
    ref: [AX25 figure C4.5, AX25 6.4.11]
    trouble: >-
      Unlike figure C4.4, this one counts V(R) down for each stored frame, and sets Acknowledge Pending after a REJ with no
      LM-SEIZE. An I response leads to state 3. An N(R) that acknowledges all stops T1 while the poll is unanswered.
    decision: Frames are taken as in figure C4.4, but N(R) only moves V(A), and the state stays.
  - erratum: recovery-t1
    ref: AX25 figure C4.5
    trouble: After an I frame or a DL-FLOW-ON request, state 4 asks whether T1 is running. It always is, so one answer is never given.
    decision: The question is left out.
  - erratum: recovery-reset
    ref: [AX25 figure C4.5, AX25 6.5]
    trouble: A SABM in state 4 resets the state variables only if data is outstanding, and leaves T3 stopped.
    decision: It is taken as in figure C4.4.
  - erratum: recovery-resend
    ref: [AX25 figure C4.5, AX25 6.4.9]
    trouble: >-
      An RNR that answers a poll has the outstanding frames sent to the busy peer. After an RR or RNR, Acknowledge Pending is set with no
      LM-SEIZE, so the next I frame is not acknowledged.
    decision: Nothing is sent to a busy peer. Acknowledge Pending is cleared, as after a REJ.
  - erratum: retry-count
    ref: [AX25 figure C4.2, AX25 figure C4.5, AX25 figure C4.6, AX25 6.4.11]
    trouble: >-
      RC keeps its value when a poll is answered with data outstanding, so a working link is dropped after N2 timeouts in all. It also keeps
      its value after the UA, so the caller measures no round trips.
    decision: An answer starts the count again, and the UA clears it.
  - erratum: giving-up
    ref: [AX25 figure C4.5, AX25 6.4.11]
    trouble: After N2 polls the text resets the link, and the figure sends DM and disconnects.
    decision: The figure holds; 6.5 lets a station ask for a reset in that way.
  - erratum: round-trip
    ref: AX25 figure C4.7
    trouble: >-
      If T1 was not running, all of T1V counts as a round trip. A station that only receives then lengthens T1 by an eighth with each
      frame. On a link with no delay, T1 shrinks to nothing.
    decision: Only a running T1 gives a measurement, and SRT is at least 50 ms.
