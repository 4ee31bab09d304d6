sdl: 1
process: Values
params: {base: int, label: string}
variables:
  three: int = 3
  kept: Draw
  copy: Path
  first: list of int
  second: list of int
  held: signal
start: [nextstate: Idle]
states:
  - state: Idle
    transitions:
      - input: Num
        do:
          - output: Nums
            with:
              all:
                - base + three * in.n
                - (base + three) * in.n
                - base - (three - in.n)
                - -(-in.n) % three
                - min(in.n, three) << 2
                - max(base, in.n) / (three / 2)
          - {output: Flag, with: {up: "!(in.n > 1 && base > 100) || 1 / (in.n - in.n) == 0"}}
          - {output: Say, with: {text: label + "!"}}
          - nextstate: "-"
      - input: Nums
        do:
          - assign: [first = in.all, second = first, "second[0] += 10"]
          - {output: Nums, with: {all: second}}
          - assign: ["second[1] = 0", "first = remove(append(first, 7, 8), 2)"]
          - {output: Nums, with: {all: first}}
          - {output: Nums, with: {all: "in.all[1:]"}}
          - {output: Flag, with: {up: "contains(first, 7) && !contains(first, 2)"}}
          - nextstate: "-"
      - input: Draw
        into: kept
        do:
          - assign: [copy = kept.path, "copy.points[0].x = 99", copy.colour = red]
          - {output: Draw, value: kept, with: {after: 2 * kept.after + 500ms}}
          - {output: Draw, with: {path: copy, owner: sender}}
          - {output: Flag, with: {up: present(kept.path.colour)}}
          - nextstate: "-"
      - input: Paint
        do:
          - {output: Paint, with: {colour: Colour(int(in.colour) + 1), code: Code(int(in.code) + 1)}}
          - nextstate: "-"
      - input: Letters
        into: held
        do: [{output: Wrap, with: {inner: held}}, nextstate: "-"]
      - input: Wrap
        do: [{output: [Letters, Out], value: in.inner}, nextstate: "-"]
      - input: Go
        do:
          - output: Draw
            with:
              path: {name: '"made"', points: ["Point{x: 1}", {y: three}], colour: absent}
              owner: self
          - nextstate: "-"
