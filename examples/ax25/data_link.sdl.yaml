# The data-link state machine of appendix C4. What several figures draw alike is written once, with an anchor.
sdl: 1
process: Data Link
ref: AX25 C4.3
constants:
  Initial SRT: 1500ms
  Least SRT: 50ms
params:
  extended: {type: bool, note: Whether it calls with SABME as version 2.2 does. Each link that is set up changes it.}
  SREJ agreed: {type: bool, note: The stations have agreed on selective reject for modulo 8 too.}
  able to establish: bool = true
  N1: {type: int, initial: 256, note: The most octets in an information field.}
  N2: {type: int, initial: 10, note: The most tries.}
variables:
  vs: Sequence number
  va: Sequence number
  vr: Sequence number
  nr: {type: Sequence number, note: N(R) of the frame to be sent.}
  pf: {type: bool, note: P or F of the frame to be sent.}
  RC: int
  SRT: duration = Initial_SRT
  T1V: duration = 2 * Initial_SRT
  T1 left: {type: duration, note: When it was last stopped.}
  modulo: int
  k: int
  SREJ enabled: bool
  layer 3 initiated: bool
  peer busy: bool
  own busy: bool
  reject exception: bool
  SREJ exceptions: int
  acknowledge pending: bool
  queue: list of DL-DATA Request
  sent: {type: map of int to DL-DATA Request, note: By N(S).}
  stored: {type: map of int to DL-DATA Indication, note: "What came out of sequence, by N(S)."}
timers:
  T1: {after: T1V}
  T3: 5m

x-symbols:
  - &stay {nextstate: "-"}
  - &f-is-p {task: F ← P, assign: pf = in.pf}
  - &f-is-1 {task: F ← 1, assign: pf = true}
  - &nr-is-vr {task: N(r) ← V(r), assign: nr = vr}
  - &va-is-nr {task: V(a) ← N(r), assign: va = in.nr}
  - &rc-is-0 {task: RC ← 0, assign: RC = 0}
  - &count-retry {task: RC ← RC + 1, assign: RC++}
  - &zero-variables {task: "V(s), V(a), V(r) ← 0", assign: [vs = 0, va = 0, vr = 0]}
  - &initial-times {task: "SRT ← Initial Default, T1V ← 2 × SRT", assign: [SRT = Initial_SRT, T1V = 2 * SRT]}
  - &note-t1 {task: Keep the time left on T1, assign: T1_left = remaining(T1), origin: added, note: Select T1 Value needs it.}
  - &push {task: Push on I Frame Queue, assign: "queue = append(queue, in)"}
  - &discard-queue {task: Discard I Frame Queue, assign: "queue = []"}
  - &set-layer-3 {task: Set Layer 3 Initiated, assign: layer_3_initiated = true}
  - &clear-layer-3 {task: Clear Layer 3 Initiated, assign: layer_3_initiated = false}
  - &clear-pending {task: Clear Acknowledge Pending, assign: acknowledge_pending = false}
  - &clear-peer-busy {task: Clear Peer Receiver Busy, assign: peer_busy = false}
  - &ua {output: UA, with: {pf: pf}}
  - &dm {output: DM, with: {pf: pf}}
  - &dm-final {output: DM, with: {pf: true}}
  - &rr-response {output: RR, with: {nr: nr, pf: pf}}
  - &rnr-response {output: RNR, with: {nr: nr, pf: pf}}
  - &nr-valid {decision: "V(a) ≤ N(r) ≤ V(s)?", value: "Ahead(va, in.nr) <= Ahead(va, vs)"}
  - &nr-error [{call: N(r) Error Recovery}, {join: Await}]
  - &set-peer-busy
    decision: Which frame?
    value: in
    answers:
      RR: [*clear-peer-busy]
      RNR: [{task: Set Peer Receiver Busy, assign: peer_busy = true}]

start:
  ref: AX25 C4.3
  do:
    - decision: Version 2.2?
      value: extended
      origin: added
      note: No figure has a start.
      answers:
        yes: [{call: Set Version 2.2}]
        no: [{call: Set Version 2.0}]
    - nextstate: Disconnected

