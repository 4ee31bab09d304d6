package server

import (
	"context"
	"errors"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"connectrpc.com/connect"
	"google.golang.org/protobuf/reflect/protoreflect"

	"example.com/sdlgen/internal/names"
	"example.com/sdlgen/runtime"
	"example.com/sdlgen/runtime/internal/link"
)

// remoteHost puts a missing host's work to the client. The transition waits meanwhile.
type remoteHost struct {
	session *session
	limit   time.Duration

	// These belong to whoever has the turn.
	count     uint64
	arguments []any // of the next question

	lock    sync.Mutex
	pending *pending
	asked   chan struct{} // is closed while one is pending
}

// pending is a question that waits.
type pending struct {
	id       uint64
	at       progress
	attempts chan attempt
	over     chan struct{}
}

// attempt is an answer, which the transition's goroutine judges, as only that may touch the system.
type attempt struct {
	answerRequest
	verdict chan verdict
}

type verdict struct {
	from mark
	err  error
}

func (h *remoteHost) next() <-chan struct{} {
	h.lock.Lock()
	defer h.lock.Unlock()
	return h.asked
}

func (h *remoteHost) waiting() (at progress, asked <-chan struct{}, ok bool) {
	h.lock.Lock()
	defer h.lock.Unlock()
	if h.pending == nil {
		return at, h.asked, false
	}
	return h.pending.at, h.asked, true
}

// With is link.Remote's, as are Task and Call.
func (h *remoteHost) With(arguments []any) { h.arguments = arguments }

func (h *remoteHost) Task(q runtime.Question) { h.mustAsk(kindTask, q) }

func (h *remoteHost) Call(q runtime.Question, parameters []any) {
	h.arguments = parameters
	h.mustAsk(kindProcedure, q)
}

func (h *remoteHost) decide(q runtime.Question) (string, error) { return h.ask(kindDecision, q) }

func (h *remoteHost) choose(q runtime.Question) int {
	q.Values = q.Answers
	return slices.Index(q.Answers, h.mustAsk(kindChoice, q))
}

func (h *remoteHost) mustAsk(kind int, q runtime.Question) string {
	answer, err := h.ask(kind, q)
	if err != nil {
		panic(link.Fault{Err: err})
	}
	return answer
}

// asking is one question with all that its answer may change.
type asking struct {
	converter
	runtime.Question
	kind      int
	data      message
	arguments []any
}

func (h *remoteHost) ask(kind int, q runtime.Question) (string, error) {
	s := h.session
	a := asking{converter: s.converter, Question: q, kind: kind, arguments: h.arguments}
	h.arguments = nil
	h.count++
	asked, err := a.describe(h.count)
	var wire encoded
	if err == nil {
		wire, err = s.write("Question", asked)
	}
	if err != nil {
		return "", fmt.Errorf("the question cannot be sent: %w", err)
	}
	p := &pending{id: asked.ID, at: s.progress(), attempts: make(chan attempt), over: make(chan struct{})}
	p.at.question, p.at.last = wire, p.at.last+1
	// The event and the question appear together, so that whoever sees the one can answer the other.
	h.lock.Lock()
	s.record(event{Question: runtime.Some(asked)})
	h.pending = p
	close(h.asked)
	h.lock.Unlock()
	withdraw := sync.OnceFunc(func() {
		h.lock.Lock()
		defer h.lock.Unlock()
		h.pending, h.asked = nil, make(chan struct{})
		close(p.over)
	})
	defer withdraw()
	for deadline := time.After(h.limit); ; {
		select {
		case given := <-p.attempts:
			answer, err := a.accept(given.answerRequest)
			if err != nil {
				given.verdict <- verdict{err: invalid("%v", err)}
				continue
			}
			withdraw()
			given.verdict <- verdict{from: s.mark()}
			return answer, nil
		case <-deadline:
			return "", fmt.Errorf("the client gave no answer within %v", h.limit)
		case <-s.life.Done():
			return "", context.Cause(s.life)
		}
	}
}

