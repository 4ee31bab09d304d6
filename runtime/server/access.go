package server

import (
	"context"
	"crypto/sha256"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/netip"
	"os"
	"strings"
	"syscall"
	"time"

	"connectrpc.com/connect"
)

const shortestToken = 16

// access says where the server listens, and who may call it.
type access struct {
	address                        string
	cert, key, clientCA, tokenFile string

	tokens map[[sha256.Size]byte]bool // the look-up of a sum tells nothing by its time
}

func (a *access) socket() (path string, ok bool) { return strings.CutPrefix(a.address, "unix:") }

func (a *access) hasCredentials() bool { return a.clientCA != "" || a.tokenFile != "" }

// isLoopback asks no resolver, whose answer could change.
func isLoopback(host string) bool {
	ip, err := netip.ParseAddr(host)
	return strings.EqualFold(host, "localhost") || err == nil && ip.Unmap().IsLoopback()
}

func (a *access) check() error {
	if (a.cert == "") != (a.key == "") || a.clientCA != "" && a.cert == "" {
		return errors.New("TLS takes both --tls-cert and --tls-key")
	}
	if path, ok := a.socket(); ok {
		if path == "" || path[0] == '@' {
			return errors.New("--listen: a Unix socket needs the path of a file, which guards it")
		}
		return nil
	}
	host, _, err := net.SplitHostPort(a.address)
	if err != nil {
		return fmt.Errorf("--listen takes HOST:PORT or unix:PATH, not %q", a.address)
	}
	if !isLoopback(host) && (a.cert == "" || !a.hasCredentials()) {
		return fmt.Errorf("%s is beyond loopback, which takes TLS (--tls-cert, --tls-key) and credentials (--tokens or --client-ca)", a.address)
	}
	return nil
}

// load reads the files. It gives no configuration if there is no TLS.
func (a *access) load() (*tls.Config, error) {
	if a.tokenFile != "" {
		text, err := os.ReadFile(a.tokenFile)
		if err != nil {
			return nil, fmt.Errorf("--tokens: %w", err)
		}
		a.tokens = map[[sha256.Size]byte]bool{}
		for n, line := range strings.Split(string(text), "\n") {
			switch token := strings.TrimSpace(line); {
			case token == "" || token[0] == '#':
			case len(token) < shortestToken:
				return nil, fmt.Errorf("%s:%d: a token has at least %d characters", a.tokenFile, n+1, shortestToken)
			default:
				a.tokens[sha256.Sum256([]byte(token))] = true
			}
		}
		if len(a.tokens) == 0 {
			return nil, fmt.Errorf("%s has no token", a.tokenFile)
		}
	}
	if a.cert == "" {
		return nil, nil
	}
	pair, err := tls.LoadX509KeyPair(a.cert, a.key)
	if err != nil {
		return nil, fmt.Errorf("--tls-cert and --tls-key: %w", err)
	}
	config := &tls.Config{Certificates: []tls.Certificate{pair}, MinVersion: tls.VersionTLS12}
	if a.clientCA != "" {
		text, err := os.ReadFile(a.clientCA)
		if err != nil {
			return nil, fmt.Errorf("--client-ca: %w", err)
		}
		config.ClientCAs, config.ClientAuth = x509.NewCertPool(), tls.RequireAndVerifyClientCert
		if !config.ClientCAs.AppendCertsFromPEM(text) {
			return nil, fmt.Errorf("%s has no certificate in PEM form", a.clientCA)
		}
	}
	return config, nil
}

func (a *access) listen() (net.Listener, error) {
	path, ok := a.socket()
	if !ok {
		address := a.address
		if host, port, _ := net.SplitHostPort(address); strings.EqualFold(host, "localhost") {
			address = net.JoinHostPort("127.0.0.1", port)
		}
		return net.Listen("tcp", address)
	}
	// A server that was killed has left its socket behind.
	if info, err := os.Lstat(path); err == nil && info.Mode().Type() == os.ModeSocket {
		if conn, err := net.DialTimeout("unix", path, time.Second); err == nil {
			conn.Close()
		} else if errors.Is(err, syscall.ECONNREFUSED) {
			os.Remove(path)
		}
	}
	defer privateFiles()()
	return net.Listen("unix", path)
}

type ownerKey struct{}

// ownerOf tells callers apart by their credentials. Without any, all are one.
func ownerOf(ctx context.Context) string {
	owner, _ := ctx.Value(ownerKey{}).(string)
	return owner
}

func (a *access) guard(next http.Handler) http.Handler {
	refusals := connect.NewErrorWriter()
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		owner, err := a.identify(r)
		if err != nil {
			refusals.Write(w, r, err)
			return
		}
		next.ServeHTTP(w, r.WithContext(context.WithValue(r.Context(), ownerKey{}, owner)))
	})
}

func (a *access) identify(r *http.Request) (owner string, err error) {
	if _, onSocket := a.socket(); !onSocket && !a.hasCredentials() {
		// A web page can reach loopback through a name of its own that it makes point there.
		host, _, err := net.SplitHostPort(r.Host)
		if err != nil {
			host = strings.Trim(r.Host, "[]")
		}
		if !isLoopback(host) {
			return "", status(connect.CodePermissionDenied, "without credentials the server answers only to localhost and its addresses, not to %.80q", host)
		}
	}
	if a.clientCA != "" {
		sum := sha256.Sum256(r.TLS.PeerCertificates[0].RawSubject)
		owner = string(sum[:])
	}
	if a.tokenFile != "" {
		scheme, token, _ := strings.Cut(r.Header.Get("Authorization"), " ")
		sum := sha256.Sum256([]byte(token))
		if !strings.EqualFold(scheme, "Bearer") || !a.tokens[sum] {
			return "", status(connect.CodeUnauthenticated, `send one of the server's tokens, as "authorization: Bearer TOKEN"`)
		}
		owner += string(sum[:])
	}
	return owner, nil
}
