sdl: 1
types:
  - struct: Tree
    fields: {children: list of Tree}
  - struct: Chain
    fields: {next: optional Chain} # error: type "Chain" is recursive @ 5
  - struct: Egg
    fields: {hen: Hen}
  - struct: Hen
    fields: {egg: Egg} # error: type "Egg" is recursive @ 7
  - enum: Coded
    values: {a: 1, b: 1} # error: "b" has code 1, and so has "a" @ 12
  - enum: Void
    values: [] # error: has no values
  - struct: Odd
    fields:
      a: optional optional int # error: optional already
      b: int = 3 # error: only a variable
  - native: lower # error: not an exported Go name
