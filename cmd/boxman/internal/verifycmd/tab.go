package verifycmd

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strings"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/tabs"
	"github.com/boxman-chain/boxman/client/verify"
	"github.com/boxman-chain/boxman/cmd/boxman/internal/cli"
	"github.com/boxman-chain/boxman/types"
)

// parseBetID reads a bet's number on chain, or its name in a tab.
func parseBetID(text string) (leg *types.TabLeg, id uint64, err error) {
	if name := strings.ToLower(strings.TrimSpace(text)); strings.HasPrefix(name, "t") && strings.ContainsAny(name, "-0123456789") {
		leg, id, err = tabs.ParseBetName(name)
		return leg, id, cli.Usage(err)
	}
	id, err = cli.ParseID("bet", text)
	return nil, id, err
}

func verifyTabBet(ctx context.Context, e *cli.Env, conn cli.Connection, verifier verify.Verifier, gateway *gatewayapi.Client, name string) error {
	bet, height, err := fetchTabBet(ctx, conn, gateway, name)
	if err != nil && !errors.Is(err, verify.ErrInvalid) || err == nil && len(bet.TabSeed.GetServerSeed()) == 0 {
		// The block that has just settled the bet may not be in the gateway's index yet.
		if err := awaitLatest(ctx, e, conn, gateway); err != nil {
			return err
		}
		bet, height, err = fetchTabBet(ctx, conn, gateway, name)
	}
	if err != nil {
		return err
	}
	steps, err := verifier.CheckTabBet(ctx, bet, height)
	if err != nil {
		return err
	}
	return printVerified(e, conn, verifier, bet, steps,
		fmt.Sprintf("the seed has the hash %x that the house committed to, and block %d settled the bet just so", bet.TabSeed.Commitment, height))
}

func awaitLatest(ctx context.Context, e *cli.Env, conn cli.Connection, gateway *gatewayapi.Client) error {
	status, err := conn.Client.Status(ctx)
	if err != nil {
		return err
	}
	return e.AwaitIndex(ctx, gateway, status.ChainID, status.Height)
}

// fetchTabBet returns a gateway's record of a bet, and the block that it names. Neither is checked yet.
func fetchTabBet(ctx context.Context, conn cli.Connection, gateway *gatewayapi.Client, name string) (*types.BetSettled, uint64, error) {
	var answer struct {
		Height uint64          `json:"height"`
		Record json.RawMessage `json:"record"`
	}
	if err := gateway.Get(ctx, "/v1/bets/"+name, &answer); err != nil {
		return nil, 0, err
	}
	bet := new(types.BetSettled)
	if err := conn.Codec.Unmarshal(answer.Record, bet); err != nil {
		return nil, 0, fmt.Errorf("%w: the gateway's record cannot be read: %s", verify.ErrInvalid, err.Error())
	}
	if given := types.BetName(bet.Tab, bet.Id); given != name {
		return nil, 0, fmt.Errorf("%w: the gateway gave bet %s for bet %s", verify.ErrInvalid, given, name)
	}
	return bet, answer.Height, nil
}
