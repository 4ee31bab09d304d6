// Package database keeps one SwMI's definitions, names and calls in a bbolt
// file, whose format docs/daemon.md describes.
//
// All of it is read at the start, so damage shows at once and a call set-up never
// waits for a read. Changes gather in memory until Commit writes them together.
package database

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime/debug"
	"strconv"
	"time"

	"go.etcd.io/bbolt"
	bolterrors "go.etcd.io/bbolt/errors"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
)

const (
	formatName    = "sdlgen-swmi"
	formatVersion = 1

	// lockWait covers the moment for which a process that was killed may still hold the file.
	lockWait = 500 * time.Millisecond
	// mapSize lets the file grow during a backup, which otherwise would hold up the commit.
	mapSize = 256 << 20
	// growth is added to a file that is full. With so large a map, bbolt would add 16 MiB.
	growth = 64 << 10
)

// ErrInUse says that a daemon has the database open.
var ErrInUse = errors.New("another process has it open")

// DB is an open database. But for WriteTo, it is for one goroutine at a time.
type DB struct {
	file    *bbolt.DB
	pc, ppc *table[priority.Profile, storedProfile]
	names   nameTable

	version uint64 // of the last transaction
	sums    map[Bucket]uint64
	staged  map[Bucket]*changes
	suspect error
	failure error // of the last Commit
}

// Open opens the database of the SwMI with this MNI, and makes it if there is none.
// A file that it refuses is left as it was.
func Open(path string, mni ss.MNI) (*DB, error) {
	db := newDB()
	if err := db.open(path, mni); err != nil {
		return nil, fmt.Errorf("database %s: %w", path, err)
	}
	return db, nil
}

func newDB() *DB {
	db := &DB{sums: map[Bucket]uint64{}, staged: map[Bucket]*changes{}}
	db.pc, db.ppc, db.names = newProfileTable(db, pcBucket, checkPC), newProfileTable(db, ppcBucket, checkPPC), newNameTable(db)
	return db
}

func (db *DB) open(path string, mni ss.MNI) (err error) {
	// Opening for writing can itself write, so the file is judged first.
	owner, err := db.inspect(path)
	if err != nil {
		return err
	}
	if owner != "" && owner != mni.String() {
		return fmt.Errorf("it belongs to the SwMI %s, and this is %v", owner, mni)
	}
	if db.file, err = openFile(path, bbolt.Options{InitialMmapSize: mapSize}); err != nil {
		return err
	}
	if db.file.AllocSize = growth; owner == "" {
		err = db.create(mni)
	} else {
		err = db.file.View(func(tx *bbolt.Tx) error {
			if uint64(tx.ID()) != db.version {
				return ErrInUse
			}
			return nil
		})
	}
	if err != nil {
		db.file.Close()
	}
	return err
}

func openFile(path string, options bbolt.Options) (*bbolt.DB, error) {
	options.Timeout = lockWait
	file, err := bbolt.Open(path, 0o600, &options)
	switch {
	case errors.Is(err, bolterrors.ErrTimeout):
		return nil, ErrInUse
	case errors.As(err, new(*os.PathError)):
		return nil, errors.Unwrap(err)
	case err != nil:
		return nil, fmt.Errorf("it is no bbolt file, or is damaged: %w", err)
	}
	return file, nil
}

// inspect reads the whole file without writing to it. It gives no owner for one that holds nothing yet.
func (db *DB) inspect(path string) (owner string, err error) {
	if info, err := os.Stat(path); err != nil || info.Size() == 0 {
		return "", nil
	}
	// bbolt meets a damaged page with a panic, and a short file with a memory fault.
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("it is damaged: %v", cause)
		}
	}()
	file, err := openFile(path, bbolt.Options{ReadOnly: true})
	if err != nil {
		return "", err
	}
	defer file.Close()
	if err := checkPages(path, file.Info().PageSize); err != nil {
		return "", fmt.Errorf("it is damaged: %w", err)
	}
	err = file.View(func(tx *bbolt.Tx) error {
		if first, _ := tx.Cursor().First(); first == nil {
			return nil
		}
		db.version = uint64(tx.ID())
		if owner, err = readMeta(tx.Bucket([]byte(metaBucket))); err != nil {
			return err
		}
		if err := cmp.Or(db.pc.read(tx), db.ppc.read(tx), db.names.read(tx)); err != nil {
			return err
		}
		return db.checkSums(tx)
	})
	return owner, err
}

func readMeta(meta *bbolt.Bucket) (owner string, err error) {
	if meta == nil || string(meta.Get([]byte("format"))) != formatName {
		return "", errors.New("it is the bbolt file of another program")
	}
	text := meta.Get([]byte("version"))
	switch version, err := strconv.Atoi(string(text)); {
	case err != nil || version < 1:
		return "", fmt.Errorf("it is damaged: its version is %q", text)
	case version > formatVersion:
		return "", fmt.Errorf("it has format version %d, and this program reads up to version %d; use a newer swmi", version, formatVersion)
	}
	if owner = string(meta.Get([]byte("mni"))); owner == "" {
		return "", errors.New("it is damaged: it names no SwMI")
	}
	return owner, nil
}

func (db *DB) create(mni ss.MNI) error {
	for _, bucket := range definitionBuckets {
		db.Clear(bucket)
	}
	db.Put(metaBucket, "format", []byte(formatName))
	db.Put(metaBucket, "version", []byte(strconv.Itoa(formatVersion)))
	db.Put(metaBucket, "mni", []byte(mni.String()))
	err := db.Commit()
	syncFolderOf(db.file.Path())
	return err
}

// syncFolderOf makes a new file outlast a power cut, where the system can do that.
func syncFolderOf(path string) {
	if folder, err := os.Open(filepath.Dir(path)); err == nil {
		folder.Sync()
		folder.Close()
	}
}

// PC gives the store of Priority Call. As with the others, what it saves is on the disk after the next Commit.
func (db *DB) PC() priority.Store { return db.pc }

// PPC gives the store of Pre-emptive Priority Call.
func (db *DB) PPC() priority.Store { return db.ppc }

// Names gives the store of Talking Party Identification.
func (db *DB) Names() tpi.Store { return db.names }

// WriteTo copies the file as of the last Commit.
func (db *DB) WriteTo(w io.Writer) (n int64, err error) {
	err = db.file.View(func(tx *bbolt.Tx) error {
		n, err = tx.WriteTo(w)
		return err
	})
	return n, err
}

// Close releases the file, and forgets what was not committed.
func (db *DB) Close() error { return db.file.Close() }
