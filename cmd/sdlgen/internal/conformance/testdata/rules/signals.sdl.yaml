sdl: 1
signals:
  - signal: A
  - signal: B
  - signal: C
  - signal: Go
  - signal: Next
  - {signal: Num, params: {n: int}}
  - {signal: Urgent, params: {n: int}}
  - {signal: Out, params: {n: int}}
  - {signal: Flag, params: {up: bool}}
  - {signal: At, params: {time: duration}}
