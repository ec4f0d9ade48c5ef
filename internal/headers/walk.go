package headers

import (
	"bytes"
	"context"

	cmttypes "github.com/cometbft/cometbft/types"
	"golang.org/x/sync/errgroup"
)

const (
	// pageSize is the most headers that CometBFT gives in one answer. A page's top is a multiple of it.
	pageSize    = 20
	pagesAtOnce = 8
)

func pageTop(height int64) int64 { return (height + pageSize - 1) / pageSize * pageSize }

// walkBack follows the hashes from a known block down to a height. One that is cut short is not begun again.
func (v *Verifier) walkBack(ctx context.Context, source *Source, from Point, height int64) (*cmttypes.Header, error) {
	if err := source.walking.Acquire(ctx, 1); err != nil {
		return nil, err
	}
	defer source.walking.Release(1)
	for next := v.nearestPassed(from, height); ; {
		batch, err := fetchDown(ctx, source, next.Height, height)
		for _, header := range batch {
			if !bytes.Equal(header.Hash(), next.Hash) {
				return nil, wrongHash(header, next.Hash)
			}
			if header.Height <= pageTop(height) {
				v.headers.Add(header.Height, header)
			}
			if header.Height == height {
				return header, nil
			}
			next = Point{header.Height - 1, header.LastBlockID.Hash}
			v.pass(next)
		}
		if err != nil {
			return nil, err
		}
	}
}

// fetchDown returns the headers of several pages from top down, and with an error those before the page that failed.
func fetchDown(ctx context.Context, source *Source, top, lowest int64) (batch []*cmttypes.Header, err error) {
	var pages [pagesAtOnce][]*cmttypes.Header
	var fetches errgroup.Group
	for i := 0; i < len(pages) && top >= lowest; i++ {
		high, low := top, max(lowest, pageTop(top)-pageSize+1)
		fetches.Go(func() (err error) { pages[i], err = source.page(ctx, low, high); return err })
		top = low - 1
	}
	err = fetches.Wait()
	for i := 0; i < len(pages) && pages[i] != nil; i++ {
		batch = append(batch, pages[i]...)
	}
	return batch, err
}

func (v *Verifier) pass(point Point) {
	if point.Height%pageSize == 0 {
		v.mutex.Lock()
		defer v.mutex.Unlock()
		v.passed[point.Height] = point.Hash
	}
}

func (v *Verifier) nearestPassed(from Point, height int64) Point {
	v.mutex.Lock()
	defer v.mutex.Unlock()
	for top := pageTop(height); top < from.Height && len(v.passed) > 0; top += pageSize {
		if hash, ok := v.passed[top]; ok {
			return Point{top, hash}
		}
	}
	return from
}

// Walked counts the pages that walks back have passed.
func (v *Verifier) Walked() int {
	v.mutex.Lock()
	defer v.mutex.Unlock()
	return len(v.passed)
}
