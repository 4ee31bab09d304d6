// Package trust holds a daemon's certificate and the authority that it accepts others' from.
package trust

import (
	"crypto/tls"
	"crypto/x509"
	"fmt"
	"os"
	"sync/atomic"
)

// Files names PEM files. With CA alone, a daemon checks its NATS server and shows nothing itself.
type Files struct{ Cert, Key, CA string }

// Material is what the files held when they were read.
type Material struct {
	Certificate tls.Certificate
	Authority   *x509.CertPool
}

// Read reads the files.
func (f Files) Read() (*Material, error) {
	text, err := os.ReadFile(f.CA)
	if err != nil {
		return nil, fmt.Errorf("-tls-ca: %w", err)
	}
	m := &Material{Authority: x509.NewCertPool()}
	if !m.Authority.AppendCertsFromPEM(text) {
		return nil, fmt.Errorf("-tls-ca: %s holds no certificate in PEM", f.CA)
	}
	if f.Cert == "" {
		return m, nil
	}
	if m.Certificate, err = tls.LoadX509KeyPair(f.Cert, f.Key); err != nil {
		return nil, fmt.Errorf("-tls-cert %s and -tls-key %s: %w", f.Cert, f.Key, err)
	}
	return m, nil
}

// CheckName accepts no certificate, or one of the SwMI with this name.
func (m *Material) CheckName(name string) error {
	if leaf := m.Certificate.Leaf; leaf != nil && leaf.VerifyHostname(name) != nil {
		return fmt.Errorf("-tls-cert has the DNS names %q, and needs %q", leaf.DNSNames, name)
	}
	return nil
}

// Store gives each new connection the Material that was stored last.
type Store struct{ atomic.Pointer[Material] }

// NewStore makes a Store.
func NewStore(m *Material) *Store {
	s := &Store{}
	s.Store(m)
	return s
}

// Identifies reports whether there is a certificate to show. A nil Store has none.
func (s *Store) Identifies() bool { return s != nil && s.Load().Certificate.Leaf != nil }

// Server gives the settings of a listener that admits only clients with a certificate from the authority.
func (s *Store) Server() *tls.Config {
	current := func(*tls.ClientHelloInfo) (*tls.Config, error) {
		m := s.Load()
		return &tls.Config{Certificates: []tls.Certificate{m.Certificate}, ClientCAs: m.Authority, ClientAuth: tls.RequireAndVerifyClientCert}, nil
	}
	return &tls.Config{ClientAuth: tls.RequireAndVerifyClientCert, GetConfigForClient: current}
}
