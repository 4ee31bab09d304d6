# Go-back-N over a link that may lose any frame or acknowledgement. A message is its
# number modulo twice the modulus, which lets the receiver tell an old one from a new one.
sdl: 1
signals:
  - {signal: Open, params: {window: int, modulus: int}}
  - {signal: Frame, params: {number: int, message: int}}
  - {signal: Ack, params: {next: int}}
system: Window
instances: [{process: Sender, max: 1}, {process: Receiver, max: 1}]
channels:
  - {channel: Options, from: env, to: [Sender, Receiver], signals: [Open]}
  - {channel: Frames, from: Sender, to: Receiver, signals: [Frame]}
  - {channel: Acks, from: Receiver, to: Sender, signals: [Ack]}
---
sdl: 1
process: Sender
variables: {window: int, modulus: int, oldest: int, sent: int}
timers: {Retry: 1s}
start: [nextstate: Closed]
states:
  - state: Closed
    transitions:
      - {input: Open, do: [assign: window = in.window; modulus = in.modulus, nextstate: Sending]}
  - state: Sending
    transitions:
      - input: none
        provided: sent < window
        do:
          - decision: Frame lost
            value: any
            answers:
              no: [{output: Frame, with: {number: (oldest + sent) % modulus, message: (oldest + sent) % (2 * modulus)}}]
              yes: []
          - assign: sent += 1
          - set: Retry
          - nextstate: "-"
      - input: Ack
        do:
          - decision: Within the window
            value: (in.next - oldest) mod modulus <= sent
            answers:
              yes: [assign: sent -= (in.next - oldest) mod modulus; oldest = (oldest + (in.next - oldest) mod modulus) % (2 * modulus)]
              no: []
          - {decision: All acknowledged, value: sent == 0, answers: {yes: [reset: Retry], no: []}}
          - nextstate: "-"
      - {input: Retry, do: [assign: sent = 0, nextstate: "-"]}
---
sdl: 1
process: Receiver
variables: {modulus: int, due: int}
start: [nextstate: Closed]
states:
  - state: Closed
    transitions:
      - {input: Open, do: [assign: modulus = in.modulus, nextstate: Receiving]}
  - state: Receiving
    transitions:
      - input: Frame
        do:
          - decision: In sequence
            value: in.number == due % modulus
            answers:
              yes:
                - {decision: The right message, value: in.message == due, answers: {yes: [], no: [nextstate: Misled]}}
                - assign: due = (due + 1) % (2 * modulus)
              no: []
          - {decision: Ack lost, value: any, answers: {no: [{output: Ack, with: {next: due % modulus}}], yes: []}}
          - nextstate: "-"
  - state: Misled
