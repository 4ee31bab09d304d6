sdl: 1
types:
  - {enum: Colour, values: [red, amber, deep green]}
  - {enum: Code, values: {low: 1, high: 9}, open: true}
  - {struct: Point, fields: {x: int, y: int}}
  - {struct: Path, fields: {name: string, points: list of Point, colour: optional Colour}}
signals:
  - signal: A
  - signal: B
  - signal: C
  - signal: Go
  - {signal: Num, params: {n: int}}
  - {signal: Out, params: {n: int}}
  - {signal: Say, params: {text: string}}
  - {signal: Flag, params: {up: bool}}
  - {signal: Paint, params: {colour: Colour, code: Code}}
  - {signal: Nums, params: {all: list of int}}
  - {signal: Draw, params: {path: Path, after: duration, owner: pid}}
  - {signal: Wrap, params: {inner: signal}}
  - {signallist: Letters, signals: [A, B]}
