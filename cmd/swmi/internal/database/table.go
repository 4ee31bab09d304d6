package database

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"

	"go.etcd.io/bbolt"

	"example.com/sdlgen/fe/priority"
	"example.com/sdlgen/fe/ss"
	"example.com/sdlgen/fe/tpi"
)

// memory is one of the library's own stores.
type memory[V any] interface {
	Load(id ss.Identity) (V, error)
	Save(entries map[ss.Identity]V) error
}

// table is a bucket and its copy in memory. S is the form in which the bucket holds a V.
type table[V comparable, S interface{ value() V }] struct {
	memory[V]
	db     *DB
	bucket Bucket
	stored func(V) S
	check  func(V) error
}

func newProfileTable(db *DB, bucket Bucket, check func(priority.Profile) error) *table[priority.Profile, storedProfile] {
	return &table[priority.Profile, storedProfile]{priority.MemoryStore{}, db, bucket, storeProfile, check}
}

type nameTable struct {
	*table[tpi.Record, storedRecord]
	index *tpi.MemoryStore
}

func newNameTable(db *DB) nameTable {
	index := &tpi.MemoryStore{}
	return nameTable{&table[tpi.Record, storedRecord]{index, db, tpiBucket, storeRecord, checkRecord}, index}
}

func (t nameTable) Named(text string) ([]ss.Identity, error) { return t.index.Named(text) }

// Save stages all of the entries, or none. What read would refuse never gets in.
func (t *table[V, S]) Save(entries map[ss.Identity]V) error {
	texts := map[string][]byte{}
	for id, entry := range entries {
		key := id.String()
		_, err := parseKey([]byte(key))
		if err = cmp.Or(t.db.failure, err, t.check(entry)); err == nil {
			texts[key], err = json.Marshal(t.stored(entry))
		}
		if err != nil {
			return fmt.Errorf("writing %v to bucket %s: %w", id, t.bucket, err)
		}
		if old, _ := t.Load(id); entry == old {
			delete(texts, key)
		} else if entry == *new(V) {
			texts[key] = nil
		}
	}
	for key, text := range texts {
		t.db.Put(t.bucket, key, text)
	}
	return t.memory.Save(entries)
}

func parseKey(key []byte) (ss.Identity, error) {
	id, err := ss.ParseIdentity(string(key))
	if _, full := id.MNI(); err != nil || !full || id.String() != string(key) {
		return 0, fmt.Errorf("the key %q is not MCC-MNC-SSI", key)
	}
	return id, nil
}

func (t *table[V, S]) read(tx *bbolt.Tx) error {
	bucket := tx.Bucket([]byte(t.bucket))
	if bucket == nil {
		return fmt.Errorf("it is damaged: there is no bucket %s", t.bucket)
	}
	entries := map[ss.Identity]V{}
	err := bucket.ForEach(func(key, text []byte) error {
		id, err := parseKey(key)
		if err != nil {
			return err
		}
		var stored S
		decoder := json.NewDecoder(bytes.NewReader(text))
		decoder.DisallowUnknownFields()
		if err = decoder.Decode(&stored); err == nil && (text[0] != '{' || decoder.InputOffset() != int64(len(text))) {
			err = errors.New("it is not one JSON object")
		}
		if err = cmp.Or(err, t.check(stored.value())); err != nil {
			return fmt.Errorf("the entry of %v: %w", id, err)
		}
		entries[id] = stored.value()
		return nil
	})
	if err != nil {
		return fmt.Errorf("it is damaged: bucket %s: %w", t.bucket, err)
	}
	return t.memory.Save(entries)
}
