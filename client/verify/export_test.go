package verify

import (
	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// These are for the tests that need a chain, which cannot be in this package: the gateway imports it.
var CheckSeal, CheckEnding, CheckUnpaid, SignedFor = checkSeal, checkEnding, Verifier.checkUnpaid, signedFor

// CheckTicketIn is checkTicket on a node whose blocks hold only these receipts.
func CheckTicketIn(bet *types.BetSettled, roll *types.Roll, round Round, receipts []client.Receipt, chainID string) error {
	book, err := newBook(types.TableOf(bet), roll, round.Steps(), round.OpenedAt)
	for i := 0; i < len(receipts) && err == nil; i++ {
		err = book.enter(&receipts[i], chainID)
	}
	if err != nil {
		return err
	}
	return book.checkPaid(types.Address(bet.Player), bet)
}
