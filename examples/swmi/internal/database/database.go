// Package database keeps one SwMI's definitions and names in a bbolt file, whose
// format the README of the command describes.
//
// All of it is read at the start, so damage shows at once and a call set-up never
// waits for the disk. A change is on the disk before it is in memory.
package database

import (
	"errors"
	"fmt"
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
)

var (
	metaBucket = []byte("meta")
	formatKey  = []byte("format")
	versionKey = []byte("version")
	mniKey     = []byte("mni")
)

// DB is an open database. Like the system that uses its stores, it is for one goroutine at a time.
type DB struct {
	file    *bbolt.DB
	pc, ppc table[priority.Profile, storedProfile]
	names   nameTable
}

// Open opens the database of the SwMI with this MNI, and makes it if there is none.
// A file that it refuses is left as it was.
func Open(path string, mni ss.MNI) (*DB, error) {
	db := &DB{}
	if err := db.open(path, mni); err != nil {
		if db.file != nil {
			db.file.Close()
		}
		return nil, fmt.Errorf("database %s: %w", path, err)
	}
	return db, nil
}

func (db *DB) open(path string, mni ss.MNI) (err error) {
	// bbolt meets a damaged page with a panic, and a short file with a memory fault.
	defer debug.SetPanicOnFault(debug.SetPanicOnFault(true))
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("it is damaged: %v", cause)
		}
	}()
	switch db.file, err = bbolt.Open(path, 0o600, &bbolt.Options{Timeout: lockWait}); {
	case errors.Is(err, bolterrors.ErrTimeout):
		return errors.New("another process has it open")
	case errors.As(err, new(*os.PathError)):
		return errors.Unwrap(err)
	case err != nil:
		return fmt.Errorf("it is no bbolt file, or is damaged: %w", err)
	}
	db.pc, db.ppc, db.names = newProfileTable(db.file, "pc"), newProfileTable(db.file, "ppc"), newNameTable(db.file)

	var empty bool
	err = db.file.View(func(tx *bbolt.Tx) error {
		first, _ := tx.Cursor().First()
		if empty = first == nil; empty {
			return nil
		}
		if err := checkMeta(tx.Bucket(metaBucket), mni); err != nil {
			return err
		}
		return errors.Join(db.pc.read(tx), db.ppc.read(tx), db.names.read(tx))
	})
	if err != nil || !empty {
		return err
	}
	return db.create(mni)
}

func checkMeta(meta *bbolt.Bucket, mni ss.MNI) error {
	if meta == nil || string(meta.Get(formatKey)) != formatName {
		return errors.New("it is the bbolt file of another program")
	}
	switch version, err := strconv.Atoi(string(meta.Get(versionKey))); {
	case err != nil || version < 1:
		return fmt.Errorf("it is damaged: its version is %q", meta.Get(versionKey))
	case version > formatVersion:
		return fmt.Errorf("it has format version %d, and this program reads up to version %d; use a newer swmi", version, formatVersion)
	}
	if owner := string(meta.Get(mniKey)); owner != mni.String() {
		return fmt.Errorf("it belongs to the SwMI %s, and this is %v", owner, mni)
	}
	return nil
}

func (db *DB) create(mni ss.MNI) error {
	err := db.file.Update(func(tx *bbolt.Tx) error {
		for _, name := range [][]byte{metaBucket, db.pc.bucket, db.ppc.bucket, db.names.bucket} {
			if _, err := tx.CreateBucket(name); err != nil {
				return err
			}
		}
		meta := tx.Bucket(metaBucket)
		return errors.Join(
			meta.Put(formatKey, []byte(formatName)),
			meta.Put(versionKey, []byte(strconv.Itoa(formatVersion))),
			meta.Put(mniKey, []byte(mni.String())))
	})
	// A new file outlasts a power cut only once its folder is synced, where the system can do that.
	if folder, err := os.Open(filepath.Dir(db.file.Path())); err == nil {
		folder.Sync()
		folder.Close()
	}
	return err
}

// PC gives the store of Priority Call.
func (db *DB) PC() priority.Store { return db.pc }

// PPC gives the store of Pre-emptive Priority Call.
func (db *DB) PPC() priority.Store { return db.ppc }

// Names gives the store of Talking Party Identification.
func (db *DB) Names() tpi.Store { return db.names }

// Close releases the file. There is nothing left to write.
func (db *DB) Close() error { return db.file.Close() }
