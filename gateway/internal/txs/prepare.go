package txs

import (
	"math/rand/v2"
	"net/http"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/gateway/internal/api"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// These routes do the encoding for a client that has only Ed25519 and JSON.

// AddressAnswer is the address of a key.
type AddressAnswer struct {
	Address types.Address `json:"address"`
}

// AddressOfKey serves the address of a public key.
func AddressOfKey(r *http.Request) (AddressAnswer, error) {
	var key types.Hex
	if err := key.UnmarshalText([]byte(r.PathValue("publicKey"))); err != nil || len(key) != len(types.Address{}) {
		return AddressAnswer{}, api.BadRequest("an Ed25519 public key is 64 hex digits")
	}
	return AddressAnswer{types.Address(key)}, types.Address(key).CheckKey()
}

// PrepareRequest is an instruction and who will sign it.
type PrepareRequest struct {
	Signer      types.Address                   `json:"signer"`
	Instruction api.Message[*types.Instruction] `json:"instruction"`
	// Nonce is the account's next by default. Number them yourself to have several in flight.
	Nonce *uint64 `json:"nonce,omitempty"`
	// ExpiryHeight is about a minute away by default; 0 is never.
	ExpiryHeight *uint64 `json:"expiryHeight,omitempty"`
}

// PrepareAnswer is a transaction that lacks only its signature.
type PrepareAnswer struct {
	// Body goes back to /v1/txs with the Ed25519 signature of Message.
	Body         types.Hex `json:"body"`
	Message      types.Hex `json:"message"`
	Nonce        uint64    `json:"nonce"`
	ExpiryHeight uint64    `json:"expiryHeight"`
}

// Prepare serves the bytes to sign for an instruction.
func (h *Handlers) Prepare(r *http.Request, request PrepareRequest) (answer PrepareAnswer, err error) {
	if request.Signer == (types.Address{}) {
		return answer, api.BadRequest("signer is missing")
	}
	chain, err := h.State.Chain(r.Context())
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
	account, height, err := h.State.Account(r.Context(), request.Signer, 0)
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
	return PrepareAnswer{encoded, types.SigningMessage(chain.ChainId, encoded), body.Nonce, body.ExpiryHeight}, err
}
