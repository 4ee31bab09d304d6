package database

import (
	"encoding/binary"
	"fmt"
	"hash/fnv"
	"math"
	"os"
	"slices"
)

// bbolt falls back on its older meta page without a word, and its own check
// trusts the lengths that it reads. So the pages are checked here, before it follows any.

const (
	headerSize  = 16 // of a page, of each of its elements, and of a bucket
	metaSize    = 56 // without the checksum that follows
	branchPage  = 0x01
	leafPage    = 0x02
	metaPage    = 0x04
	freePage    = 0x10
	bucketEntry = 0x01
	noFreelist  = math.MaxUint64
	deepestTree = 64
)

var native = binary.NativeEndian

type pages struct {
	data []byte
	size uint64
	used []bool
}

func checkPages(path string, pageSize int) error {
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	if pageSize < headerSize+metaSize+8 || len(data) < 2*pageSize {
		return fmt.Errorf("it has only %d bytes", len(data))
	}
	var root, freelist, count, newest uint64
	for id := range 2 {
		page := data[id*pageSize:]
		meta, sum := page[headerSize:], fnv.New64a()
		sum.Write(meta[:metaSize])
		if native.Uint64(meta[metaSize:]) != sum.Sum64() || native.Uint64(page) != uint64(id) || native.Uint16(page[8:]) != metaPage {
			return fmt.Errorf("meta page %d is corrupt, so the last changes may be lost; restore a backup", id)
		}
		if transaction := native.Uint64(meta[48:]); transaction >= newest {
			root, freelist, count, newest = native.Uint64(meta[16:]), native.Uint64(meta[32:]), native.Uint64(meta[40:]), transaction
		}
	}
	if count > uint64(len(data)/pageSize) {
		return fmt.Errorf("it is cut short: it has %d of its %d pages", len(data)/pageSize, count)
	}
	p := pages{data, uint64(pageSize), make([]bool, count)}
	if err := p.tree(root, 0); err != nil || freelist == noFreelist {
		return err
	}
	if err := p.freelist(freelist); err != nil {
		return err
	}
	if lost := slices.Index(p.used[2:], false); lost >= 0 {
		return fmt.Errorf("nothing leads to page %d", lost+2)
	}
	return nil
}

func (p pages) claim(id uint64) error {
	if id < 2 || id >= uint64(len(p.used)) || p.used[id] {
		return fmt.Errorf("page %d does not exist, or is used twice", id)
	}
	p.used[id] = true
	return nil
}

// page gives a page with those that continue it.
func (p pages) page(id uint64) ([]byte, error) {
	if err := p.claim(id); err != nil {
		return nil, err
	}
	page := p.data[id*p.size:]
	if native.Uint64(page) != id {
		return nil, fmt.Errorf("page %d has the number of another", id)
	}
	more := uint64(native.Uint32(page[12:]))
	for i := range more {
		if err := p.claim(id + 1 + i); err != nil {
			return nil, err
		}
	}
	return page[:(1+more)*p.size], nil
}

func (p pages) tree(id uint64, depth int) error {
	page, err := p.page(id)
	if err != nil {
		return err
	}
	return p.node(id, page, depth)
}

func (p pages) node(id uint64, page []byte, depth int) error {
	corrupt := fmt.Errorf("page %d is corrupt", id)
	if len(page) < headerSize || depth > deepestTree {
		return corrupt
	}
	kind, count := native.Uint16(page[8:]), int(native.Uint16(page[10:]))
	if kind != leafPage && (kind != branchPage || count == 0) || headerSize*(1+count) > len(page) {
		return corrupt
	}
	for i := range count {
		element := page[headerSize*(1+i):]
		word := func(n int) uint64 { return uint64(native.Uint32(element[4*n:])) }
		var err error
		switch {
		case kind == branchPage && word(0)+word(1) <= uint64(len(element)):
			err = p.tree(native.Uint64(element[8:]), depth+1)
		case kind == branchPage, word(0) > bucketEntry, word(1)+word(2)+word(3) > uint64(len(element)):
			err = corrupt
		case word(0) != bucketEntry:
		case word(3) < headerSize:
			err = corrupt
		default:
			bucket := element[word(1)+word(2):][:word(3)]
			if root := native.Uint64(bucket); root != 0 {
				err = p.tree(root, depth+1)
			} else {
				err = p.node(id, bucket[headerSize:], depth+1)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (p pages) freelist(id uint64) error {
	page, err := p.page(id)
	if err != nil {
		return err
	}
	count, ids := uint64(native.Uint16(page[10:])), page[headerSize:]
	if count == math.MaxUint16 {
		count, ids = native.Uint64(ids), ids[8:]
	}
	if native.Uint16(page[8:]) != freePage || count > uint64(len(ids)/8) {
		return fmt.Errorf("page %d is corrupt", id)
	}
	for i := range count {
		if err := p.claim(native.Uint64(ids[8*i:])); err != nil {
			return err
		}
	}
	return nil
}
