package database

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"

	"go.etcd.io/bbolt"
)

// Copy writes out a database that no daemon has open, or gives ErrInUse.
func Copy(path string, w io.Writer) error {
	if _, err := os.Stat(path); err != nil {
		return errors.Unwrap(err)
	}
	db := newDB()
	_, err := db.inspect(path)
	if err != nil {
		return err
	}
	if db.file, err = openFile(path, bbolt.Options{ReadOnly: true}); err != nil {
		return err
	}
	defer db.Close()
	_, err = db.WriteTo(w)
	return err
}

// SaveBackup checks the copy of a database that write gives, and puts it at path
// without its calls, which will be long over when it is needed.
func SaveBackup(path string, write func(io.Writer) error) error {
	file, err := os.CreateTemp(filepath.Dir(path), filepath.Base(path)+".*")
	if err != nil {
		return err
	}
	defer os.Remove(file.Name())
	if err := errors.Join(write(file), file.Close()); err != nil {
		return err
	}
	db := newDB()
	switch owner, err := db.inspect(file.Name()); {
	case err != nil:
		return fmt.Errorf("the copy: %w", err)
	case owner == "":
		return errors.New("the copy is empty")
	}
	if db.file, err = openFile(file.Name(), bbolt.Options{}); err != nil {
		return err
	}
	for _, bucket := range passingBuckets {
		db.Clear(bucket)
	}
	if err := errors.Join(db.Commit(), db.Close()); err != nil {
		return err
	}
	defer syncFolderOf(path)
	return os.Rename(file.Name(), path)
}
