package ceremony

import (
	"errors"
	"fmt"
	"time"

	"github.com/cockroachdb/pebble/vfs"
	cmtjson "github.com/cometbft/cometbft/libs/json"

	"github.com/boxman-chain/boxman/app"
	"github.com/boxman-chain/boxman/games/lineup"
	"github.com/boxman-chain/boxman/handlers"
	"github.com/boxman-chain/boxman/state"
	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// DefaultState returns a casino in one currency of 8 decimals, with every game, tables whose rounds
// take about half a minute, and as yet no roles and no money. An admin can change all but the decimals and the pace.
func DefaultState(currencyCode string) *types.Genesis {
	return DefaultStateWith(currencyCode, DefaultDecimals)
}

// DefaultDecimals are those of DefaultState.
const DefaultDecimals = 8

// DefaultStateWith is DefaultState with up to types.MaxDecimals decimals. Its limits are the same in whole units.
func DefaultStateWith(currencyCode string, decimals uint32) *types.Genesis {
	chip := uint64(1)
	for range decimals {
		chip *= 10
	}
	minBet, maxBet, maxProfit := max(chip/100, 1), 1000*chip, 100_000*chip
	currency := &types.Currency{Code: currencyCode, Decimals: decimals, UsdRate: 10_000_000_000, AccountFee: chip}
	limits := &types.Limits{MinBet: minBet, MaxBet: maxBet, MaxProfit: maxProfit}
	currency.Limits = lineup.MissingLimits(types.RulesOf(types.ProtocolVersion), currency, limits)
	genesis := &types.Genesis{ProtocolVersion: types.ProtocolVersion, MsPerView: 3000, Currencies: []*types.Currency{currency}}
	genesis.Tables = lineup.Tables(genesis, currencyCode, &types.TableConfig{
		BettingMs: 18_000, LockMs: 3000, PayoutMs: 3000, CooldownMs: 3000, GraceMs: 30_000,
		MinBet: minBet, MaxBet: maxBet, MaxBetsPerRound: 64, MaxExposure: 2 * maxProfit, MaxTableExposure: 50 * maxProfit,
	})
	return genesis
}

// PlanChain drafts a new chain whose validators are those who have joined. A zero start means when it is first drafted.
func (c *Ceremony) PlanChain(chainID string, start time.Time, appState *types.Genesis) error {
	encoded, err := typejson.MarshalGenesis(appState)
	if err != nil {
		return err
	}
	if start.IsZero() {
		if start = time.Now().Truncate(time.Second); c.Plan != nil && c.Plan.Genesis != nil {
			start = c.Plan.Genesis.Time
		}
	}
	return c.draft(&Plan{ChainID: chainID, Genesis: &GenesisTerms{start.UTC(), encoded}})
}

// State returns the state that the chain is to start from, without its beacon.
func (g *GenesisTerms) State() (*types.Genesis, error) { return typejson.UnmarshalGenesis(g.AppState) }

// checkGenesis runs the genesis by the chain's own rules, so that no ceremony ends in one that cannot start.
func (p *Plan) checkGenesis() (err error) {
	defer state.CatchFault(&err)
	genesis, err := p.Genesis.State()
	switch year := p.Genesis.Time.Year(); {
	case err != nil:
		return fmt.Errorf("the app state: %w", err)
	// CometBFT would replace a zero time by each machine's own.
	case year < 2000 || year > 2200:
		return errors.New("the genesis time must lie between the years 2000 and 2200")
	case genesis.Beacon != nil:
		return errors.New("the app state must leave its beacon to the ceremony")
	case genesis.ProtocolVersion == 0 || genesis.ProtocolVersion > types.ProtocolVersion:
		return fmt.Errorf("the app state has protocol version %d, and this boxman knows versions 1 to %d", genesis.ProtocolVersion, types.ProtocolVersion)
	}
	scratch, err := state.Open("", state.Options{Files: vfs.NewMem()})
	if err != nil {
		return err
	}
	defer scratch.Close()
	genesis.Beacon = &types.BeaconGroup{FromHeight: 1}
	if _, err := handlers.Genesis(scratch.Committed().View(), p.ChainID, genesis); err != nil {
		return fmt.Errorf("the app state: %w", err)
	}
	return nil
}

// genesisFile depends on the plan and the deals alone, so every participant gets the same bytes.
func (c *Ceremony) genesisFile() ([]byte, error) {
	genesis, err := c.Plan.Genesis.State()
	if err != nil {
		return nil, err
	}
	genesis.Beacon = c.group()
	genesis.Beacon.FromHeight = 1
	doc, err := app.GenesisDoc(c.Plan.ChainID, c.Plan.Genesis.Time, genesis)
	if err != nil {
		return nil, err
	}
	for i, p := range c.Participants {
		doc.Validators[i].Name = p.Name
	}
	return cmtjson.MarshalIndent(doc, "", "  ")
}
