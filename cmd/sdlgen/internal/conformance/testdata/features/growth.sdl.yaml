sdl: 1
signals:
  - {signal: Fill up, params: {count: int}}
  - {signal: Filled up, params: {length: int, ends: list of int}}
  - Grow for ever
  - Double for ever
  - Spell for ever
process: Grower
variables: {xs: list of int, ys: list of int, zs: list of int, text: string}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Fill up
        do:
          - {for: i, in: 1..in.count, do: [{assign: "xs = append(xs, i)"}, {assign: "ys = append(ys, -i)"}]}
          - assign: zs = append(xs, 7)
          - assign: xs = append(xs, 8)
          - output: Filled up
            with: {length: len(xs), ends: "[xs[in.count], ys[in.count-1], zs[in.count]]"}
          - nextstate: "-"
      - input: Grow for ever
        do: [{label: Grow}, {assign: "xs = append(xs, 1)"}, {join: Grow}]
      - input: Double for ever
        do: [{label: Double}, {assign: text = text + "-" + text}, {join: Double}]
      - input: Spell for ever
        do: [{label: Spell}, {assign: text += "x"}, {join: Spell}]
