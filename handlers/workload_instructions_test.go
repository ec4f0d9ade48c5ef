package handlers_test

import (
	"fmt"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

func pick[T any](w *workload, options ...T) T { return options[w.random.IntN(len(options))] }

func (w *workload) oneIn(chances int) bool { return w.random.IntN(chances) == 0 }
func (w *workload) player() types.Key      { return pick(w, w.players...) }
func (w *workload) amount() uint64         { return 1 + w.random.Uint64N(pick[uint64](w, 20, 20, 120)) }

// holder returns a key that may act in a role.
func (w *workload) holder(role types.Grant_Role) types.Key {
	if key := pick(w, dealer, cashier, w.player()); w.chain().May(key.Address(), role) {
		return key
	}
	return admin
}

// randomSend makes an instruction that is likely to be accepted, and sometimes spoils it.
func (w *workload) randomSend() (signer types.Key, i *types.Instruction) {
	signer, currency := w.player(), pick(w, dbc, dbc, dbc, eur)
	switch n := w.random.IntN(20); {
	case n < 7:
		i = w.atTheTable(signer, currency)
	case n < 15:
		i = w.wager(w.account(signer), currency)
	case n < 18:
		i = w.housekeeping(w.account(signer).Wallet(currency))
	default:
		signer, i = w.staffWork(currency)
	}
	if i = in(currency, i); w.oneIn(8) {
		w.spoil(operandsOf(i))
	}
	if w.oneIn(25) {
		signer = w.player()
	}
	return signer, i
}

func (w *workload) atTheTable(player types.Key, currency string) *types.Instruction {
	round := w.tableIn(currency).Round
	id, standing := round.GetRoundId(), w.account(player).Wallet(currency).GetSeat().GetPositions()
	switch n := w.random.IntN(12); {
	case w.oneIn(15):
		return pick(w, open(id+1), lock(id), reveal(id), finalize(id), settle(id, player))
	case !round.BettingOpen(w.height*viewMs) && n < 9:
		return settle(round.LastRevealed(), w.player(), w.player())
	case n < 2:
		return takeDown(id, w.spot(standing))
	case n < 4:
		return arming(pick(w, double, shield), 0, submit(id, w.bets(standing)...))
	default:
		return submit(id, w.bets(standing)...)
	}
}

// oddsOn has the odds that each base bet takes.
var oddsOn = map[types.Bet_Type]types.Bet_Type{
	types.Bet_PASS: types.Bet_PASS_ODDS, types.Bet_DONT_PASS: types.Bet_DONT_PASS_ODDS,
	types.Bet_COME: types.Bet_COME_ODDS, types.Bet_DONT_COME: types.Bet_DONT_COME_ODDS,
}

func (w *workload) bets(standing []*types.Position) (bets []*types.Bet) {
	for _, base := range standing {
		if odds, takesOdds := oddsOn[base.Type]; takesOdds && w.oneIn(2) {
			return []*types.Bet{bet(odds, base.Target, base.Stake*pick[uint64](w, 1, 2, 7))}
		}
	}
	for range pick(w, 1, 1, 2) {
		kind := types.Bet_Type(w.random.IntN(pick(w, 2, 4, 40, 40, 40)))
		bets = append(bets, bet(kind, pick(w, craps.Targets(kind)...), w.amount()))
	}
	return bets
}

func (w *workload) spot(standing []*types.Position) *types.Spot {
	if len(standing) == 0 {
		return fieldSpot()
	}
	position := pick(w, standing...)
	return spot(position.Type, position.Target)
}

func (w *workload) wager(account *types.Account, currency string) *types.Instruction {
	standing, hand := account.Wallet(currency).GetCraps().GetPositions(), account.GetHand()
	switch n := w.random.IntN(16); {
	case n < 1:
		return diceOver(w.random.Uint32N(100_00), w.amount())
	case n < 2:
		return limboAt(1_00+w.random.Uint64N(10_00), w.amount())
	case n < 9 && (hand == nil) != w.oneIn(10):
		return deal(w.amount(), pick(w, 0, w.amount()))
	case n < 9:
		return act(hand, pick(w, append(blackjack.Allowed(hand.GetGame()), hit)...))
	case n < 10:
		return takeDownCraps(w.spot(standing))
	case n < 11:
		return rollCraps()
	default:
		return rollCraps(w.bets(standing)...)
	}
}

func (w *workload) housekeeping(wallet *types.Wallet) *types.Instruction {
	amount := pick(w, w.amount(), w.amount(), w.amount(), wallet.GetBalance()/2)
	if w.oneIn(12) {
		return pick(w, selfExclude(w.random.Uint64N(20*viewMs)), setReferrer(w.player()))
	}
	return pick(w, transfer(w.player(), amount), vaultDeposit(amount), vaultWithdraw(amount), withdraw(amount))
}

func (w *workload) staffWork(currency string) (types.Key, *types.Instruction) {
	staffRole := pick(w, types.Grant_DEALER, types.Grant_CASHIER, types.Grant_HOUSE)
	if w.oneIn(5) {
		reference := fmt.Sprint("wire ", w.random.IntN(3000))
		return w.holder(types.Grant_CASHIER), credit(w.player(), 50*w.amount(), reference, pick(w, 0, 100*w.amount()))
	}
	if w.chain().Paused {
		return admin, setPaused(w.oneIn(2))
	}
	return admin, pick(w,
		fundBankroll(1000*w.amount()), withdrawBankroll(w.bankIn(currency).Unreserved()/pick[uint64](w, 1, 2, 4)),
		grantModifier(w.player(), pick(w, double, shield), w.amount(), 2), setAllowance(cashier, 100*w.amount()),
		pick(w, grantRole(staffRole, w.player()), revokeRole(staffRole, w.player()), revokeRole(types.Grant_ADMIN, admin)),
		setPaused(w.oneIn(5)), initTable(w.tableConfig()), setCurrency(w.currency(currency)), setGame(w.gameSettings()),
		setTabWindows(w.amount()*viewMs/4, w.amount()*viewMs/4))
}

func (w *workload) tableConfig() *types.TableConfig {
	return testTable(func(c *types.TableConfig) {
		c.BettingMs, c.GraceMs = 2001+w.random.Uint64N(2*viewMs), 1+w.random.Uint64N(3*viewMs)
		if w.oneIn(4) {
			c.MinBet, c.MaxBet, c.MaxBetsPerRound, c.MaxExposure, c.MaxTableExposure = 3, 100, 2, 3000, 10_000
		}
	})
}

func (w *workload) currency(code string) *types.Currency {
	currency := testCurrency(code, map[string]uint32{dbc: 8, eur: 2}[code])
	switch limits := pick(w, currency.Limits...); w.random.IntN(6) {
	case 0:
		limits.MinBet, limits.MaxBet, limits.MaxProfit = 3, 100, 300
	case 1:
		currency.Limits = currency.Limits[:len(currency.Limits)-1]
	}
	return currency
}

func (w *workload) gameSettings() *types.GameSettings {
	if w.oneIn(2) {
		return &types.GameSettings{Game: pick(w, types.Game_BLACKJACK, types.Game_CRAPS), IdleTimeoutMs: pick[uint64](w, 3, 8, 15) * viewMs}
	}
	rtp := pick[uint32](w, 9900, 9900, 9000)
	return &types.GameSettings{Game: pick(w, types.Game_DICE, types.Game_LIMBO), Rtp: rtp, MinMultiplier: 1_01, MaxMultiplier: 9900_00}
}

// spoil sets one operand, at any depth, to a value at the edge of what decodes.
func (w *workload) spoil(message protoreflect.Message) {
	fields := message.Descriptor().Fields()
	field := fields.Get(w.random.IntN(fields.Len()))
	switch {
	case w.oneIn(3) || !message.Has(field):
		message.Clear(field)
	case field.IsList() && field.Message() != nil:
		w.spoil(message.Get(field).List().Get(0).Message())
	case field.IsList():
	case field.Message() != nil:
		w.spoil(message.Get(field).Message())
	case field.Kind() == protoreflect.Uint64Kind:
		message.Set(field, protoreflect.ValueOfUint64(pick[uint64](w, 1, 1<<63, 1<<64-1)))
	case field.Kind() == protoreflect.Uint32Kind:
		message.Set(field, protoreflect.ValueOfUint32(pick[uint32](w, 1, 7, 1<<32-1)))
	case field.Kind() == protoreflect.StringKind:
		message.Set(field, protoreflect.ValueOfString(pick(w, "XYZ", "\x00", "é")))
	case field.Kind() == protoreflect.BytesKind:
		message.Set(field, protoreflect.ValueOfBytes(pick(w, make([]byte, 32), addressOf(stranger))))
	}
}
