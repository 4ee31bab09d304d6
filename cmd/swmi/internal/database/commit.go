package database

import (
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"maps"
	"slices"

	"go.etcd.io/bbolt"
)

// Bucket names a set of keys and values.
type Bucket string

const (
	metaBucket Bucket = "meta"
	pcBucket   Bucket = "pc"
	ppcBucket  Bucket = "ppc"
	tpiBucket  Bucket = "tpi"
	sumsBucket Bucket = "sums"
)

// The buckets of a running SwMI. Their values are the caller's affair.
const (
	Locations Bucket = "locations"
	Routes    Bucket = "routes"
	Config    Bucket = "config"
	Snapshot  Bucket = "snapshot"
	Log       Bucket = "log"
	Frames    Bucket = "frames"
	Parties   Bucket = "parties"
	Peers     Bucket = "peers"
	Outbox    Bucket = "outbox"
)

var (
	definitionBuckets = []Bucket{metaBucket, pcBucket, ppcBucket, tpiBucket}
	passingBuckets    = []Bucket{Routes, Config, Snapshot, Log, Frames, Parties, Peers, Outbox} // left out of a backup
	allBuckets        = slices.Concat(definitionBuckets, []Bucket{Locations}, passingBuckets)

	sumsKey    = []byte("sums")
	castagnoli = crc32.MakeTable(crc32.Castagnoli)
)

type changes struct {
	cleared bool
	values  map[string][]byte // nil deletes
}

func (db *DB) changesOf(bucket Bucket) *changes {
	if db.staged[bucket] == nil {
		db.staged[bucket] = &changes{values: map[string][]byte{}}
	}
	return db.staged[bucket]
}

// Put stages a value, which must not be empty, for the next Commit.
func (db *DB) Put(bucket Bucket, key string, value []byte) { db.changesOf(bucket).values[key] = value }

// Delete stages the removal of a key.
func (db *DB) Delete(bucket Bucket, key string) { db.Put(bucket, key, nil) }

// Clear stages the removal of all keys.
func (db *DB) Clear(bucket Bucket) { db.staged[bucket] = &changes{true, map[string][]byte{}} }

// Changed reports whether there is anything to commit.
func (db *DB) Changed() bool { return len(db.staged) > 0 }

// DefinitionsChanged reports whether a store has saved anything since the last Commit.
func (db *DB) DefinitionsChanged() bool {
	return slices.ContainsFunc(definitionBuckets, func(b Bucket) bool { return db.staged[b] != nil })
}

// Version counts the commits.
func (db *DB) Version() uint64 { return db.version }

// Suspect says why the buckets of the running SwMI are not as it left them, or is nil.
func (db *DB) Suspect() error { return db.suspect }

// Each reads a bucket as of the last Commit, in the order of its keys.
func (db *DB) Each(bucket Bucket, read func(key string, value []byte) error) error {
	return db.file.View(func(tx *bbolt.Tx) error {
		b := tx.Bucket([]byte(bucket))
		if b == nil {
			return nil
		}
		return b.ForEach(func(key, value []byte) error { return read(string(key), slices.Clone(value)) })
	})
}

// Commit writes all that is staged in one synced transaction. If that fails it
// stays staged, and the stores refuse to save until a Commit succeeds.
func (db *DB) Commit() error {
	sums, version := maps.Clone(db.sums), uint64(0)
	db.failure = db.file.Update(func(tx *bbolt.Tx) error {
		for bucket, c := range db.staged {
			sum, err := c.write(tx, bucket, sums[bucket])
			if err != nil {
				return fmt.Errorf("bucket %s: %w", bucket, err)
			}
			sums[bucket] = sum
		}
		version = uint64(tx.ID())
		record := binary.BigEndian.AppendUint64(nil, version)
		for _, bucket := range allBuckets {
			record = binary.BigEndian.AppendUint64(record, sums[bucket])
		}
		b, err := tx.CreateBucketIfNotExists([]byte(sumsBucket))
		if err != nil {
			return err
		}
		return b.Put(sumsKey, record)
	})
	if db.failure != nil {
		return fmt.Errorf("writing to %s: %w", db.file.Path(), db.failure)
	}
	db.sums, db.version = sums, version
	clear(db.staged)
	return nil
}

func (c *changes) write(tx *bbolt.Tx, bucket Bucket, sum uint64) (uint64, error) {
	name := []byte(bucket)
	if c.cleared && tx.Bucket(name) != nil {
		if err := tx.DeleteBucket(name); err != nil {
			return 0, err
		}
		sum = 0
	}
	b, err := tx.CreateBucketIfNotExists(name)
	if err != nil {
		return 0, err
	}
	// In the order of the keys, since bbolt takes quadratic time over a large transaction in any other.
	for _, text := range slices.Sorted(maps.Keys(c.values)) {
		key, value := []byte(text), c.values[text]
		if old := b.Get(key); old != nil {
			sum -= checksum(key, old)
		}
		if value == nil {
			err = b.Delete(key)
		} else {
			err, sum = b.Put(key, value), sum+checksum(key, value)
		}
		if err != nil {
			return 0, err
		}
	}
	return sum, nil
}

func checksum(key, value []byte) uint64 {
	return 1<<32 + uint64(crc32.Update(crc32.Checksum(key, castagnoli), castagnoli, value))
}

// checkSums finds what bbolt cannot, which has no checksum over its data.
// The sums say nothing once a program that does not keep them has written.
func (db *DB) checkSums(tx *bbolt.Tx) error {
	var record []byte
	if b := tx.Bucket([]byte(sumsBucket)); b != nil {
		record = b.Get(sumsKey)
	}
	current := len(record) == 8+8*len(allBuckets) && binary.BigEndian.Uint64(record) == db.version
	for i, bucket := range allBuckets {
		defines := slices.Contains(definitionBuckets, bucket)
		if b := tx.Bucket([]byte(bucket)); b != nil {
			err := b.ForEach(func(key, value []byte) error {
				if b.Get(key) == nil {
					return fmt.Errorf("it is damaged: bucket %s: the key %.40q is out of place", bucket, key)
				}
				db.sums[bucket] += checksum(key, value)
				return nil
			})
			if err != nil {
				return err
			}
		}
		switch {
		case !current && !defines && db.sums[bucket] != 0:
			db.suspect = errors.New("another program has written to the database")
		case !current || db.sums[bucket] == binary.BigEndian.Uint64(record[8+8*i:]):
		case defines:
			return fmt.Errorf("it is damaged: bucket %s does not match its checksum", bucket)
		default:
			db.suspect = fmt.Errorf("bucket %s does not match its checksum", bucket)
		}
	}
	return nil
}

// HasRun reports whether a SwMI has run on the database since it was made or backed up.
func (db *DB) HasRun() bool { return db.sums[Config] != 0 }