states:
  - state: Disconnected
    ref: AX25 figure C4.1
    sheet: C4.1
    transitions:
      - input: DL-DISCONNECT Request
        do: [{output: DL-DISCONNECT Confirm}, *stay]
      - &unit-data
        input: DL-UNIT-DATA Request
        do: [{output: UI, with: {command: true, pid: in.pid, info: in.info}}, *stay]
      - input: DL-CONNECT Request
        do:
          - *initial-times
          - call: Establish Data Link
          - *set-layer-3
          - {join: Await, erratum: waiting-state}
      - input: [I, RR, RNR, REJ, SREJ]
        provided: in.command
        ref: [AX25 figure C4.1, AX25 6.3.5#dm]
        do: [*f-is-p, *dm, *stay]
      - &control-error
        input: Control field error
        do: [{output: DL-ERROR Indication, with: {error: L}}, *stay]
      - &info-error
        input: Info not permitted in frame
        do: [{output: DL-ERROR Indication, with: {error: M}}, *stay]
      - &length-error
        input: U or S frame length error
        do: [{output: DL-ERROR Indication, with: {error: N}}, *stay]
      - input: UA
        do: [{output: DL-ERROR Indication, with: {error: C}}, {output: DL-ERROR Indication, with: {error: D}}, *stay]
      - &ui-unconnected
        input: UI
        do:
          - {call: UI Check, with: {frame: in}}
          - decision: P = 1?
            value: in.pf
            answers:
              yes: [*dm-final]
              no: []
          - *stay
      - &disc-unconnected
        input: DISC
        do: [*f-is-p, *dm, *stay]
      - input: [SABM, SABME]
        ref: [AX25 figure C4.1, AX25 6.3.1#accept+refuse]
        do:
          - *f-is-p
          - decision: Able to Establish?
            value: able_to_establish
            answers:
              no: [*dm, *stay]
              yes: []
          - &set-version
            decision: Which frame?
            value: in
            answers:
              SABM: [{call: Set Version 2.0}]
              SABME: [{call: Set Version 2.2}]
          - *ua
          - call: Clear Exception Conditions
          - *zero-variables
          - output: DL-CONNECT Indication
          - *initial-times
          - set: T3
          - *rc-is-0
          - nextstate: Connected
      - {input: [I, RR, RNR, REJ, SREJ], note: A response., do: [*stay]}
      - &all-others {input: "*", do: [*stay]}

  - state: Awaiting Connection
    ref: AX25 figure C4.2
    sheet: C4.2
    erratum: waiting-queue
    save: DL-DISCONNECT Request
    transitions:
      - &connect-again
        input: DL-CONNECT Request
        do: [*discard-queue, *set-layer-3, *stay]
      - *unit-data
      - &data-while-waiting
        input: DL-DATA Request
        erratum: waiting-queue
        do:
          - decision: Layer 3 Initiated?
            value: layer_3_initiated
            answers:
              yes: []
              no: [*push]
          - *stay
      - *control-error
      - *info-error
      - *length-error
      - *ui-unconnected
      - input: SABM
        ref: [AX25 figure C4.2, AX25 6.3.6.2#same]
        do: [*f-is-p, *ua, *stay]
      - input: SABME
        ref: [AX25 figure C4.2, AX25 6.3.6.2#different]
        do: [*f-is-p, *dm, {nextstate: "-", erratum: mixed-calls}]
      - *disc-unconnected
      - &refused
        input: DM
        do:
          - decision: F = 1?
            value: in.pf
            answers:
              no: [*stay]
              yes: [*discard-queue, {output: DL-DISCONNECT Indication}, {reset: T1}, {nextstate: Disconnected}]
      - input: UA
        do:
          - &ua-final
            decision: F = 1?
            value: in.pf
            answers:
              no: [{output: DL-ERROR Indication, with: {error: D}}, *stay]
              yes: []
          - &tell-layer-3
            decision: Layer 3 Initiated?
            value: layer_3_initiated
            answers:
              yes: [{output: DL-CONNECT Confirm}]
              no:
                - decision: V(s) = V(a)?
                  value: vs == va
                  answers:
                    yes: []
                    no: [*initial-times, {output: DL-CONNECT Indication, erratum: reset-indication}]
          - reset: T1
          - set: T3
          - *zero-variables
          - call: Select T1 Value
          - &rc-after-ua {<<: *rc-is-0, erratum: retry-count}
          - nextstate: Connected
      - input: T1
        ref: [AX25 figure C4.2, AX25 6.3.1#retry]
        do:
          - &give-up-connecting
            decision: RC = N2?
            value: RC == N2
            answers:
              yes:
                - *discard-queue
                - {output: DL-ERROR Indication, with: {error: G}}
                - output: DL-DISCONNECT Indication
                - nextstate: Disconnected
              no: []
          - *count-retry
          - {output: SABM, with: {pf: true}}
          - &back-off {call: Select T1 Value, with: {T1 expired: true}}
          - set: T1
          - *stay
      - *all-others

  - state: Awaiting Release
    ref: AX25 figure C4.3
    sheet: C4.3
    transitions:
      - input: DL-DISCONNECT Request
        do: [{output: DM}, *stay]
      - *unit-data
      - *control-error
      - *info-error
      - *length-error
      - input: [SABM, SABME]
        do: [*f-is-p, *dm, *stay]
      - input: DISC
        do: [*f-is-p, *ua, *stay]
      - *ui-unconnected
      - input: [I, RR, RNR, REJ, SREJ]
        do:
          - decision: Command and P = 1?
            value: in.command && in.pf
            answers:
              yes: [*dm-final]
              no: []
          - *stay
      - input: UA
        ref: [AX25 figure C4.3, AX25 6.3.4#released]
        do: [*ua-final, {output: DL-DISCONNECT Confirm}, {reset: T1}, {nextstate: Disconnected}]
      - input: DM
        do:
          - decision: F = 1?
            value: in.pf
            answers:
              no: [*stay]
              yes: [{output: DL-DISCONNECT Confirm}, {reset: T1}, {nextstate: Disconnected}]
      - input: T1
        ref: [AX25 figure C4.3, AX25 6.3.4#retry]
        do:
          - decision: RC = N2?
            value: RC == N2
            answers:
              yes:
                - {output: DL-ERROR Indication, with: {error: H}, erratum: error-codes}
                - output: DL-DISCONNECT Indication
                - nextstate: Disconnected
              no: [*count-retry, {output: DISC, with: {pf: true}}, *back-off, {set: T1}, *stay]
      - *all-others

  - state: Connected
    ref: AX25 figure C4.4
    sheet: C4.4
    transitions:
      - &reconnect
        input: DL-CONNECT Request
        do: [*discard-queue, {call: Establish Data Link}, *set-layer-3, {join: Await}]
      - &disconnect
        input: DL-DISCONNECT Request
        do: [*discard-queue, *rc-is-0, {output: DISC, with: {pf: true}}, {reset: T3}, {set: T1}, {nextstate: Awaiting Release}]
      - &data
        input: DL-DATA Request
        do: [*push, *stay]
      - &pop
        when: len(queue) > 0 && !peer_busy && vs != (va + k) mod modulo
        note: An I frame pops off the queue.
        ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 6.4.1#number+window, AX25 6.4.9#stop]
        erratum: queue-spins
        do:
          - &take {task: Take the I frame off the queue, assign: ["sent[vs] = queue[0]", "queue = queue[1:]"]}
          - &send-next {call: Send I Command, with: {ns: vs}}
          - &next-vs {task: V(s) ← V(s) + 1, assign: vs = (vs + 1) mod modulo}
          - *clear-pending
          - &supervise
            decision: T1 Running?
            value: active(T1)
            erratum: t1-restart
            answers:
              yes: []
              no: [{reset: T3}, {set: T1}]
          - *stay
      - *unit-data
      - &flow-off
        input: DL-FLOW-OFF Request
        do:
          - decision: Own Receiver Busy?
            value: own_busy
            erratum: flow-off
            answers:
              yes: []
              no:
                - {task: Set Own Receiver Busy, assign: own_busy = true}
                - {output: RNR, with: {nr: vr}}
                - *clear-pending
          - *stay
      - input: DL-FLOW-ON Request
        do:
          - decision: Own Receiver Busy?
            value: own_busy
            answers:
              no: []
              yes:
                - &clear-own-busy {task: Clear Own Receiver Busy, assign: own_busy = false}
                - &ready {output: RR, with: {command: true, nr: vr}}
                - *clear-pending
                - *supervise
          - *stay
      - input: [T1, T3]
        ref: [AX25 figure C4.4, AX25 4.4.5.2#poll, AX25 6.4.11#poll]
        do: [{task: RC ← 1, assign: RC = 1}, {call: Transmit Enquiry}, {nextstate: Timer Recovery}]
      - &bad-frame
        input: [Control field error, Info not permitted in frame, U or S frame length error]
        do:
          - decision: Which error?
            value: in
            answers:
              Control field error: [{output: DL-ERROR Indication, with: {error: L}}]
              Info not permitted in frame: [{output: DL-ERROR Indication, with: {error: M}}]
              U or S frame length error: [{output: DL-ERROR Indication, with: {error: N}}]
          - *discard-queue
          - call: Establish Data Link
          - *set-layer-3
          - join: Await
      - &reset-by-peer
        input: [SABM, SABME]
        do:
          - *f-is-p
          - *set-version
          - *ua
          - call: Clear Exception Conditions
          - {output: DL-ERROR Indication, with: {error: F}}
          - decision: V(s) = V(a)?
            value: vs == va
            answers:
              yes: []
              no: [*discard-queue, {output: DL-CONNECT Indication}]
          - reset: T1
          - set: T3
          - *zero-variables
          - *rc-is-0
          - nextstate: Connected
      - &released
        input: DISC
        do:
          - *discard-queue
          - *f-is-p
          - *ua
          - output: DL-DISCONNECT Indication
          - reset: T3
          - {reset: T1, erratum: disc-starts-t1}
          - nextstate: Disconnected
      - &unasked-ua
        input: UA
        do:
          - {output: DL-ERROR Indication, with: {error: C}, erratum: error-codes}
          - call: Establish Data Link
          - *clear-layer-3
          - join: Await
      - &dropped
        input: DM
        do:
          - {output: DL-ERROR Indication, with: {error: E}}
          - output: DL-DISCONNECT Indication
          - *discard-queue
          - reset: [T1, T3]
          - nextstate: Disconnected
      - input: FRMR
        do: [{output: DL-ERROR Indication, with: {error: K}}, {call: Establish Data Link}, *clear-layer-3, {join: Await}]
      - &ui-connected
        input: UI
        do:
          - {call: UI Check, with: {frame: in}}
          - decision: P = 1?
            value: in.pf
            answers:
              yes: [{call: Enquiry Response, with: {F: true}}]
              no: []
          - *stay
      - &seized
        input: LM-SEIZE Confirm
        do:
          - decision: Acknowledge Pending?
            value: acknowledge_pending
            answers:
              yes: [*clear-pending, {call: Enquiry Response, with: {F: false}}]
              no: []
          - output: LM-RELEASE Request
          - *stay
      - input: [RR, RNR]
        do:
          - *set-peer-busy
          - {call: Check Need for Response, with: {command: in.command, poll or final: in.pf, RR or RNR: true}}
          - <<: *nr-valid
            answers:
              no: *nr-error
              yes: [{call: Check I Frame Acknowledged, with: {received: in.nr}}, *stay]
      - input: REJ
        ref: [AX25 figure C4.4, AX25 6.4.7#resend]
        do:
          - *clear-peer-busy
          - {call: Check Need for Response, with: {command: in.command, poll or final: in.pf}}
          - <<: *nr-valid
            answers:
              no: *nr-error
              yes: []
          - *va-is-nr
          - *note-t1
          - set: T1
          - reset: T3
          - *clear-pending
          - call: Select T1 Value
          - &retransmit {call: Invoke Retransmission, with: {from: in.nr}}
          - *stay
      - input: SREJ
        ref: [AX25 figure C4.4, AX25 6.4.8#resend]
        do:
          - *clear-peer-busy
          - {call: Check Need for Response, with: {command: in.command, poll or final: in.command && in.pf}, erratum: srej-final}
          - <<: *nr-valid
            answers:
              no: *nr-error
              yes: []
          - &srej-acknowledges
            decision: P/F = 1?
            value: in.pf
            answers:
              yes: [*va-is-nr]
              no: []
          - *note-t1
          - reset: T1
          - set: T3
          - call: Select T1 Value
          - &resend {call: Resend I Frame, with: {ns: in.nr}}
          - reset: T3
          - set: T1
          - *stay
      - input: I
        do:
          - &i-command
            decision: Command?
            value: in.command
            answers:
              no: [{output: DL-ERROR Indication, with: {error: S}, erratum: error-codes}, *stay]
              yes: []
          - &i-length
            decision: Info Field Length ≤ N1?
            value: len(in.info) <= N1
            answers:
              no: [{output: DL-ERROR Indication, with: {error: O}}, {call: Establish Data Link}, *clear-layer-3, {join: Await}]
              yes: []
          - <<: *nr-valid
            answers:
              no: *nr-error
              yes: []
          - {call: Check I Frame Acknowledged, with: {received: in.nr}}
          - &i-while-busy
            decision: Own Receiver Busy?
            value: own_busy
            answers:
              no: []
              yes:
                - decision: P = 1?
                  value: in.pf
                  answers:
                    yes: [*f-is-1, *nr-is-vr, {<<: *rnr-response, erratum: busy-answer}, *clear-pending]
                    no: []
                - *stay
          - &i-out-of-sequence
            decision: N(s) = V(r)?
            value: in.ns == vr
            answers:
              yes: []
              no:
                - decision: Reject Exception, or N(s) outside the window?
                  value: reject_exception || SREJ_enabled && Ahead(vr, in.ns) >= k
                  erratum: receive-window
                  answers:
                    no: []
                    yes:
                      - decision: P = 1?
                        value: in.pf
                        answers:
                          yes: [*f-is-1, *nr-is-vr, *rr-response, *clear-pending]
                          no: []
                      - *stay
                - decision: SREJ Enabled?
                  value: SREJ_enabled
                  answers:
                    no: []
                    yes:
                      - decision: Sreject Exception > 0?
                        value: SREJ_exceptions > 0
                        ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 6.4.4.2#keep]
                        answers:
                          yes:
                            - &save {task: Save Contents of I Frame, assign: "stored[in.ns] = DL_DATA_Indication{pid: in.pid, info: in.info}"}
                            - {call: Request Missing Frames, with: {before: in.ns, P: in.pf}, erratum: srej-number}
                            - *stay
                          no:
                            - decision: N(s) > V(r) + 1?
                              value: Ahead(vr, in.ns) > 1
                              answers:
                                yes: []
                                no:
                                  - *save
                                  - *nr-is-vr
                                  - *f-is-1
                                  - &count-srej {task: Increment Sreject Exception, assign: SREJ_exceptions++}
                                  - &srej {output: SREJ, with: {nr: nr, pf: pf}}
                                  - *stay
                - {task: Set Reject Exception, assign: reject_exception = true}
                - *f-is-p
                - *nr-is-vr
                - {output: REJ, with: {nr: nr, pf: pf}, ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 6.4.4.1#reject]}
                - *clear-pending
                - *stay
          - &next-vr {task: V(r) ← V(r) + 1, assign: vr = (vr + 1) mod modulo}
          - &clear-reject {task: Clear Reject Exception, assign: reject_exception = false}
          - &count-down {task: Decrement Sreject Exception if > 0, assign: "SREJ_exceptions = max(SREJ_exceptions - 1, 0)"}
          - &deliver
            output: DL-DATA Indication
            with: {pid: in.pid, info: in.info}
            ref: [AX25 figure C4.4, AX25 figure C4.5, AX25 6.4.2.1#accept]
          - label: Stored
          - decision: V(r) I Frame Stored?
            value: contains(stored, vr)
            ref: [AX25 figure C4.4, AX25 4.4.4#order]
            answers:
              no: []
              yes:
                - &deliver-stored {output: DL-DATA Indication, value: "stored[vr]"}
                - &forget {task: Take it out of the store, assign: "stored = remove(stored, vr)"}
                - *next-vr
                - join: Stored
          - &settle
            task: Clear Sreject Exception if nothing is stored
            assign: "SREJ_exceptions = min(SREJ_exceptions, len(stored))"
            erratum: srej-number
          - &acknowledge
            decision: P = 1?
            value: in.pf
            answers:
              yes: [*f-is-1, *nr-is-vr, *rr-response, *clear-pending]
              no:
                - decision: Acknowledge Pending?
                  value: acknowledge_pending
                  answers:
                    yes: []
                    no: [{output: LM-SEIZE Request}, {task: Set Acknowledge Pending, assign: acknowledge_pending = true}]
          - *stay
      - *all-others

  - state: Timer Recovery
    ref: AX25 figure C4.5
    sheet: C4.5
    transitions:
      - {<<: *reconnect, erratum: waiting-state}
      - *disconnect
      - *data
      - {<<: *pop, erratum: [queue-spins, recovery-t1], do: [*take, *send-next, *next-vs, *clear-pending, *stay]}
      - *unit-data
      - *flow-off
      - input: DL-FLOW-ON Request
        erratum: recovery-t1
        do:
          - decision: Own Receiver Busy?
            value: own_busy
            answers:
              no: []
              yes: [*clear-own-busy, *ready, *clear-pending]
          - *stay
      - input: T1
        ref: [AX25 figure C4.5, AX25 6.4.11#repeat]
        do:
          - decision: RC = N2?
            value: RC == N2
            erratum: giving-up
            answers:
              no: [{call: Transmit Enquiry}, *count-retry, *stay]
              yes: []
          - decision: V(s) = V(a)?
            value: vs == va
            answers:
              no: [{output: DL-ERROR Indication, with: {error: I}}]
              yes:
                - decision: Peer Receiver Busy?
                  value: peer_busy
                  answers:
                    yes: [{output: DL-ERROR Indication, with: {error: U}}]
                    no: [{output: DL-ERROR Indication, with: {error: T}}]
          - output: DL-DISCONNECT Indication
          - *discard-queue
          - output: DM
          - nextstate: Disconnected
      - {<<: *bad-frame, erratum: waiting-state}
      - {<<: *reset-by-peer, erratum: recovery-reset}
      - *released
      - {<<: *unasked-ua, erratum: waiting-state}
      - *dropped
      - input: FRMR
        do:
          - {output: DL-ERROR Indication, with: {error: K}}
          - call: Set Version 2.0
          - call: Establish Data Link
          - *clear-layer-3
          - nextstate: Awaiting Connection
      - *ui-connected
      - *seized
      - input: [RR, RNR]
        do:
          - *set-peer-busy
          - decision: Response and F = 1?
            value: "!in.command && in.pf"
            answers:
              yes: [{join: Answered}]
              no: []
          - decision: Command and P = 1?
            value: in.command && in.pf
            answers:
              yes: [{call: Enquiry Response, with: {F: true, "RR, RNR or I": true}}]
              no: []
          - <<: *nr-valid
            erratum: waiting-state
            answers:
              no: *nr-error
              yes: [*va-is-nr, *stay]
      - input: REJ
        do:
          - *clear-peer-busy
          - decision: Response and F = 1?
            value: "!in.command && in.pf"
            answers:
              yes: [{join: Answered}]
              no: []
          - &answer-poll
            decision: Command and P = 1?
            value: in.command && in.pf
            answers:
              yes: [{call: Enquiry Response, with: {F: true}}]
              no: []
          - <<: *nr-valid
            answers:
              no: *nr-error
              yes: [*va-is-nr]
          - decision: V(s) = V(a)?
            value: vs == va
            answers:
              yes: []
              no: [*retransmit, {reset: T3}, {set: T1}, *clear-pending]
          - *stay
      - input: SREJ
        erratum: recovery-srej
        do:
          - *clear-peer-busy
          - decision: Response?
            value: "!in.command"
            answers:
              yes: [{reset: T1}, {call: Select T1 Value}]
              no:
                - *answer-poll
                - <<: *nr-valid
                  answers:
                    no: *nr-error
                    yes: [*srej-acknowledges, *resend, *stay]
          - <<: *nr-valid
            answers:
              no: *nr-error
              yes: []
          - decision: F = 1?
            value: in.pf
            answers:
              yes:
                - *va-is-nr
                - &count-afresh {task: RC ← 1, assign: RC = 1, origin: text, ref: AX25 6.4.11#repeat, erratum: retry-count}
              no: []
          - decision: V(s) = V(a)?
            value: vs == va
            answers:
              yes: &recovered [{set: T3}, *rc-is-0, {nextstate: Connected}]
              no: [*resend, {reset: T3}, {set: T1}, *stay]
      - input: I
        erratum: recovery-i-frame
        do:
          - *i-command
          - *i-length
          - <<: *nr-valid
            answers:
              no: *nr-error
              yes: []
          - *va-is-nr
          - *i-while-busy
          - *i-out-of-sequence
          - *next-vr
          - *clear-reject
          - *count-down
          - *deliver
          - label: Stored in recovery
          - decision: V(r) I Frame Stored?
            value: contains(stored, vr)
            answers:
              no: []
              yes: [*deliver-stored, *forget, *next-vr, {join: Stored in recovery}]
          - *settle
          - *acknowledge
          - *stay
      - *all-others

  - state: Awaiting V2.2 Connection
    ref: AX25 figure C4.6
    sheet: C4.6
    save: DL-DISCONNECT Request
    transitions:
      - *connect-again
      - *unit-data
      - *data-while-waiting
      - *control-error
      - *info-error
      - *length-error
      - {<<: *ui-unconnected, erratum: ui-poll}
      - input: SABME
        do: [*f-is-p, *ua, *stay]
      - input: SABM
        erratum: mixed-calls
        do: [*f-is-p, *dm, *stay]
      - *disc-unconnected
      - {<<: *refused, erratum: stray-dm}
      - input: FRMR
        ref: [AX25 figure C4.6, AX25 4.3.3.2]
        do:
          - *initial-times
          - {call: Set Version 2.0, erratum: fall-back}
          - call: Establish Data Link
          - *set-layer-3
          - nextstate: Awaiting Connection
      - input: UA
        do:
          - *ua-final
          - *tell-layer-3
          - reset: T1
          - set: T3
          - *zero-variables
          - call: Select T1 Value
          - *rc-after-ua
          - output: MDL-NEGOTIATE Request
          - nextstate: Connected
      - input: T1
        do: [*give-up-connecting, *count-retry, {output: SABME, with: {pf: true}}, *back-off, {set: T1}, *stay]
      - *all-others

connectors:
  - connector: Await
    ref: [AX25 figure C4.4, AX25 figure C4.5]
    do:
      - decision: Version 2.2?
        value: extended
        answers:
          yes: [{nextstate: Awaiting V2.2 Connection}]
          no: [{nextstate: Awaiting Connection}]
  - connector: Answered
    ref: [AX25 figure C4.5, AX25 6.4.11#resume]
    do:
      - reset: T1
      - call: Select T1 Value
      - <<: *nr-valid
        answers:
          no: *nr-error
          yes: [*va-is-nr]
      - decision: V(s) = V(a)?
        value: vs == va
        answers:
          yes: *recovered
          no: []
      - decision: Peer Receiver Busy?
        value: peer_busy
        origin: text
        ref: AX25 6.4.9#stop
        erratum: recovery-resend
        answers:
          yes: []
          no: [*retransmit, *clear-pending]
      - *count-afresh
      - reset: T3
      - set: T1
      - *stay

procedures:
  - procedure: N(r) Error Recovery
    ref: &subroutines AX25 figure C4.7
    sheet: C4.7
    start: [{output: DL-ERROR Indication, with: {error: J}}, {call: Establish Data Link}, *clear-layer-3, return]

  - procedure: Clear Exception Conditions
    ref: *subroutines
    sheet: C4.7
    start:
      - *clear-peer-busy
      - *clear-own-busy
      - *clear-reject
      - {task: Clear Sreject Condition, assign: [SREJ_exceptions = 0, "stored = {}"]}
      - *clear-pending
      - *discard-queue
      - return

  - procedure: Establish Data Link
    ref: [*subroutines, AX25 6.3.1#call]
    sheet: C4.7
    note: The figure draws it twice, once as Establish Extended Data Link, which nothing calls.
    start:
      - call: Clear Exception Conditions
      - {task: RC ← 1, assign: RC = 1}
      - &p-is-1 {task: P ← 1, assign: pf = true}
      - decision: Mod 128?
        value: modulo == 128
        answers:
          yes: [{output: SABME, with: {pf: pf}}]
          no: [{output: SABM, with: {pf: pf}}]
      - reset: T3
      - set: T1
      - return

  - procedure: Transmit Enquiry
    ref: *subroutines
    sheet: C4.7
    start:
      - *p-is-1
      - *nr-is-vr
      - decision: Own Receiver Busy?
        value: own_busy
        answers:
          yes: [{output: RNR, with: {command: true, nr: nr, pf: pf}}]
          no: [{output: RR, with: {command: true, nr: nr, pf: pf}}]
      - *clear-pending
      - set: T1
      - return

  - procedure: Enquiry Response
    ref: [*subroutines, AX25 6.2#final]
    sheet: C4.7
    params: {F: bool, "RR, RNR or I": bool}
    start:
      - {task: N(r) ← V(r), assign: [nr = vr, pf = F]}
      - decision: Own Receiver Busy?
        value: own_busy
        ref: [*subroutines, AX25 6.4.10#answer]
        erratum: busy-answer
        answers:
          yes: [*rnr-response]
          no:
            - decision: F = 1 and the frame is RR, RNR or I?
              value: F && `RR, RNR or I`
              answers:
                no: [*rr-response]
                yes:
                  - decision: SREJ Enabled, and Out of Sequence Frames in Receive Buffer?
                    value: SREJ_enabled && len(stored) > 0
                    erratum: enquiry-srej
                    answers:
                      yes: [*srej]
                      no: [*rr-response]
      - *clear-pending
      - return

  - procedure: Check Need for Response
    ref: *subroutines
    sheet: C4.7
    params: {command: bool, poll or final: bool, RR or RNR: bool}
    start:
      - decision: Command and P = 1?
        value: command && poll_or_final
        answers:
          yes: [{call: Enquiry Response, with: {F: true, "RR, RNR or I": RR or RNR}}]
          no:
            - decision: Response and F = 1?
              value: "!command && poll_or_final"
              answers:
                yes: [{output: DL-ERROR Indication, with: {error: A}}]
                no: []
      - return

  - procedure: Check I Frame Acknowledged
    ref: [*subroutines, AX25 6.4.6#acknowledge]
    sheet: C4.7
    params: {received: Sequence number}
    start:
      - decision: Peer Receiver Busy?
        value: peer_busy
        answers:
          yes:
            - &acknowledged {task: V(a) ← N(r), assign: va = received}
            - reset: T3
            - decision: T1 Running?
              value: active(T1)
              answers:
                yes: []
                no: [{set: T1}]
          no:
            - decision: N(r) = V(s)?
              value: received == vs
              answers:
                yes: [*acknowledged, *note-t1, {reset: T1}, {set: T3}, {call: Select T1 Value}]
                no:
                  - decision: N(r) = V(a)?
                    value: received == va
                    answers:
                      yes: []
                      no: [*acknowledged, {set: T1}]
      - return

  - procedure: Invoke Retransmission
    ref: *subroutines
    sheet: C4.7
    erratum: old-frames
    params: {from: Sequence number}
    variables: {X: Sequence number}
    start:
      - {task: X ← V(s), assign: X = vs}
      - {task: V(s) ← N(r), assign: vs = from}
      - label: Next
      - decision: V(s) = X?
        value: vs == X
        answers:
          yes: [return]
          no: [{call: Send I Command, with: {ns: vs}}, *next-vs, {join: Next}]

  - procedure: UI Check
    ref: *subroutines
    sheet: C4.7
    params: {frame: UI}
    start:
      - decision: Command?
        value: frame.command
        answers:
          no: [{output: DL-ERROR Indication, with: {error: Q}}]
          yes:
            - decision: Info Field Length ≤ N1?
              value: len(frame.info) <= N1
              answers:
                yes: [{output: DL-UNIT-DATA Indication, with: {pid: frame.pid, info: frame.info}}]
                no: [{output: DL-ERROR Indication, with: {error: R}, erratum: error-codes}]
      - return

  - procedure: Select T1 Value
    ref: *subroutines
    sheet: C4.7
    params: {T1 expired: bool}
    start:
      - decision: RC = 0?
        value: RC == 0
        answers:
          yes:
            - decision: Was T1 running?
              value: T1_left > 0
              origin: added
              note: Otherwise no round trip was measured.
              erratum: round-trip
              answers:
                no: []
                yes:
                  - task: SRT ← 7 × SRT / 8 + T1 / 8 − time left on T1 / 8
                    assign: "SRT = max((7 * SRT + T1V - T1_left) / 8, Least_SRT)"
                    origin: figure
                  - {task: Next T1 ← 2 × SRT, assign: [T1V = 2 * SRT, T1_left = 0], origin: figure}
          no:
            - decision: T1 Expired?
              value: T1_expired
              answers:
                yes: [{task: Next T1 ← RC × 0.25 s + 2 × SRT, assign: T1V = RC * 250ms + 2 * SRT}]
                no: []
      - return

  - procedure: Set Version 2.0
    ref: *subroutines
    sheet: C4.7
    note: N1 and N2 are parameters of the process, and nothing here uses half duplex or T2.
    start:
      - {task: Set Implicit Reject unless SREJ is agreed, assign: SREJ_enabled = SREJ_agreed}
      - {task: Modulo ← 8, assign: [modulo = 8, extended = false]}
      - {task: "k ← 7, or 4 with SREJ", assign: k = if SREJ_enabled then 4 else 7, erratum: window-size}
      - &format {output: LM-FORMAT Request, with: {extended: modulo == 128}, origin: added, note: The multiplexer makes the control field.}
      - return

  - procedure: Set Version 2.2
    ref: *subroutines
    sheet: C4.7
    start:
      - {task: Set Selective Reject, assign: SREJ_enabled = true}
      - {task: Modulo ← 128, assign: [modulo = 128, extended = true]}
      - {task: k ← 32, assign: k = 32}
      - *format
      - return

  - procedure: Ahead
    ref: AX25 4.2.2.1
    origin: added
    note: How far one sequence number is ahead of another. The figures compare them as if they did not wrap.
    params: {from: Sequence number, to: Sequence number}
    returns: int
    start:
      - return: (to - from) mod modulo

  - procedure: Send I Command
    ref: [AX25 figure C4.4, AX25 figure C4.5]
    erratum: old-frames
    params: {ns: Sequence number}
    start:
      - *nr-is-vr
      - {task: P ← 0, assign: pf = false}
      - output: I
        with: {command: true, ns: ns, nr: nr, pf: pf, pid: "sent[ns].pid", info: "sent[ns].info"}
      - return

  - procedure: Resend I Frame
    ref: AX25 6.4.8#resend
    origin: text
    erratum: old-frames
    params: {ns: Sequence number}
    start:
      - decision: Has it been sent?
        value: ns != vs
        answers:
          yes: [{call: Send I Command, with: {ns: ns}}, *clear-pending]
          no: []
      - return

  - procedure: Request Missing Frames
    ref: AX25 6.4.4.2#request
    origin: text
    erratum: srej-number
    params: {before: Sequence number, P: bool}
    start:
      - {task: "N(r) ← N(s), F ← 0", assign: [nr = before, pf = false]}
      - label: Back
      - decision: Is N(r) − 1 missing, and after V(r)?
        value: Ahead(vr, nr) > 1 && !contains(stored, (nr - 1) mod modulo)
        answers:
          yes: [{task: N(r) ← N(r) − 1, assign: nr = (nr - 1) mod modulo}, {join: Back}]
          no: []
      - label: Request
      - decision: N(r) = N(s)?
        value: nr == before
        answers:
          no: [*count-srej, *srej, {task: N(r) ← N(r) + 1, assign: nr = (nr + 1) mod modulo}, {join: Request}]
          yes: []
      - decision: P = 1?
        value: P
        answers:
          yes: [{call: Enquiry Response, with: {F: true, "RR, RNR or I": true}}]
          no: []
      - return
