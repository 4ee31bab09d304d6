sdl: 1
constants:
  Unit: {type: Shape, value: {box: {width: 1, height: 1}}}
  Prices: {type: map of string to int, value: {tea: 2, cake: 5}}
types:
  - {struct: Box, fields: {width: int, height: int}}
  - choice: Shape
    fields:
      circle: int
      box: Box
      point:
  - {syntype: Outline, is: Shape}
  - {syntype: Window, is: array 4 of int}
signals:
  - {signal: Draw, params: {shape: Outline}}
  - {signal: Widen, params: {shape: Shape}}
  - {signal: Radius, params: {shape: Shape}}
  - {signal: Drawn, params: {area: int, unit: bool, round: bool, shape: Shape}}
  - {signal: Stock, params: {boxes: map of int to Box}}
  - {signal: Stocked, params: {order: list of int, boxes: map of int to Box, before: map of int to Box, has: bool, price: int}}
  - {signal: Slide, params: {slot: int, rest: list of int}}
  - {signal: Slid, params: {window: Window, before: Window, tail: list of int, full: bool}}
  - {signal: Meet, params: {first: int, second: int}}
  - {signal: Met, params: {order: list of int, same: bool, rank: int}}
process: Composites
variables: {peers: map of pid to int, reversed: map of pid to int, shape: Shape, area: int, boxes: map of int to Box, order: list of int, window: Window, before: Window}
start: [{nextstate: Idle}]
states:
  - state: Idle
    transitions:
      - input: Draw
        do:
          - decision: Which shape?
            value: in.shape
            answers:
              circle: [{assign: area = 3 * in.shape.circle * in.shape.circle}, {assign: "shape = Shape{point}"}]
              box: [{assign: area = in.shape.box.width * in.shape.box.height}, {assign: shape.circle = area}]
              point: [{assign: area = 0}, {assign: shape = Unit}]
          - {output: Drawn, with: {area: area, unit: in.shape == Unit, round: present(in.shape.circle), shape: shape}}
          - nextstate: "-"
      - input: Widen
        do:
          - assign: [shape = in.shape, shape.box.width = 9]
          - {output: Drawn, with: {shape: shape, round: which(shape) == circle}}
          - nextstate: "-"
      - input: Radius
        do: [{assign: area = in.shape.circle}, {nextstate: "-"}]
      - input: Stock
        do:
          - assign: [boxes = in.boxes, "boxes[5] = Unit.box", "boxes[9].width += 10", "boxes = remove(boxes, 2)"]
          - {for: key, in: boxes, do: [{assign: "order = append(order, key)"}]}
          - output: Stocked
            with:
              order: order
              boxes: boxes
              before: in.boxes
              has: contains(boxes, 5) && keys(boxes) == order
              price: Prices["tea"] + get(Prices, "soup", 100) + len(Prices)
          - nextstate: "-"
      - input: Slide
        do:
          - assign: [before = window, "window[in.slot] = 7", "window = window[1:] + in.rest"]
          - {output: Slid, with: {window: window, before: before, tail: "window[2:]", full: "!contains(window, 0)"}}
          - nextstate: "-"
      - input: Meet
        do:
          - assign: ["peers[address(in.first)] = 0", "peers[address(in.second)] = 2", "peers[address(in.first)] = 1"]
          - assign: "reversed = {address(in.second): 2, address(in.first): 1}"
          - {for: peer, in: peers, do: [{assign: "order = append(order, int(peer))"}]}
          - {output: Met, with: {order: order, same: peers == reversed, rank: "reversed[address(in.first)]"}}
          - nextstate: "-"
