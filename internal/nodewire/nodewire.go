// Package nodewire is the binary form of a node's two heavy requests: sending a transaction and reading
// a block with its results. In JSON they cost more than executing the block does. A third waits for a block.
//
// A request is a POST to the RPC's own URL with ContentType, of a method and its operand. An answer with
// that type is a zero byte and the result, or a one and the text of the error that JSON-RPC would give.
package nodewire

import (
	"encoding/binary"
	"errors"
	"time"

	abci "github.com/cometbft/cometbft/abci/types"
	cmtproto "github.com/cometbft/cometbft/proto/tendermint/types"
	cmttypes "github.com/cometbft/cometbft/types"
	"google.golang.org/protobuf/encoding/protowire"
)

// ContentType marks a request or an answer in this form.
const ContentType = "application/vnd.boxman.v1"

// The methods, named as in JSON-RPC.
const (
	// Broadcast is followed by a transaction. Its result is one verdict.
	Broadcast = "broadcast_tx_sync\x00"
	// Block is followed by a height in 8 big-endian bytes. Its result is the header, and then each
	// transaction with its verdict. All bytes and text have their length first, as a varint.
	Block = "block_results\x00"
	// Await is followed by a height too. Its result is empty, and comes at once if that block is committed,
	// or else at the next commit or after MaxAwait. JSON-RPC has no such method.
	Await = "await\x00"
)

// MaxAwait is the longest that a node holds an Await.
const MaxAwait = 5 * time.Second

// The first byte of an answer.
const (
	Done = iota
	Failed
)

var errDamaged = errors.New("its answer is damaged")

// AppendVerdict adds a result's code, log and data. Its ABCI events only mirror the data.
func AppendVerdict(out []byte, result *abci.ExecTxResult) []byte {
	return protowire.AppendBytes(protowire.AppendString(binary.AppendUvarint(out, uint64(result.Code)), result.Log), result.Data)
}

// ReadVerdict returns a result that shares its data with raw, and what follows it.
func ReadVerdict(raw []byte) (result *abci.ExecTxResult, rest []byte, err error) {
	code, size := protowire.ConsumeVarint(raw)
	if size < 0 || code != uint64(uint32(code)) {
		return nil, nil, errDamaged
	}
	log, rest, logErr := readBytes(raw[size:])
	data, rest, err := readBytes(rest)
	if logErr != nil || err != nil {
		return nil, nil, errDamaged
	}
	return &abci.ExecTxResult{Code: uint32(code), Log: string(log), Data: data}, rest, nil
}

func readBytes(raw []byte) (value, rest []byte, err error) {
	value, size := protowire.ConsumeBytes(raw)
	if size < 0 {
		return nil, nil, errDamaged
	}
	return value[:len(value):len(value)], raw[size:], nil
}

// AppendBlock adds a block with a result for each of its transactions.
func AppendBlock(out []byte, block *cmttypes.Block, results []*abci.ExecTxResult) ([]byte, error) {
	if len(results) != len(block.Txs) {
		return nil, errors.New("the block and its results do not match")
	}
	header, err := block.Header.ToProto().Marshal()
	if err != nil {
		return nil, err
	}
	size := len(out) + len(header)
	for i, tx := range block.Txs {
		const lengthBytes = 16
		size += len(tx) + len(results[i].Log) + len(results[i].Data) + lengthBytes
	}
	out = protowire.AppendBytes(append(make([]byte, 0, size), out...), header)
	for i, tx := range block.Txs {
		out = AppendVerdict(protowire.AppendBytes(out, tx), results[i])
	}
	return out, nil
}

// ReadBlock returns transactions and results that share their bytes with raw.
func ReadBlock(raw []byte) (header cmttypes.Header, txs cmttypes.Txs, results []*abci.ExecTxResult, err error) {
	var wire cmtproto.Header
	encoded, raw, err := readBytes(raw)
	if err != nil || wire.Unmarshal(encoded) != nil {
		return header, nil, nil, errDamaged
	}
	header, err = cmttypes.HeaderFromProto(&wire)
	for err == nil && len(raw) > 0 {
		var tx []byte
		var result *abci.ExecTxResult
		if tx, raw, err = readBytes(raw); err == nil {
			result, raw, err = ReadVerdict(raw)
		}
		txs, results = append(txs, tx), append(results, result)
	}
	return header, txs, results, err
}
