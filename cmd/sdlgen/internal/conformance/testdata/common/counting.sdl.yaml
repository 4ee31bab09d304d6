sdl: 1
signals:
  - {signal: Counted, params: {n: int}}
procedures:
  - procedure: Share
    params: {whole: int, parts: int}
    returns: int
    start: [{return: whole / parts}]
  - procedure: Count
    params: {n: int}
    start: [{output: Counted, with: {n: n}}, return]
