package main

import (
	"context"
	"encoding/json"
	"fmt"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/view"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// submit sends an instruction and prints its receipt.
func (e *env) submit(ctx context.Context, instruction *types.Instruction) error {
	receipt, err := e.send(ctx, instruction)
	if err != nil {
		return err
	}
	return e.printReceipt(ctx, receipt)
}

// send signs an instruction with --from and waits for its block.
func (e *env) send(ctx context.Context, instruction *types.Instruction) (*client.Receipt, error) {
	sender, err := e.sender(ctx)
	if err != nil {
		return nil, err
	}
	ctx, cancel := e.patience(ctx)
	defer cancel()
	return sender.Send(ctx, instruction)
}

type receiptJSON struct {
	Hash   types.TxHash `json:"hash"`
	Height uint64       `json:"height"`
	Events []eventJSON  `json:"events"`
}

type eventJSON struct {
	Type   string          `json:"type"`
	Height uint64          `json:"height"`
	Data   json.RawMessage `json:"data"`
}

func newEventJSON(codec typejson.Codec, height uint64, event *types.Event) (eventJSON, error) {
	if event.Payload() == nil {
		return eventJSON{}, fmt.Errorf("block %d holds an event that is newer than this boxman", height)
	}
	data, err := codec.Marshal(event.Payload())
	return eventJSON{event.Name(), height, data}, err
}

// printReceipt says what a transaction did, a line for each event, and where it is.
func (e *env) printReceipt(ctx context.Context, receipt *client.Receipt) error {
	chain, err := e.chain(ctx)
	if err != nil {
		return err
	}
	codec, narrator := typejson.New(chain.Currencies), e.narrator(chain)
	value := receiptJSON{receipt.Hash, receipt.Height, make([]eventJSON, len(receipt.Events))}
	var lines []string
	for i, event := range receipt.Events {
		if value.Events[i], err = newEventJSON(codec, receipt.Height, event); err != nil {
			return fmt.Errorf("transaction %s has run, but cannot be shown: %w", receipt.Hash, err)
		}
		lines = append(lines, narrator.Lines(event)...)
	}
	return e.print(value, append(lines, e.style().Dim(fmt.Sprintf("block %d, tx %s", receipt.Height, receipt.Hash)))...)
}

// narrator puts events into words, with the home's key names.
func (e *env) narrator(chain *types.Chain) view.Narrator {
	return view.Narrator{Chain: chain, Names: e.names(), Style: e.style()}
}
