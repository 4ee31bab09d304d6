package database

import (
	"bytes"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.etcd.io/bbolt"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/storetest"
	"example.com/sdlgen/fe/tpi"
	"example.com/sdlgen/runtime"
)

var north = ss.NewMNI(262, 1)

func check(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func open(t *testing.T, path string) *DB {
	t.Helper()
	db, err := Open(path, north)
	check(t, err)
	t.Cleanup(func() { db.Close() })
	return db
}

func newPath(t *testing.T) string { return filepath.Join(t.TempDir(), "north.db") }

// The contract tests know neither service's range, so their store of definitions checks none.
func subject[S any](t *testing.T, store func(*DB) S) storetest.Subject[S] {
	path := newPath(t)
	var db *DB
	reopen := func() (S, error) {
		db = newDB()
		db.pc.check = func(priority.Profile) error { return nil }
		err := db.open(path, north)
		t.Cleanup(func() { db.Close() })
		return store(db), err
	}
	first, err := reopen()
	check(t, err)
	return storetest.Subject[S]{
		Store: first,
		Reopen: func() (S, error) {
			db.Commit()
			db.Close()
			return reopen()
		},
		Break: func() error {
			err := errors.Join(db.Commit(), db.Close())
			if db.Commit() == nil {
				return errors.New("a closed file took a commit")
			}
			return err
		},
	}
}

func TestTheStoresKeepTheirContracts(t *testing.T) {
	check(t, storetest.Definitions(subject(t, (*DB).PC)))
	check(t, storetest.Names(subject(t, (*DB).Names)))
}

// What testdata/version1.txt means.
var (
	version1PC = map[ss.Identity]priority.Profile{
		ss.TSI(262, 1, 101): {
			Speech:  runtime.Some(priority.Levels{High: 8, Low: 3}),
			Data:    runtime.Some(priority.Levels{High: 5, Low: 5, NonMember: runtime.Some(2)}),
			Deliver: true,
		},
	}
	version1PPC = map[ss.Identity]priority.Profile{
		ss.TSI(262, 1, 101): {Speech: runtime.Some(priority.Levels{High: 14}), Deliver: true, Acknowledge: true, Undelivered: true},
		ss.TSI(262, 1, 102): {Withdrawn: true},
		ss.TSI(262, 1, 900): {Data: runtime.Some(priority.Levels{High: 13, NonMember: runtime.Some(0)})},
	}
	version1Names = map[ss.Identity]tpi.Record{
		ss.TSI(262, 1, 101): {Name: ss.NewName("Bjørn"), State: tpi.ActivationState{
			Speech: tpi.ServiceState{Subscribed: true, Activated: true, Name: true},
			Data:   tpi.ServiceState{Subscribed: true, Priority: true},
		}},
		ss.TSI(262, 1, 102): {Name: ss.NewName("Пожарный")},
		ss.TSI(262, 2, 201): {Name: ss.Name{Scheme: 100, Raw: "00101"}, CLIR: true},
	}
)

func version1(t *testing.T) []string {
	text, err := os.ReadFile("testdata/version1.txt")
	check(t, err)
	lines := strings.FieldsFunc(string(text), func(r rune) bool { return r == '\n' || r == '\r' })
	return slices.DeleteFunc(lines, func(line string) bool { return strings.HasPrefix(line, "#") })
}

// writeRaw makes a file from lines of bucket, key and value, with bbolt alone. A later line wins.
func writeRaw(t *testing.T, lines ...string) string {
	path := newPath(t)
	file, err := bbolt.Open(path, 0o600, nil)
	check(t, err)
	check(t, file.Update(func(tx *bbolt.Tx) error {
		for _, line := range lines {
			words := strings.SplitN(line, " ", 3)
			bucket, err := tx.CreateBucketIfNotExists([]byte(words[0]))
			check(t, err)
			check(t, bucket.Put([]byte(words[1]), []byte(words[2])))
		}
		return nil
	}))
	check(t, file.Close())
	return path
}

func readRaw(t *testing.T, db *DB) (lines []string) {
	check(t, db.file.View(func(tx *bbolt.Tx) error {
		return tx.ForEach(func(name []byte, bucket *bbolt.Bucket) error {
			if Bucket(name) == sumsBucket {
				return nil
			}
			return bucket.ForEach(func(key, value []byte) error {
				lines = append(lines, fmt.Sprintf("%s %s %s", name, key, value))
				return nil
			})
		})
	}))
	return lines
}

func expectEntries[V comparable](t *testing.T, store memory[V], entries map[ss.Identity]V) {
	t.Helper()
	for id, want := range entries {
		if got, err := store.Load(id); got != want || err != nil {
			t.Errorf("%v is %+v (%v), want %+v", id, got, err, want)
		}
	}
}

func TestVersion1IsRead(t *testing.T) {
	db := open(t, writeRaw(t, version1(t)...))
	expectEntries(t, db.PC(), version1PC)
	expectEntries(t, db.PPC(), version1PPC)
	expectEntries(t, db.Names(), version1Names)
	if got, err := db.Names().Named("Bjørn"); err != nil || !slices.Equal(got, []ss.Identity{ss.TSI(262, 1, 101)}) {
		t.Errorf("Bjørn is %v (%v)", got, err)
	}
}

func TestVersion1IsWritten(t *testing.T) {
	db := open(t, newPath(t))
	check(t, db.PC().Save(version1PC))
	check(t, db.PPC().Save(version1PPC))
	check(t, db.Names().Save(version1Names))
	check(t, db.Commit())
	if got, want := readRaw(t, db), version1(t); !slices.Equal(got, want) {
		t.Errorf("the file holds\n%s\nwant\n%s", strings.Join(got, "\n"), strings.Join(want, "\n"))
	}
}

func TestOneBadEntryUndoesTheWholeSave(t *testing.T) {
	db := open(t, writeRaw(t, version1(t)...))
	request := map[ss.Identity]priority.Profile{7: {Withdrawn: true}}
	for ssi := range 200 {
		request[ss.TSI(262, 1, ssi)] = priority.Profile{Deliver: true}
	}
	if err := db.PPC().Save(request); err == nil {
		t.Fatal("a short identity was stored")
	}
	check(t, db.Commit())
	expectEntries(t, db.PPC(), version1PPC)
	if got := readRaw(t, db); !slices.Equal(got, version1(t)) {
		t.Errorf("the file holds %q", got)
	}
}

func TestARefusedFileIsLeftAsItWas(t *testing.T) {
	with := func(lines ...string) string { return writeRaw(t, append(version1(t), lines...)...) }
	edited := func(edit func([]byte) []byte) string {
		path := with()
		data, err := os.ReadFile(path)
		check(t, err)
		check(t, os.WriteFile(path, edit(data), 0o600))
		return path
	}
	inUse := with()
	open(t, inUse)
	twoPages := 2 * os.Getpagesize()
	for _, c := range []struct{ path, want string }{
		{with("meta version 2", "pc ? ?"), "it has format version 2, and this program reads up to version 1; use a newer swmi"},
		{with("meta version one"), `it is damaged: its version is "one"`},
		{with("meta mni 262-2"), "it belongs to the SwMI 262-2, and this is 262-1"},
		{with("ppc 101 {}"), `it is damaged: bucket ppc: the key "101" is not MCC-MNC-SSI`},
		{with("tpi 262-1-5 {"), "it is damaged: bucket tpi: the entry of 262-1-5: "},
		{with(`pc 262-1-5 {"speech":{"high":14}}`), "the entry of 262-1-5: high is 14, and not in 0..11"},
		{with(`pc 262-1-5 {"data":{"high":3,"low":4}}`), "low is 4, and not in 0..3"},
		{with(`ppc 262-1-5 {"speech":{"high":5}}`), "high is 5, and not in 12..15"},
		{with(`ppc 262-1-5 {"speech":{"high":12,"non_member":-1}}`), "non_member is -1"},
		{with(`ppc 262-1-5 {"spaech":{"high":12}}`), `unknown field "spaech"`},
		{with(`ppc 262-1-5 null`), "it is not one JSON object"},
		{with(`tpi 262-1-5 {"name":"far more than fifteen characters","scheme":1}`), "more than 15 characters"},
		{with(`tpi 262-1-5 {"raw":"012"}`), "raw is not 0s and 1s"},
		{with(`tpi 262-1-5 {"raw":"01","scheme":128}`), "scheme is 128"},
		{withoutFreelist(t), "it is the bbolt file of another program"},
		{writeRaw(t, version1(t)[:4]...), "it is damaged: there is no bucket ppc"},
		{writeRaw(t, "users alice secret"), "it is the bbolt file of another program"},
		{edited(func([]byte) []byte { return []byte("a shopping list\n") }), "it is no bbolt file, or is damaged"},
		{edited(func(data []byte) []byte { return data[:twoPages] }), "damaged"},
		{edited(func(data []byte) []byte { clear(data[twoPages:]); return data }), "damaged"},
		{inUse, "another process has it open"},
	} {
		before, err := os.ReadFile(c.path)
		check(t, err)
		if _, err := Open(c.path, north); err == nil || !strings.Contains(err.Error(), c.want) || !strings.Contains(err.Error(), c.path) {
			t.Errorf("got %v, want the path and %q", err, c.want)
		}
		if after, err := os.ReadFile(c.path); err != nil || !bytes.Equal(before, after) {
			t.Errorf("%s: the file has changed (%v)", c.want, err)
		}
	}
}

func TestAFileFromAnInterruptedFirstStartIsCompleted(t *testing.T) {
	if got := readRaw(t, open(t, writeRaw(t))); !slices.Equal(got, version1(t)[:3]) {
		t.Errorf("the file holds %q", got)
	}
}

// withoutFreelist makes a file to which bbolt adds one as soon as it is opened for writing.
func withoutFreelist(t *testing.T) string {
	path := newPath(t)
	file, err := bbolt.Open(path, 0o600, &bbolt.Options{NoFreelistSync: true})
	check(t, err)
	check(t, file.Update(func(tx *bbolt.Tx) error {
		_, err := tx.CreateBucket([]byte("users"))
		return err
	}))
	check(t, file.Close())
	return path
}

func TestAFlippedBitIsFoundOrHarmless(t *testing.T) {
	path := newPath(t)
	db := open(t, path)
	many := maps.Clone(version1PC) // enough for a page of branches
	for ssi := 1000; ssi < 1090; ssi++ {
		many[ss.TSI(262, 1, ssi)] = priority.Profile{Speech: runtime.Some(priority.Levels{High: 1 + ssi%11})}
	}
	db.Put(Log, "1", bytes.Repeat([]byte("input"), 10))
	check(t, errors.Join(db.PC().Save(many), db.Names().Save(version1Names), db.Commit()))
	check(t, errors.Join(db.PPC().Save(version1PPC), db.Commit(), db.Close()))
	good, err := os.ReadFile(path)
	check(t, err)
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	check(t, err)
	defer file.Close()

	refused, suspected := 0, 0
	for at, b := range good[:len(bytes.TrimRight(good, "\x00"))] {
		// All of the start of a page, where its structure is, and a sample of the rest.
		if size := os.Getpagesize(); (at%size >= 80 || at%size >= 24 && at >= 2*size) && (b == 0 || at%17 != 0) {
			continue
		}
		_, err := file.WriteAt([]byte{b ^ 1<<(at%8)}, int64(at))
		check(t, err)
		db := newDB()
		if owner, err := db.inspect(path); err != nil || owner != north.String() {
			refused++
			if owner == "" && err == nil {
				t.Fatalf("a flip in byte %d makes the file look new", at)
			}
		} else if expectEntries(t, db.PC(), many); !t.Failed() {
			expectEntries(t, db.PPC(), version1PPC)
			expectEntries(t, db.Names(), version1Names)
			if db.Suspect() != nil {
				suspected++
			} else if db.sums[Log] != checksum([]byte("1"), bytes.Repeat([]byte("input"), 10)) {
				t.Error("the log has changed")
			}
		}
		if t.Failed() {
			t.Fatalf("after a flip in byte %d", at)
		}
		_, err = file.WriteAt([]byte{b}, int64(at))
		check(t, err)
	}
	if refused < 200 || suspected == 0 {
		t.Errorf("%d flips were refused, and %d put the calls in doubt", refused, suspected)
	}
}
