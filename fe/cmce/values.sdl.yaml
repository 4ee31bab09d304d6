# The values and composite elements of call control.
sdl: 1
encoding: annex-e
ref: AI 14.8
types:
  - enum: Disconnect cause
    ref: AI table 14.55
    open: true
    values:
      unknown: 0
      user request: 1
      called party busy: 2
      not reachable: 3
      callee lacks encryption: 4
      congestion: 5
      traffic case not allowed: 6
      traffic case incompatible: 7
      service unavailable: 8
      pre-emptive use of resource: 9
      invalid call identifier: 10
      refused by callee: 11
      no idle CC entity: 12
      timer expiry: 13
      SwMI request: 14
      acknowledged service incomplete: 15
      unknown TETRA identity: 16
      SS-specific: 17
      unknown external identity: 18
      restoration failed: 19
      callee requires encryption: 20
      concurrent set-up unsupported: 21
      callee behind same DM-GATE: 22
      non-owner request: 23

  - enum: Transmission grant
    values: {granted: 0, not granted: 1, queued: 2, granted to another user: 3}
  - enum: Transmission request permission
    values: {allowed: 0, not allowed: 1}
  - enum: Request to transmit
    values: {this MS: 0, other MS: 1}
  - enum: TX demand priority
    ref: [AI 14.8.47, TPI table 34, TPI 5.2.2.24]
    values: {low: 0, high: 1, pre-emptive: 2, emergency: 3}
  - enum: Hook method
    values: {direct: 0, hook: 1}
  - enum: Simplex duplex
    values: {simplex: 0, duplex: 1}
  - enum: CLIR control
    open: true
    values: {default: 0, not restricted: 2, restricted: 3}
  - enum: Call status
    open: true
    values: {proceeding: 0, queued: 1, paged: 2, continue: 3, hang time expired: 4}

  - enum: Call timeout
    open: true
    values:
      infinite: 0
      30 seconds: 1
      45 seconds: 2
      60 seconds: 3
      2 minutes: 4
      3 minutes: 5
      4 minutes: 6
      5 minutes: 7
      6 minutes: 8
      8 minutes: 9
      10 minutes: 10
      12 minutes: 11
      15 minutes: 12
      20 minutes: 13
      30 minutes: 14
  - enum: Setup timeout
    values: {predefined: 0, 1 second: 1, 2 seconds: 2, 5 seconds: 3, 10 seconds: 4, 20 seconds: 5, 30 seconds: 6, 60 seconds: 7}

  - enum: Circuit mode
    values:
      speech: 0
      unprotected: 1            # TCH/7.2
      low protection 1: 2       # TCH/4.8, and the interleaving depth
      low protection 4: 3
      low protection 8: 4
      high protection 1: 5      # TCH/2.4
      high protection 4: 6
      high protection 8: 7
  - enum: Communication
    values: {point-to-point: 0, multipoint: 1, acknowledged multipoint: 2, broadcast: 3}
  - enum: Speech codec
    open: true
    values: {TETRA: 0, proprietary: 3}
  - enum: Slots per frame
    values: {one: 0, two: 1, three: 2, four: 3}

  - enum: Routeing
    ref: SS table 4
    open: true
    values: {same SwMI: 0, home SwMI: 1, other SwMI: 3}

  - enum: Notification
    ref: [SS table 3, SS 7.2.2]
    open: true
    values:
      LE broadcast: 0
      LE acknowledgement: 1
      LE paging: 2
      AL operation: 3
      barred by BIC: 4
      barred by BOC: 5
      call forwarded: 6
      forwarding activated: 7
      presentation restricted: 8
      restriction overridden: 9
      call waiting invoked: 10
      put on hold: 11
      retrieved from hold: 12
      include call: 13
      multiparty call: 14
      LSC invoked: 15
      rejected by AS: 16
      AS not invoked: 17
      called user alerted: 18
      called user connected: 19
      call proceeding: 20
      CFU invoked: 21
      CFB invoked: 22
      CFNRy invoked: 23
      CFNRc invoked: 24
      AL call or speech item: 25
      imminent disconnection: 26
      limited group coverage: 27

elements:
  - element: Basic service information
    rows:
      - {row: Circuit mode, length: 3, as: Circuit mode}
      - {row: Encrypted, length: 1, as: bool}
      - {row: Communication, length: 2, as: Communication}
      - {row: Speech codec, length: 2, as: Speech codec, when: {Circuit mode: speech}, optional: false}
      - {row: Slots per frame, length: 2, as: Slots per frame, when: {Circuit mode: 1..7}, optional: false}

  - element: Modify
    rows:
      - {row: Simplex duplex, length: 1, as: Simplex duplex}
      - {row: Basic service information, as: Basic service information}
