sdl: 1
types:
  - {enum: type, values: [func, 1st, NULL, "a \"quoted\" */ one", absent]}
  - {struct: Package, fields: {String: string, range: int}}
signals:
  - {signal: go, params: {type: type, signal type: int, 2nd: optional type, "номер": int, "*/": bool, a b: int, ab: int}}
  - {signal: Same}
  - {signal: "5.10", params: {00101: int}}
  - {signal: D-TX GRANTED}
  - {signal: "呼び出し"}
  - {signal: "<script>alert(\"x\")</script>; #1"}
  - {signal: runtime, params: {package: Package}}
process: Same
params: {x y: int, xy: int, 1st: int}
variables: {c: int, p: int, data: go, len: int, time: duration, string: string}
timers: {select: 1s}
start: [nextstate: NULL]
states:
  - state: NULL
    transitions:
      - input: go
        into: data
        do:
          - assign: [c = in.signal_type, p = data.номер, len = c + p, string = "*/"]
          - {output: go, value: data, with: {signal type: len, ab: in.a_b, a b: in.ab}}
          - nextstate: ON
  - state: ON
    transitions:
      - input: Same
        do: [task: Same, task: "end */ panic(1) /*", set: select, nextstate: Same]
  - state: Same
    transitions:
      - input: select
        do:
          - decision: Same?
            answers:
              default: [join: Same]
              case: [nextstate: NO]
  - state: [NO, start]
    transitions:
      - input: "5.10"
        do: [{output: "5.10", with: {00101: "in.`00101` + 00101"}}, nextstate: 5.10]
  - state: 5.10
    transitions:
      - input: d_tx-granted
        do: [output: 呼び出し, output: "<script>alert(\"x\")</script>; #1", nextstate: start]
      - input: runtime
        do: [{call: Start, with: {func: in.package.range}, into: p}, {output: runtime, with: {package: {range: p}}}, nextstate: stopped]
  - state: stopped
connectors:
  - connector: Same
    do: [output: Same, nextstate: NO]
procedures:
  - procedure: Start
    params: {func: int}
    returns: int
    start: [return: func + 1]
