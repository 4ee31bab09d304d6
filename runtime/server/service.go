package server

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"sync"
	"time"

	"connectrpc.com/connect"
	"google.golang.org/protobuf/encoding/protojson"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"
	"google.golang.org/protobuf/types/dynamicpb"
)

// limits bound what clients can cost.
type limits struct {
	sessions         int // for each credential
	instances, queue int
	buffer, message  int // in bytes
	idle, answer     time.Duration
}

const (
	// mostCalls may be in progress in one session. Answer and Close have as many again, since they end waits.
	mostCalls = 64
	// deepest bounds the nesting of a request.
	deepest = 200
)

// service has the sessions.
type service struct {
	converter // with no roster
	limits    limits
	life      context.Context

	lock     sync.Mutex
	sessions map[string]*session
	owned    map[string]int
}

func newService(life context.Context, c *catalog, l limits) *service {
	return &service{converter: converter{catalog: c}, limits: l, life: life, sessions: map[string]*session{}, owned: map[string]int{}}
}

func (v *service) handler() http.Handler {
	mux := http.NewServeMux()
	unary(v, mux, "Open", v.open)
	unary(v, mux, "Create", inSession(v, mostCalls, (*session).create))
	unary(v, mux, "Send", inSession(v, mostCalls, (*session).send))
	unary(v, mux, "Advance", inSession(v, mostCalls, (*session).advance))
	unary(v, mux, "Answer", inSession(v, 2*mostCalls, (*session).answer))
	unary(v, mux, "Read", inSession(v, mostCalls, (*session).readEvents))
	unary(v, mux, "Inspect", inSession(v, mostCalls, (*session).inspect))
	unary(v, mux, "Snapshot", inSession(v, mostCalls, (*session).takeSnapshot))
	unary(v, mux, "Close", inSession(v, 2*mostCalls, (*session).close))
	method, path, options := v.route("Watch")
	mux.Handle(path, connect.NewServerStreamHandlerSimple(path, func(ctx context.Context, in *incoming, stream *connect.ServerStream[outgoing]) error {
		_, err := inSession(v, mostCalls, func(s *session, ctx context.Context, m message) (struct{}, error) {
			return struct{}{}, s.watch(ctx, m, func(e encoded) error { return stream.Send(&outgoing{method.Output(), e}) })
		})(ctx, in.message)
		return err
	}, options...))
	return mux
}

func (v *service) route(name protoreflect.Name) (method protoreflect.MethodDescriptor, path string, options []connect.HandlerOption) {
	method = v.file.Services().Get(0).Methods().ByName(name)
	return method, fmt.Sprintf("/%s/%s", method.Parent().FullName(), name), []connect.HandlerOption{
		connect.WithReadMaxBytes(v.limits.message),
		connect.WithCompressMinBytes(4 << 10),
		connect.WithCodec(codec{"proto", method.Input()}),
		connect.WithCodec(codec{"json", method.Input()}),
		connect.WithCodec(codec{"json; charset=utf-8", method.Input()}),
	}
}

func unary[R any](v *service, mux *http.ServeMux, name protoreflect.Name, do func(context.Context, message) (R, error)) {
	method, path, options := v.route(name)
	mux.Handle(path, connect.NewUnaryHandlerSimple(path, func(ctx context.Context, in *incoming) (*outgoing, error) {
		result, err := do(ctx, in.message)
		if err != nil {
			return nil, err
		}
		wire, err := v.write(method.Output().Name(), result)
		return &outgoing{method.Output(), wire}, err
	}, options...))
}

