package types

import "errors"

// recordFormat starts every stored value. It also keeps a value from being empty,
// which the tree could store but not prove.
const recordFormat = 1

// Record is a pointer to a message of type R that can be stored under a StateKey[R].
type Record[R any] interface {
	*R
	Message
	CloneVT() *R
}

// EncodeRecord returns the bytes that the state tree holds for a record. Nil is an empty record.
func EncodeRecord(record Message) []byte {
	if record == nil {
		return []byte{recordFormat}
	}
	return append([]byte{recordFormat}, Encode(record)...)
}

// DecodeRecord reads a value of the state tree. No value gives nil.
func DecodeRecord[R any, P Record[R]](value []byte) (*R, error) {
	if len(value) == 0 {
		return nil, nil
	}
	if value[0] != recordFormat {
		return nil, errors.New("the record's format is unknown to this build")
	}
	record := new(R)
	if err := P(record).UnmarshalVT(value[1:]); err != nil {
		return nil, err
	}
	return record, nil
}
