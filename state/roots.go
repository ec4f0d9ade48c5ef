package state

import (
	"encoding/binary"
	"errors"

	"github.com/boxman-chain/boxman/state/internal/tree"
)

// rootIndex is followed by a height. It holds that height's root, whose writing commits the block.
const rootIndex = "xv"

func rootKey(height uint64) []byte { return binary.BigEndian.AppendUint64([]byte(rootIndex), height) }

func (d *disk) setRoot(height uint64, root tree.Root) error {
	value, err := binary.Append(nil, binary.BigEndian, root)
	return errors.Join(err, d.held.Set(rootKey(height), value, nil))
}

func (d *disk) root(height uint64) (root tree.Root, found bool, err error) {
	value, err := d.Get(rootKey(height))
	if value != nil {
		_, err = binary.Decode(value, binary.BigEndian, &root)
	}
	return root, value != nil, err
}

// lastRoot gives the height 0 if there is none.
func (d *disk) lastRoot() (height uint64, root tree.Root, _ error) {
	roots, err := d.ReverseIterator([]byte(rootIndex), []byte(rootIndex+"\xff"))
	if err != nil {
		return 0, root, err
	}
	if roots.Valid() {
		height = binary.BigEndian.Uint64(roots.Key()[len(rootIndex):])
		_, err = binary.Decode(roots.Value(), binary.BigEndian, &root)
	}
	return height, root, errors.Join(err, roots.Error(), roots.Close())
}
