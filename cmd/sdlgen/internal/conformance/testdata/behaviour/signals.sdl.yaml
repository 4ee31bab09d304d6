sdl: 1
use: ../common
signals:
  - A
  - B
  - C
  - D
  - E
  - Abort
  - Pause
  - Again
  - {signal: Go, params: {n: int}}
  - {signal: Said, params: {what: string}}
  - {signal: Out, params: {n: int}}
