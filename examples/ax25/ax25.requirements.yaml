# The standard says what a station does, and seldom "shall". Each statement taken on here is listed as one.
standard: AX25
title: AX.25 Link Access Protocol for Amateur Packet Radio
edition: Version 2.2, revision 4 (October 2025)
partial: true
requirements:
  3.4: The protocol identifier
  3.6:
    title: Bit stuffing
    shall stuff: {summary: Keep flags out of a frame by inserting zeros., embedder: The modem does it.}
  3.7:
    title: The frame check sequence
    shall check: {summary: Add the FCS and check it., embedder: The modem does it.}
  3.12:
    title: The address field
    shall extension: End the address field by the extension bit, after at most eight repeaters.
  3.12.2:
    title: The destination's address
    shall layout: Send six shifted characters padded with spaces, the C bit, two reserved ones and the SSID.
  3.12.4:
    title: A repeater's address
    shall layout: Send it like the others, with the H bit for the C bit.
  4.2.2.1: Sequence numbers
  4.3.2.4: SREJ
  4.3.3.2: SABME
  4.3.3.6: UI
  4.3.3.7:
    title: XID
    shall layout: Send the format, the group, its length, and parameters in ascending order.
    shall answer: {summary: Answer an XID command., embedder: The management machine of appendix C5 is not modelled; the frame is passed up.}
  4.3.3.8:
    title: TEST
    shall answer: {summary: Send the information of a TEST command back., embedder: No figure of appendix C4 does it; the frame is passed up.}
  4.4.2: Errors in N(S)
  4.4.4:
    title: Recovery by SREJ
    shall order: Deliver the frames that were kept in the order of their numbers.
  4.4.5.2:
    title: Recovery by T3
    shall poll: Poll an idle link when T3 runs out.
  4.4.6: Damaged frames
  5.4: The primitives of the link multiplexer
  6.1.2:
    title: Commands and responses
    shall bits: Set the destination's C bit in a command, and the source's in a response.
  6.2:
    title: The P/F bit
    shall final: Answer a poll on an established link with F=1.
  6.3.1:
    title: Setting a link up
    shall call: Send SABM or SABME, and start T1.
    shall accept: Answer UA, and set the state variables to 0.
    shall refuse: Answer DM if the link cannot be set up.
    shall retry: Call again when T1 runs out, N2 times in all.
  6.3.4:
    title: Releasing a link
    shall released: Stop T1 and be disconnected when the DISC is answered.
    shall retry: Send the DISC again when T1 runs out, N2 times.
  6.3.5:
    title: The disconnected state
    shall dm: Answer other commands with DM.
  6.3.6.2:
    title: Commands that cross
    shall same: Answer UA if they are the same.
    shall different: Answer DM if they differ.
  6.3.6.3: A DM that crosses a command
  6.4.1:
    title: Sending I frames
    shall number: Number each with V(S), and count that up.
    shall window: Have at most k outstanding.
  6.4.2.1:
    title: Receiving I frames when not busy
    shall accept: Accept the frame whose N(S) is V(R).
  6.4.4.1:
    title: Out of sequence, with REJ
    shall reject: Discard the frame, and send one REJ for the gap.
  6.4.4.2:
    title: Out of sequence, with SREJ
    shall keep: Keep the frame.
    shall request: Ask for each further missing frame with F=0.
  6.4.5:
    title: Incorrect frames
    shall address: Discard a frame with the wrong address.
  6.4.6:
    title: Receiving an acknowledgement
    shall acknowledge: Stop T1 for new acknowledgements, and start it again if frames remain.
  6.4.7:
    title: Receiving REJ
    shall resend: Send all frames from N(R) again.
  6.4.8:
    title: Receiving SREJ
    shall resend: Send frame N(R) again.
  6.4.9:
    title: Receiving RNR
    shall stop: Send no I frames until the peer is ready.
  6.4.10:
    title: Being busy
    shall answer: Answer a poll with RNR.
  6.4.11:
    title: Waiting for an acknowledgement
    shall poll: Poll when T1 runs out.
    shall repeat: Poll again until it is answered, N2 times in all.
    shall resume: Go on from the N(R) of the answer.
  6.5: Resetting a link
  6.7.2.3: The window k
  figure 4.1a: Control fields, modulo 8
  figure 4.1b: Control fields, modulo 128
  figure 4.2a: The I frame, modulo 8
  figure 4.2b: The I frame, modulo 128
  figure 4.3a: S frames, modulo 8
  figure 4.3b: S frames, modulo 128
  figure 4.4: U frames
  C4.1: The data link and layer 3
  C4.2: The data link and the link multiplexer
  C4.3: The data link's states, errors, flags and timers
  figure C4.1: State 0, Disconnected
  figure C4.2: State 1, Awaiting Connection
  figure C4.3: State 2, Awaiting Release
  figure C4.4: State 3, Connected
  figure C4.5: State 4, Timer Recovery
  figure C4.6: State 5, Awaiting V2.2 Connection
  figure C4.7: The subroutines