// answer hands in an answer, and gives the mark after which the transition goes on.
func (h *remoteHost) answer(request answerRequest) (mark, error) {
	h.lock.Lock()
	p := h.pending
	h.lock.Unlock()
	if p != nil && p.id == request.Question {
		given := attempt{request, make(chan verdict, 1)}
		select {
		case p.attempts <- given:
			v := <-given.verdict
			return v.from, v.err
		case <-p.over:
		}
	}
	return mark{}, status(connect.CodeFailedPrecondition,
		"question %d does not wait: it has been answered, or its %v have passed, or it has not been asked", request.Question, h.limit)
}

func (a *asking) member(union protoreflect.Name) fieldInfo {
	return a.members[member{union: union, process: a.Instance.Process(), words: names.Key(a.Text)}]
}

func (a *asking) argument(field fieldInfo) reflect.Value {
	return reflect.ValueOf(a.arguments[a.ties[field].Index]).Elem()
}

func (a *asking) describe(id uint64) (q question, err error) {
	i := a.Instance
	if a.data, err = a.dataOf(i); err != nil {
		return q, err
	}
	q = question{ID: id, Kind: a.kind, Text: a.Text, Instance: a.roster.name(i.PId()), State: i.Process().StateName(i.State()),
		Answers: a.Values, Data: a.data}
	if field := a.member("Arguments"); field != nil && a.arguments != nil {
		q.Arguments = a.newMessage("Arguments")
		err = within("arguments", a.encodeEach(q.Arguments.Mutable(field).Message(), a.argument))
	}
	return q, err
}

// accept changes nothing unless the whole answer is good.
func (a *asking) accept(given answerRequest) (answer string, err error) {
	// A native type's own parser runs here, and the client must have its verdict.
	defer func() {
		if panicked := recover(); panicked != nil {
			err = fmt.Errorf("reading the answer: panic: %v", panicked)
		}
	}()
	if answer, err = a.word(given.Answer); err != nil {
		return "", within("answer", err)
	}
	changes, err := a.results(given.Results)
	if err != nil {
		return "", within("results", err)
	}
	if given.Data != nil {
		if a.kind != kindTask {
			return "", errors.New("data: only a task may change it")
		}
		changed, err := a.changedData(a.Instance, a.data, given.Data)
		if err != nil {
			return "", within("data", err)
		}
		changes = append(changes, change{variables(a.Instance.Machine()), changed})
	}
	for _, c := range changes {
		c.place.Set(c.value)
	}
	return answer, nil
}

type change struct{ place, value reflect.Value }

// word gives an answer as the question spells it.
func (a *asking) word(given string) (string, error) {
	switch {
	case a.kind == kindTask || a.kind == kindProcedure:
		if given != "" {
			return "", fmt.Errorf("%q is no decision, and takes none", a.Text)
		}
		return "", nil
	case a.Values == nil:
		if _, err := strconv.Atoi(given); err != nil {
			return "", fmt.Errorf("%q takes a whole number, not %.80q", a.Text, given)
		}
		return given, nil
	case slices.Contains(a.Values, given):
		return given, nil
	}
	spellings := []string{given, map[string]string{"yes": "true", "no": "false"}[strings.ToLower(given)]}
	for _, spelling := range spellings {
		if n := slices.IndexFunc(a.Values, func(value string) bool { return names.Equal(value, spelling) }); n >= 0 {
			return a.Values[n], nil
		}
	}
	return "", fmt.Errorf("%q takes one of %s; not %.80q", a.Text, strings.Join(a.Values, ", "), given)
}

func (a *asking) results(given message) (changes []change, err error) {
	var field fieldInfo
	if a.kind == kindProcedure {
		field = a.member("Results")
	}
	switch {
	case given == nil && field == nil:
		return nil, nil
	case given == nil:
		return nil, fmt.Errorf("give %s", field.Name())
	}
	m, err := unwrap(given, field)
	if err != nil {
		return nil, err
	}
	err = a.decodeEach(m, func(f fieldInfo) reflect.Value {
		place := a.argument(f)
		changes = append(changes, change{place, reflect.New(place.Type()).Elem()})
		return changes[len(changes)-1].value
	})
	return changes, err
}
