package sim

import (
	"fmt"

	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/games/blackjack"
	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/craps"
	"github.com/boxman-chain/boxman/types"
)

// randomSend makes an instruction that is likely to be accepted, and sometimes spoils it.
func (w *workload) randomSend() (signer types.Key, i *types.Instruction) {
	signer, m := w.player(), w.money()
	switch n := w.random.IntN(24); {
	case n < 7:
		i = w.atTheTable(signer, m)
	case n < 14:
		i = w.wager(w.account(signer), m)
	case n < 18:
		i = w.playAlone(w.account(signer), m)
	case n < 20:
		i = w.housekeeping(w.account(signer).Wallet(m.code), m)
	default:
		signer, i = w.staffWork(m)
	}
	if w.oneIn(2) {
		i = client.NameTerms(w.settings(), i)
	}
	if w.oneIn(8) {
		i = w.spoiled(i)
	}
	if w.oneIn(pick(w, 25, 10)) {
		signer = w.player()
	}
	return signer, i
}

var roundSteps = []protoreflect.Name{"open_round", "lock_round", "reveal_round", "finalize_round"}

func (w *workload) atTheTable(player types.Key, m money) *types.Instruction {
	round, wallet := w.table(m).Round, w.account(player).Wallet(m.code)
	id, standing := round.GetRoundId(), wallet.GetSeat().GetPositions()
	submit := &types.SubmitBets{Currency: m.code, RoundId: id, Bets: w.bets(standing, m)}
	switch n := w.random.IntN(12); {
	case w.oneIn(15):
		return instruction(pick(w, roundSteps...), &types.RoundStep{Currency: m.code, RoundId: pick(w, id, id, id+1)})
	case !round.BettingOpen((w.height+1)*viewMs) && n < 5:
		players := [][]byte{addressOf(w.player()), addressOf(w.player())}
		return instruction("settle", &types.Settle{Currency: m.code, RoundId: pick(w, round.LastRevealed(), round.LastRevealed(), id), Players: players})
	case !round.BettingOpen((w.height+1)*viewMs) && n < 9:
		return w.wager(w.account(player), m)
	case len(standing) > 0 && n%2 == 0 || w.oneIn(15):
		return instruction("take_down", &types.TakeDown{Currency: m.code, RoundId: id, Spots: w.spots(standing)})
	case len(wallet.GetModifiers()) > 0:
		submit.Arm = []*types.Modifier{{Kind: pick(w, wallet.Modifiers...).Kind}}
	case w.oneIn(20):
		submit.Arm = []*types.Modifier{{Kind: types.Modifier_SHIELD}}
	}
	return instruction("submit_bets", submit)
}

// oddsOn has the odds that each base bet takes.
var oddsOn = map[types.Bet_Type]types.Bet_Type{
	types.Bet_PASS: types.Bet_PASS_ODDS, types.Bet_DONT_PASS: types.Bet_DONT_PASS_ODDS,
	types.Bet_COME: types.Bet_COME_ODDS, types.Bet_DONT_COME: types.Bet_DONT_COME_ODDS,
}

func (w *workload) bets(standing []*types.Position, m money) (bets []*types.Bet) {
	for _, base := range standing {
		if odds, takesOdds := oddsOn[base.Type]; takesOdds && !w.oneIn(3) {
			return []*types.Bet{{Type: odds, Target: base.Target, Amount: base.Stake * pick[uint64](w, 1, 1, 2, 7)}}
		}
	}
	for range pick(w, 1, 1, 2) {
		kind := types.Bet_Type(w.random.IntN(pick(w, 4, 4, len(types.Bet_Type_name), len(types.Bet_Type_name), len(types.Bet_Type_name))))
		bets = append(bets, &types.Bet{Type: kind, Target: pick(w, craps.Targets(kind)...), Amount: w.amount(m)})
	}
	return bets
}

func (w *workload) spots(standing []*types.Position) []*types.Spot {
	if len(standing) == 0 {
		return []*types.Spot{{Type: types.Bet_FIELD}}
	}
	position := pick(w, standing...)
	return []*types.Spot{{Type: position.Type, Target: position.Target}}
}

func (w *workload) wager(account *types.Account, m money) *types.Instruction {
	standing, hand, text := account.Wallet(m.code).GetCraps().GetPositions(), account.GetHand(), pick(w, "", "my seed")
	switch n := w.random.IntN(18); {
	case n < 2:
		return instruction("play_dice", &types.PlayDice{Currency: m.code, Stake: w.amount(m), Threshold: w.random.Uint32N(100_00), Above: w.oneIn(2), ClientSeed: text})
	case n < 4:
		return instruction("play_limbo", &types.PlayLimbo{Currency: m.code, Stake: w.amount(m), Target: 1_00 + w.random.Uint64N(10_00), ClientSeed: text})
	case n < 11 && (hand == nil) != w.oneIn(10):
		return instruction("deal_blackjack", &types.DealBlackjack{Currency: m.code, Stake: w.amount(m), SideStake: pick(w, 0, w.amount(m)), ClientSeed: text})
	case n < 11:
		return w.act(hand, "")
	case n < 12:
		return instruction("take_down_craps", &types.TakeDownCraps{Currency: m.code, Spots: w.spots(standing)})
	default:
		return instruction("roll_craps", &types.RollCraps{Currency: m.code, Bets: pick(w, nil, w.bets(standing, m), w.bets(standing, m), w.bets(standing, m)), ClientSeed: text})
	}
}

