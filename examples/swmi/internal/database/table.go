package database

import (
	"encoding/json"
	"fmt"
	"maps"
	"slices"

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
	file   *bbolt.DB
	bucket []byte
	stored func(V) S
}

func newProfileTable(file *bbolt.DB, bucket string) table[priority.Profile, storedProfile] {
	return table[priority.Profile, storedProfile]{priority.MemoryStore{}, file, []byte(bucket), storeProfile}
}

type nameTable struct {
	table[tpi.Record, storedRecord]
	index *tpi.MemoryStore
}

func newNameTable(file *bbolt.DB) nameTable {
	index := &tpi.MemoryStore{}
	return nameTable{table[tpi.Record, storedRecord]{index, file, []byte("tpi"), storeRecord}, index}
}

func (t nameTable) Named(text string) ([]ss.Identity, error) { return t.index.Named(text) }

// Save writes one transaction, which bbolt syncs before it returns.
func (t table[V, S]) Save(entries map[ss.Identity]V) error {
	if len(entries) == 0 {
		return nil
	}
	err := t.file.Update(func(tx *bbolt.Tx) error {
		bucket := tx.Bucket(t.bucket)
		// In the order of the keys, since bbolt takes quadratic time over a large transaction in any other.
		keys := map[string]ss.Identity{}
		for id := range entries {
			keys[id.String()] = id
		}
		for _, key := range slices.Sorted(maps.Keys(keys)) {
			if err := t.write(bucket, []byte(key), entries[keys[key]]); err != nil {
				return err
			}
		}
		return nil
	})
	if err != nil {
		return fmt.Errorf("writing to bucket %s: %w", t.bucket, err)
	}
	return t.memory.Save(entries)
}

func (t table[V, S]) write(bucket *bbolt.Bucket, key []byte, entry V) error {
	// What read would refuse must never get in.
	if _, err := parseKey(key); err != nil {
		return err
	}
	if entry == *new(V) {
		return bucket.Delete(key)
	}
	text, err := json.Marshal(t.stored(entry))
	if err != nil {
		return err
	}
	return bucket.Put(key, text)
}

func parseKey(key []byte) (ss.Identity, error) {
	id, err := ss.ParseIdentity(string(key))
	if _, full := id.MNI(); err != nil || !full || id.String() != string(key) {
		return 0, fmt.Errorf("the key %q is not MCC-MNC-SSI", key)
	}
	return id, nil
}

func (t table[V, S]) read(tx *bbolt.Tx) error {
	bucket := tx.Bucket(t.bucket)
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
		if err := json.Unmarshal(text, &stored); err != nil {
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
