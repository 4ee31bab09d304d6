package server

import (
	"time"

	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/bits"
)

// These are the service's messages, field for field. One of type message is read later, or made earlier.

type openRequest struct {
	Setup, Config string
	Clock, Trace  int
	AnswerWithin  time.Duration
	Choose        bool
	Snapshot      []byte
}

// The values of the enums in OpenRequest and Question.
const (
	clientClock                = 1
	traceSignals, traceSymbols = 1, 2

	kindTask, kindDecision, kindProcedure, kindChoice = 0, 1, 2, 3
)

type createRequest struct {
	Session                     string
	Process, System, Set, Block runtime.Optional[string]
	Params                      message
	Name                        string
}

type sendRequest struct {
	Session, To string
	Signal      runtime.Optional[runtime.Signal]
	PDU         runtime.Optional[struct {
		DecodeAs string
		Bits     bits.String
	}]
	Sender, Addressee runtime.PId
}

type advanceRequest struct {
	Session string
	By      time.Duration
}

type answerRequest struct {
	Session       string
	Question      uint64
	Answer        string
	Data, Results message
}

// readRequest is WatchRequest and SessionRequest too.
type readRequest struct {
	Session string
	After   uint64
	Wait    time.Duration
}

type inspectRequest struct {
	Session, Of string
	Data        bool
}

type reply struct {
	Session   string
	Events    []encoded
	Last      uint64
	More      bool
	Lost      uint64
	Question  encoded
	Now       time.Duration
	NextTimer runtime.Optional[time.Duration]
	Created   string
}

type event struct {
	Sequence uint64
	Time     time.Duration
	Output   runtime.Optional[output]
	Question runtime.Optional[question]
	Failure  runtime.Optional[failure]
	Trace    runtime.Optional[trace]
}

type output struct {
	Name          string
	Signal        runtime.Signal
	Bits          bits.String
	EncodingError string
	Sender, To    runtime.PId
	Channel       string
}

type question struct {
	ID                    uint64
	Kind                  int
	Text, Instance, State string
	Answers               []string
	Data, Arguments       message
}

type failure struct{ Instance, Message string }

type trace struct {
	Kind, Instance, State, Previous, Name string
	Signal                                runtime.Signal
	Sender, To                            runtime.PId
	After                                 time.Duration
	Symbol, File                          string
	Line                                  int
}

type inspectReply struct {
	Now       time.Duration
	Instances []encoded
}

type instanceReport struct {
	Name, Process, State string
	Queued               int
	Timers               []timerReport
	Data                 message
}

type timerReport struct {
	Name   string
	Signal runtime.Signal
	Left   time.Duration
}

type snapshotReply struct{ Snapshot []byte }

// encoded is a message in protobuf's binary form, which takes far less memory than a dynamic one.
type encoded []byte
