verify: Hanging up frees the line
system: Call
steps:
  - send: Dial
environment:
  - send: Pick up
  - send: Hang up
allow: {discard: [Pick up, Connect]}   # they may come too late
rest:
  - state: {Caller: Idle, Exchange: Free}
