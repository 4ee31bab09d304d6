package gocommand

import (
	"os"
	"path/filepath"
	"testing"
)

func TestSettingsFromGoEnvWAreMadeToServeThisMachine(t *testing.T) {
	dir := t.TempDir()
	settings := filepath.Join(dir, "env")
	if err := os.WriteFile(settings, []byte("GOOS=plan9\nGOARCH=arm\nGOFLAGS=-json --cover\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	for name, value := range map[string]string{"GOENV": settings, "GOFLAGS": "", "GOOS": "", "GOARCH": "", "HOME": "", "GOPATH": "", "GOMODCACHE": ""} {
		t.Setenv(name, value)
	}
	setup, err := Ask(t.Context(), dir)
	if err != nil {
		t.Fatal(err)
	}
	if setup.Target != "GOOS=plan9 GOARCH=arm" || setup.ModCache == "" {
		t.Errorf("the target is %q, and the module cache %q", setup.Target, setup.ModCache)
	}
	host, _ := setup.Run(t.Context(), "env", "GOHOSTOS", "GOHOSTARCH")
	if got, err := setup.Run(t.Context(), "env", "GOOS", "GOARCH", "GOFLAGS"); got != host || err != nil {
		t.Errorf("got %q, %v; want %q and no flags", got, err, host)
	}
}

func TestFlagsKeepTheirQuotes(t *testing.T) {
	flags := parseFlags(`-tags=a -x '-ldflags=-X "p.V=1 2"' --tags=b,c "-gcflags=-N -l"`)
	if got := flags.String(); got != ` -tags=a '-ldflags=-X "p.V=1 2"' --tags=b,c "-gcflags=-N -l" ` || flags.Value("tags") != "b,c" {
		t.Errorf("got %q", got)
	}
}
