sdl: 2 # error: sdl format 2 is newer than format 1
future: keys
---
signals: [{signal: A}] # error: start it with sdl: 1
---
sdl: 1
states: [] # error: belongs to a process
---
- sdl # error: a document must be a map