// act favours, in blackjack, the last of the allowed actions, which is the rarest.
func (w *workload) act(hand *types.OpenHand, tabCurrency string) *types.Instruction {
	if hand.GetState() != nil {
		return instruction("act", &types.Act{HandId: hand.Id, Step: uint32(len(hand.Steps)), Action: w.sampleAction(hand), TabCurrency: tabCurrency})
	}
	actions := append([]types.Blackjack_Action{types.Blackjack_HIT}, blackjack.Allowed(hand.GetGame())...)
	return instruction("act_blackjack", &types.ActBlackjack{
		HandId: hand.GetId(), Step: uint32(len(hand.GetSteps())), Action: pick(w, append(actions, actions[len(actions)-1])...), TabCurrency: tabCurrency,
	})
}

func (w *workload) housekeeping(wallet *types.Wallet, m money) *types.Instruction {
	amount := pick(w, w.amount(m), w.amount(m), w.amount(m), wallet.GetBalance()/2, wallet.GetBalance()-w.amount(m))
	if holds := w.settings().Rules().Migrated(wallet).GetHolds(); len(holds) > 0 && w.oneIn(3) {
		return instruction("forfeit_hold", &types.ForfeitHold{Currency: m.code, HoldId: pick(w, holds...).Id + pick[uint64](w, 0, 0, 100)})
	}
	return pick(w,
		instruction("transfer", &types.Transfer{Currency: m.code, Amount: amount, To: addressOf(w.player())}),
		instruction("transfer", &types.Transfer{Currency: m.code, Amount: amount, To: addressOf(w.player())}),
		funds("vault_deposit", m.code, amount), funds("vault_withdraw", m.code, pick(w, amount, wallet.GetVault())),
		instruction("withdraw", &types.Withdraw{Currency: m.code, Amount: amount, Destination: "my bank"}),
		pick(w, instruction("self_exclude", &types.SelfExclude{DurationMs: w.random.Uint64N(20 * viewMs)}),
			instruction("set_referrer", &types.SetReferrer{Referrer: addressOf(w.player())})))
}

func (w *workload) staffWork(m money) (types.Key, *types.Instruction) {
	if w.settings().Paused {
		return w.admin, instruction("set_paused", &types.SetPaused{Paused: w.oneIn(3)})
	}
	if w.settings().PausedIn(m.code) {
		return w.admin, instruction("set_paused", &types.SetPaused{Currency: m.code})
	}
	grant := role(pick(w, types.Grant_DEALER, types.Grant_CASHIER, types.Grant_HOUSE), w.player())
	reference := fmt.Sprint("wire ", w.random.IntN(int(w.length/5)))
	switch w.random.IntN(17) {
	case 0, 1, 2:
		return w.holder(types.Grant_CASHIER), instruction("credit", &types.Credit{
			Currency: m.code, Amount: pick[uint64](w, 50, 50, 5000) * w.amount(m), To: addressOf(w.player()),
			Reference: reference, Turnover: pick(w, 0, 100*w.amount(m)),
		})
	case 10:
		return w.holder(types.Grant_HOUSE), instruction("pay_reward", &types.PayReward{Currency: m.code, Amount: w.amount(m), To: addressOf(w.player()), Reference: reference})
	case 3, 4:
		return w.admin, funds("fund_bankroll", m.code, 1000*w.amount(m))
	case 5:
		return w.admin, funds("withdraw_bankroll", m.code, w.bank(m).Unreserved()/pick[uint64](w, 1, 2, 4))
	case 6, 7:
		return w.admin, instruction("grant_modifier", &types.GrantModifier{
			Currency: m.code, Player: addressOf(w.player()), Kind: pick(w, types.Modifier_DOUBLE, types.Modifier_SHIELD), Value: w.amount(m), Count: 6,
		})
	case 8:
		return w.admin, instruction("grant_role", grant)
	case 9:
		return w.admin, instruction("revoke_role", pick(w, grant, pick(w, w.settings().Roles...), pick(w, w.settings().Roles...)))
	default:
		return w.admin, w.setting(m)
	}
}

func (w *workload) setting(m money) *types.Instruction {
	config, currency := m.table(pick(w, catalog.Tables(w.rules())...)), m.currency(w.rules())
	config.BettingMs, config.GraceMs = 1+w.random.Uint64N(4*viewMs), 1+w.random.Uint64N(3*viewMs)
	if config.Growth != 0 {
		config.Growth = pick[uint32](w, 150, 1000, 10_000)
	}
	switch limits := pick(w, currency.Limits...); w.random.IntN(4) {
	case 0:
		config.MinBet, config.MaxBet, config.MaxBetsPerRound, config.MaxExposure, config.MaxTableExposure = 3*m.unit, 100*m.unit, 1, 1000*m.unit, 2000*m.unit
		limits.MinBet, limits.MaxBet, limits.MaxProfit = 3*m.unit, 50*m.unit, 100*m.unit
	case 1:
		currency.Limits = currency.Limits[:len(currency.Limits)-1]
	}
	return pick(w,
		instruction("set_paused", &types.SetPaused{Paused: w.oneIn(3), Currency: pick(w, "", m.code)}),
		instruction("init_table", &types.InitTable{Currency: m.code, Config: config}), instruction("set_currency", currency),
		instruction("set_allowance", &types.SetAllowance{Currency: m.code, Cashier: addressOf(w.cashier), Allowance: 100 * w.amount(m)}),
		instruction("set_tab_windows", &types.TabWindows{AnswerMs: w.random.Uint64N(40) * viewMs, CloseMs: w.random.Uint64N(40) * viewMs}),
		instruction("set_game", pick(w,
			&types.GameSettings{Game: pick(w, gamesThat(w.rules(), waitsForPlayers)...).ID, IdleTimeoutMs: pick[uint64](w, 3, 8, 15) * viewMs},
			&types.GameSettings{Game: pick(w, types.Game_DICE, types.Game_LIMBO), Rtp: pick[uint32](w, 9900, 9900, 9000), MinMultiplier: 1_01, MaxMultiplier: 9900_00})))
}