// inSession finds the session that a request names. The call's context ends with that too.
func inSession[R any](v *service, most int, do func(*session, context.Context, message) (R, error)) func(context.Context, message) (R, error) {
	return func(ctx context.Context, m message) (result R, err error) {
		id := m.Get(m.Descriptor().Fields().ByName("session")).String()
		if id == "" {
			return result, invalid("session is left out; give the one in the reply to Open")
		}
		v.lock.Lock()
		s := v.sessions[id]
		v.lock.Unlock()
		if s == nil || s.owner != ownerOf(ctx) || s.life.Err() != nil {
			return result, status(connect.CodeNotFound, "there is no session %.40q; one ends with Close, or after %v without a call", id, v.limits.idle)
		}
		leave, err := s.enter(most)
		if err != nil {
			return result, err
		}
		defer leave()
		ctx, cancel := context.WithCancel(ctx)
		defer cancel()
		defer context.AfterFunc(s.life, cancel)()
		if result, err = do(s, ctx, m); errors.Is(err, context.Canceled) && s.life.Err() != nil {
			err = context.Cause(s.life)
		}
		return result, err
	}
}

func (v *service) open(ctx context.Context, m message) (r reply, err error) {
	var options openRequest
	if err := v.read(m, &options); err != nil {
		return r, err
	}
	if options.AnswerWithin < 0 || options.AnswerWithin > v.limits.answer {
		return r, invalid("answer_within: %v is not between 0s and the server's %v", options.AnswerWithin, v.limits.answer)
	}
	s, err := v.admit(ownerOf(ctx), options)
	if err != nil {
		return r, err
	}
	leave, _ := s.enter(mostCalls)
	defer leave()
	if err = s.prepare(); err == nil {
		from := mark{asked: s.host.next()}
		if s.driver != nil {
			go s.followWallClock()
		}
		r, err = s.run(ctx, &from, nothing)
	}
	if err != nil {
		s.end(err)
	}
	return r, err
}

func (v *service) admit(owner string, options openRequest) (*session, error) {
	v.lock.Lock()
	defer v.lock.Unlock()
	for id, s := range v.sessions {
		if s.life.Err() != nil {
			v.forget(id)
		}
	}
	if v.owned[owner] >= v.limits.sessions {
		return nil, status(connect.CodeResourceExhausted, "%d sessions are open, which is the limit; Close one", v.owned[owner])
	}
	s := newSession(v.life, v.catalog, v.limits, owner, options)
	v.sessions[s.id] = s
	v.owned[owner]++
	context.AfterFunc(s.life, func() {
		v.lock.Lock()
		defer v.lock.Unlock()
		v.forget(s.id)
	})
	return s, nil
}

func (v *service) forget(id string) {
	if s := v.sessions[id]; s != nil {
		delete(v.sessions, id)
		if v.owned[s.owner]--; v.owned[s.owner] == 0 {
			delete(v.owned, s.owner)
		}
	}
}

type (
	incoming struct{ message message }
	outgoing struct {
		kind protoreflect.MessageDescriptor
		wire encoded
	}
)

// codec stands in for connect's own, which pass over a JSON key that they do not know.
type codec struct {
	name    string
	request protoreflect.MessageDescriptor
}

func (c codec) Name() string { return c.name }

func (c codec) Unmarshal(data []byte, into any) error {
	m := dynamicpb.NewMessage(c.request)
	into.(*incoming).message = m
	if c.name == "proto" {
		return proto.UnmarshalOptions{RecursionLimit: deepest}.Unmarshal(data, m)
	}
	return protojson.UnmarshalOptions{RecursionLimit: deepest}.Unmarshal(data, m)
}

func (c codec) Marshal(value any) ([]byte, error) {
	out, ours := value.(*outgoing)
	switch {
	case !ours && c.name == "proto": // gRPC's status
		return proto.Marshal(value.(proto.Message))
	case !ours:
		return protojson.Marshal(value.(proto.Message))
	case c.name == "proto":
		return out.wire, nil
	}
	m := dynamicpb.NewMessage(out.kind)
	if err := proto.Unmarshal(out.wire, m); err != nil {
		return nil, err
	}
	return protojson.MarshalOptions{UseProtoNames: true, EmitDefaultValues: true}.Marshal(m)
}
