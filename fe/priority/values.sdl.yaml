# The values that Priority Call and Pre-emptive Priority Call code alike.
sdl: 1
types:
  - enum: Basic service
    ref: [PC table 13, PPC table 26, PC 5.5.1, PPC 5.5.1]
    erratum: pc-basic-service-3
    open: true
    values: {all: 0, speech: 1, data: 2}

  - enum: Definition result
    ref: [PC table 16, PPC table 31, PC 5.5.7, PPC 5.5.7]
    values:
      accepted: 0
      values changed: 1
      not reached: 2
      failed: 3
      not authorized: 4
      unknown identity: 5
      parameters not valid: 6
      insufficient information: 7

  - enum: Interrogation result
    ref: [PC table 17, PPC table 32, PC 5.5.8, PPC 5.5.8]
    erratum: priority-accepted-results
    open: true
    values:
      accepted: 0
      not reached: 1
      not defined: 2
      failed: 3
      not authorized: 4
      unknown identity: 5
      parameters not valid: 6
