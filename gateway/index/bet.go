package index

import (
	"cmp"
	"fmt"
	"math/big"
	"strconv"
	"time"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/games/dice"
	"github.com/boxman-chain/boxman/games/limbo"
	"github.com/boxman-chain/boxman/types"
)

// USDDecimals is the precision of every dollar value, and of a currency's rate.
const USDDecimals = 10

// Bet is a decided wager. At the global table it is all that one roll decided for one player.
type Bet struct {
	ID       string
	Position Position
	// Time is when it was played, where that is known, and otherwise SettledAt, the time of its block.
	Time, SettledAt time.Time
	Player          types.Address
	Currency        *types.Currency
	// USDRate is the currency's rate when the bet was settled.
	USDRate       uint64
	Game          types.Game
	Stake, Payout uint64
	// Roll is set at the global table, and Record otherwise.
	Roll   *types.RollResult
	Record *types.BetSettled
	// ServerSeed is that of Record's last draw, if that came from a beacon.
	ServerSeed string
}

// RoundID names what the bet was part of: the table's round, a side bet's hand, or else the bet itself.
func (b Bet) RoundID() string {
	if b.Roll != nil {
		return strconv.FormatUint(b.Roll.RoundId, 10)
	}
	if pairs := b.Record.GetPerfectPairs(); pairs != nil {
		return BetID(types.Game_BLACKJACK, b.Record.Tab, pairs.HandId, b.Currency.Code, b.Player)
	}
	return b.ID
}

// BetID names a bet in the API. At the table, id is the round's.
func BetID(game types.Game, tab *types.TabLeg, id uint64, currency string, player types.Address) string {
	if game == types.Game_GLOBAL_TABLE {
		return fmt.Sprintf("%s-%d-%s", currency, id, player)
	}
	return types.BetName(tab, id)
}

// BetOf reads a BetSettled event, or one roll of a GlobalTablePlayerSettled, at the head's rates.
func (h *Head) BetOf(event Event, roll int) (bet Bet, err error) {
	bet.Time, bet.SettledAt = cmp.Or(event.PlayedAt, event.Time), event.Time
	bet.Player, _ = event.Player()
	var code string
	var id uint64
	if settled := event.GetGlobalTablePlayerSettled(); settled != nil {
		bet.Game, bet.Roll = types.Game_GLOBAL_TABLE, settled.Rolls[roll]
		bet.Stake, bet.Payout = craps.Decided(bet.Roll.Results)
		bet.Payout += bet.Roll.Bonus
		code, id = settled.Currency, bet.Roll.RoundId
	} else {
		bet.Record = event.GetBetSettled()
		bet.Game, bet.Stake, bet.Payout = bet.Record.Game, bet.Record.Stake, bet.Record.Payout
		code, id = bet.Record.Currency, bet.Record.Id
	}
	bet.ID = BetID(bet.Game, bet.Record.GetTab(), id, code, bet.Player)
	bet.Currency, err = h.Currency(code)
	bet.USDRate = bet.Currency.GetUsdRate()
	return bet, err
}

// USD values base units of the bet's currency, rounded down.
func (b Bet) USD(units *big.Rat) *big.Int {
	value := new(big.Int).Mul(units.Num(), new(big.Int).SetUint64(b.USDRate))
	perCoin := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(b.Currency.Decimals)), nil)
	return value.Quo(value, perCoin.Mul(perCoin, units.Denom()))
}

// Units returns an amount in the form that USD takes.
func Units(amount uint64) *big.Rat { return new(big.Rat).SetUint64(amount) }

// ExpectedEdge returns what the bankroll, or a tab's house, expects to keep of such a bet, in base units, whatever came of this one.
func (b Bet) ExpectedEdge() *big.Rat {
	whole := big.NewRat(1, 1)
	switch outcome := b.Record.GetOutcome().(type) {
	case *types.BetSettled_Dice:
		return part(b.Stake, whole.Sub(whole, dice.Return(outcome.Dice.Terms)))
	case *types.BetSettled_Limbo:
		return part(b.Stake, whole.Sub(whole, limbo.Return(outcome.Limbo.Terms)))
	case *types.BetSettled_PerfectPairs:
		return part(b.Stake, blackjack.PairsEdge())
	case *types.BetSettled_Blackjack:
		game := outcome.Blackjack.Game
		edge := part(game.Stake, blackjack.Edge())
		return edge.Add(edge, part(blackjack.InsuranceStake(game), blackjack.InsuranceEdge()))
	case *types.BetSettled_Craps:
		return crapsEdge(outcome.Craps.Results)
	default:
		return crapsEdge(b.Roll.GetResults())
	}
}

func crapsEdge(results []*types.PositionResult) *big.Rat {
	edge := new(big.Rat)
	for _, result := range results {
		if result.Outcome != types.PositionResult_MOVED {
			edge.Add(edge, part(result.Stake, craps.Edge(result.Type, result.Target)))
		}
	}
	return edge
}

func part(amount uint64, fraction *big.Rat) *big.Rat {
	return new(big.Rat).Mul(Units(amount), fraction)
}
