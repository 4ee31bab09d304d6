package server_test

import (
	"crypto/ed25519"
	"crypto/rand"
	"crypto/tls"
	"crypto/x509"
	"encoding/pem"
	"errors"
	"net"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

func write(t *testing.T, content []byte) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "file")
	if err := os.WriteFile(path, content, 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// certificate gives the files of one that is its own authority.
func certificate(t *testing.T) (cert, key string, pair tls.Certificate) {
	public, private, _ := ed25519.GenerateKey(nil)
	template := &x509.Certificate{NotAfter: time.Now().Add(time.Hour), IPAddresses: []net.IP{{127, 0, 0, 1}}}
	der, certErr := x509.CreateCertificate(rand.Reader, template, template, public, private)
	pkcs8, keyErr := x509.MarshalPKCS8PrivateKey(private)
	cert = write(t, pem.EncodeToMemory(&pem.Block{Type: "CERTIFICATE", Bytes: der}))
	key = write(t, pem.EncodeToMemory(&pem.Block{Type: "PRIVATE KEY", Bytes: pkcs8}))
	pair, err := tls.LoadX509KeyPair(cert, key)
	if err = errors.Join(certErr, keyErr, err); err != nil {
		t.Fatal(err)
	}
	return cert, key, pair
}

func TestTLSAndCredentials(t *testing.T) {
	const first, second = "the-first-clients-token", "the-second-clients-token"
	cert, key, own := certificate(t)
	authority, _, clients := certificate(t)
	c := start(t, kindsServer, "--tls-cert", cert, "--tls-key", key, "--client-ca", authority, "--sessions", "1",
		"--tokens", write(t, []byte("# two\n"+first+"\n"+second+"\n")))
	config := &tls.Config{RootCAs: x509.NewCertPool()}
	config.RootCAs.AddCert(own.Leaf)
	c.url, c.http.Transport.(*http.Transport).TLSClientConfig, c.token = "https://"+c.address, config, first
	if _, err := c.post(t.Context(), "Open", "application/json", []byte("{}")); err == nil {
		t.Error("a client with no certificate got in")
	}
	config.Certificates = []tls.Certificate{clients}
	for _, c.token = range []string{"", "# two", first + "x"} {
		c.refuses("Open", "", "unauthenticated", "Bearer")
	}
	c.token = first
	mine := c.open("", "Mirror")
	c.refuses("Open", "", "resource_exhausted", "limit")
	c.token, mine.token = second, second
	c.open("")
	mine.refuses("Inspect", "", "not_found", "no session")
}

func TestWithoutCredentialsOnlyLoopbacksNamesAreAnswered(t *testing.T) {
	c := start(t, kindsServer)
	c.host = "page.example"
	c.refuses("Open", "", "permission_denied", "page.example")
}

func TestASocketIsPrivateAndIsTakenOverOnlyFromTheDead(t *testing.T) {
	path := filepath.Join(scratch, "socket")
	first := start(t, kindsServer, "--listen", "unix:"+path)
	if info, err := os.Stat(path); err != nil || info.Mode().Perm() != 0o600 {
		t.Errorf("the socket is %v, %v", info, err)
	}
	for _, taken := range []string{path, write(t, nil)} {
		out, err := exec.CommandContext(t.Context(), built(t, kindsServer), "--listen", "unix:"+taken).CombinedOutput()
		if err == nil || !strings.Contains(string(out), "in use") {
			t.Errorf("a server on %s gave %v: %s", taken, err, out)
		}
	}
	first.open("")
	first.process.Kill()
	eventually(t, "the first server ended", func() bool {
		conn, err := net.Dial("unix", path)
		return err != nil || conn.Close() != nil
	})
	start(t, kindsServer, "--listen", "unix:"+path).open("")
}
