package database

import (
	"compress/gzip"
	"io"
	"os"
	"testing"
)

// The release f5377a0 wrote this very file, with its own bbolt. It is never made again.
func TestAReleasedDatabaseOpensWhole(t *testing.T) {
	packed, err := os.Open("testdata/f5377a0.db.gz")
	check(t, err)
	defer packed.Close()
	reader, err := gzip.NewReader(packed)
	check(t, err)
	data, err := io.ReadAll(reader)
	check(t, err)
	path := newPath(t)
	check(t, os.WriteFile(path, data, 0o600))

	db := open(t, path)
	expectEntries(t, db.PC(), version1PC)
	expectEntries(t, db.PPC(), version1PPC)
	expectEntries(t, db.Names(), version1Names)
}
