package gateway

import (
	"math/rand/v2"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// These routes do the encoding for a client that has only Ed25519 and JSON.

type addressAnswer struct {
	Address types.Address `json:"address"`
}

func addressOfKey(r *http.Request) (addressAnswer, error) {
	var key types.Hex
	if err := key.UnmarshalText([]byte(r.PathValue("publicKey"))); err != nil || len(key) != len(types.Address{}) {
		return addressAnswer{}, api.BadRequest("an Ed25519 public key is 64 hex digits")
	}
	return addressAnswer{types.Address(key)}, types.Address(key).CheckKey()
}

type prepareRequest struct {
	Signer      types.Address                   `json:"signer"`
	Instruction api.Message[*types.Instruction] `json:"instruction"`
	// Nonce is the account's next by default. Number them yourself to have several in flight.
	Nonce *uint64 `json:"nonce,omitempty"`
	// ExpiryHeight is about a minute away by default; 0 is never.
	ExpiryHeight *uint64 `json:"expiryHeight,omitempty"`
}

type prepareAnswer struct {
	// Body goes back to /v1/txs with the Ed25519 signature of Message.
	Body         types.Hex `json:"body"`
	Message      types.Hex `json:"message"`
	Nonce        uint64    `json:"nonce"`
	ExpiryHeight uint64    `json:"expiryHeight"`
}

func (g *Gateway) prepareTx(r *http.Request, request prepareRequest) (answer prepareAnswer, err error) {
	if request.Signer == (types.Address{}) {
		return answer, api.BadRequest("signer is missing")
	}
	chain, err := g.chain(r.Context())
	if err != nil {
		return answer, err
	}
	body := &types.TxBody{Signer: request.Signer[:], Salt: rand.Uint32(), Instruction: new(types.Instruction)}
	if err := request.Instruction.Read(typejson.New(chain.Currencies), "instruction", body.Instruction); err != nil {
		return answer, err
	}
	if err := chain.Rules().Check(body.Instruction); err != nil {
		return answer, err
	}
	body.Instruction = client.NameTerms(chain, body.Instruction)
	account, height, err := g.readAccount(r.Context(), request.Signer)
	if err != nil {
		return answer, err
	}
	if body.Nonce = account.NextNonce; request.Nonce != nil {
		body.Nonce = *request.Nonce
	}
	if body.ExpiryHeight = chain.ExpiryFrom(height + 1); request.ExpiryHeight != nil {
		body.ExpiryHeight = *request.ExpiryHeight
	}
	encoded := types.Encode(body)
	// Nobody should be handed bytes to sign that no node would read.
	_, err = types.DecodeTx(types.AssembleTx(encoded, [types.SignatureSize]byte{}))
	return prepareAnswer{encoded, types.SigningMessage(chain.ChainId, encoded), body.Nonce, body.ExpiryHeight}, err
}
