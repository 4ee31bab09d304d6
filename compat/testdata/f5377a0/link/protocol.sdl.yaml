# The alternating bit protocol: one frame at a time, sent again until it is acknowledged.
sdl: 1
signals:
  - signal: Submit
    params: {text: string}
  - signal: Deliver
    params: {text: string}
  - signal: Confirm
  - signal: Abandon
    params: {text: string}
  - signal: Frame
    params: {bit: int, text: string}
  - signal: Ack
    params: {bit: int}
system: Transfer
instances:
  - {process: Sender, max: 1, with: {attempts: 3}}
  - {process: Link, max: 1}
  - {process: Receiver, max: 1}
channels:
  - {channel: Requests, from: env, to: Sender, signals: [Submit]}
  - {channel: Reports, from: Sender, to: env, signals: [Confirm, Abandon]}
  - {channel: Frames out, from: Sender, to: Link, signals: [Frame]}
  - {channel: Frames in, from: Link, to: Receiver, signals: [Frame]}
  - {channel: Acks out, from: Receiver, to: Link, signals: [Ack]}
  - {channel: Acks in, from: Link, to: Sender, signals: [Ack]}
  - {channel: Deliveries, from: Receiver, to: env, signals: [Deliver]}
