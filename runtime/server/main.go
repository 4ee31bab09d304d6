package server

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net/http"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"

	"connectrpc.com/connect"
)

type settings struct {
	access
	limits
	stall      time.Duration
	printProto bool
}

func (s *settings) define(flags *flag.FlagSet) {
	flags.StringVar(&s.address, "listen", "127.0.0.1:50051", "the `address`: HOST:PORT, with port 0 for any, or unix:PATH")
	flags.StringVar(&s.cert, "tls-cert", "", "the server's certificate, a PEM `file`")
	flags.StringVar(&s.key, "tls-key", "", "its key, a PEM `file`")
	flags.StringVar(&s.clientCA, "client-ca", "", "take only clients with a certificate from an authority in this PEM `file`")
	flags.StringVar(&s.tokenFile, "tokens", "", "take only calls with a bearer token from this `file`, which has one on each line")
	flags.IntVar(&s.sessions, "sessions", 64, "the most that are open, for each credential")
	flags.IntVar(&s.instances, "instances", 100_000, "the most in a session")
	flags.IntVar(&s.queue, "queue", 4096, "the most signals that wait for one instance")
	flags.IntVar(&s.buffer, "buffer", 8<<20, "the `bytes` of events that a session keeps")
	flags.IntVar(&s.message, "message", 16<<20, "the most `bytes` in a request, or in the reply to Inspect")
	flags.DurationVar(&s.idle, "idle", 10*time.Minute, "end a session that has had no call for so long")
	flags.DurationVar(&s.answer, "answer-within", 30*time.Second, "the longest that a question waits")
	flags.DurationVar(&s.stall, "stall", 30*time.Second, "drop a call whose client neither reads nor writes for so long")
	flags.BoolVar(&s.printProto, "proto", false, "print the .proto file and end")
}

func (s *settings) check(flags *flag.FlagSet) (err error) {
	if flags.NArg() > 0 {
		return fmt.Errorf("it takes flags only, not %q", flags.Arg(0))
	}
	flags.Visit(func(f *flag.Flag) {
		value := f.Value.(flag.Getter).Get()
		number, isNumber := value.(int)
		if span, isSpan := value.(time.Duration); isNumber && number <= 0 || isSpan && span <= 0 {
			err = fmt.Errorf("--%s must be above 0", f.Name)
		}
	})
	return errors.Join(err, s.access.check())
}

// Main is the program. It serves the first model until it gets SIGINT or SIGTERM.
func Main(models ...Model) {
	name := filepath.Base(os.Args[0])
	var s settings
	flags := flag.NewFlagSet(name, flag.ExitOnError)
	flags.Usage = func() {
		fmt.Fprintf(flags.Output(), "%s runs the SDL package %s for clients, over gRPC and JSON.\n\nFlags:\n", name, models[0].Package.Path)
		flags.PrintDefaults()
	}
	s.define(flags)
	flags.Parse(os.Args[1:])
	if err := s.check(flags); err != nil {
		fmt.Fprintf(os.Stderr, "%s: %v\n", name, err)
		os.Exit(2)
	}
	if s.printProto {
		fmt.Print(models[0].Proto)
		return
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	defer stop()
	if err := s.serve(ctx, models[0]); err != nil {
		fmt.Fprintf(os.Stderr, "%s: %v\n", name, err)
		os.Exit(1)
	}
}

func (s *settings) serve(ctx context.Context, model Model) error {
	c, err := newCatalog(model)
	if err != nil {
		return err
	}
	secure, err := s.load()
	if err != nil {
		return err
	}
	listener, err := s.listen()
	if err != nil {
		return err
	}
	life, end := context.WithCancelCause(context.Background())
	defer end(nil)
	server := &http.Server{
		Handler:     patience(s.stall, s.guard(newService(life, c, s.limits).handler())),
		TLSConfig:   secure,
		ReadTimeout: s.stall, IdleTimeout: s.idle, MaxHeaderBytes: 64 << 10,
		Protocols: new(http.Protocols),
		HTTP2:     &http.HTTP2Config{SendPingTimeout: s.stall, WriteByteTimeout: s.stall},
	}
	server.Protocols.SetHTTP1(true)
	server.Protocols.SetHTTP2(true)
	server.Protocols.SetUnencryptedHTTP2(secure == nil)
	failed := make(chan error, 1)
	go func() {
		if secure != nil {
			failed <- server.ServeTLS(listener, "", "")
		} else {
			failed <- server.Serve(listener)
		}
	}()
	address := listener.Addr().String()
	if _, ok := s.socket(); ok {
		address = s.address
	}
	fmt.Println("listening on", address)
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	end(status(connect.CodeUnavailable, "the server is stopping"))
	grace, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	if server.Shutdown(grace) != nil {
		return server.Close()
	}
	return nil
}

// patience limits each write, where the server's own limit would end a stream that is only quiet.
func patience(limit time.Duration, next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		next.ServeHTTP(&patientWriter{w, http.NewResponseController(w), limit}, r)
	})
}

type patientWriter struct {
	http.ResponseWriter
	control *http.ResponseController
	limit   time.Duration
}

func (w *patientWriter) Write(data []byte) (int, error) {
	defer w.limited()()
	return w.ResponseWriter.Write(data)
}

func (w *patientWriter) Flush() {
	defer w.limited()()
	w.control.Flush()
}

func (w *patientWriter) Unwrap() http.ResponseWriter { return w.ResponseWriter }

func (w *patientWriter) limited() (lift func()) {
	w.control.SetWriteDeadline(time.Now().Add(w.limit))
	return func() { w.control.SetWriteDeadline(time.Time{}) }
}
