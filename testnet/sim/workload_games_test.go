package sim

import (
	"math/rand/v2"
	"slices"

	"github.com/boxman-chain/boxman/games/catalog"
	"github.com/boxman-chain/boxman/games/family"
	"github.com/boxman-chain/boxman/types"
)

// The games with terms are played through the catalog, so a new one joins the workload by itself.

// A whim is the deck that made-up terms and actions are drawn from.
type whim struct{ *rand.Rand }

func (w whim) Below(limit uint32) uint32 { return w.Uint32N(limit) }

func gamesThat(rules types.Rules, wanted func(*family.Game) bool) []*family.Game {
	return slices.DeleteFunc(catalog.Under(rules), func(game *family.Game) bool { return !wanted(game) })
}

func playedAlone(game *family.Game) bool {
	return game.Text != nil && game.Instant != nil || hasHand(game)
}
func hasHand(game *family.Game) bool    { return game.Text != nil && game.Stepped != nil }
func hasTickets(game *family.Game) bool { return game.Shared != nil && game.Shared.Tickets != nil }

// sample has stakes that the thin bankroll can mostly cover, even at long odds. Some terms are spoiled.
func (w *workload) sample(game *family.Game, m money) (*types.Terms, uint64) {
	own, stake := game.Text.Sample(whim{w.random}, 1+w.amount(m)/pick[uint64](w, 1, 10, 30))
	if w.oneIn(8) {
		w.spoil(own.ProtoReflect())
	}
	return types.NewTerms(game.ID, own), stake
}

func (w *workload) sampleAction(hand *types.OpenHand) *types.Action {
	own := catalog.Must(hand.Kind()).Text.SampleAction(hand.State.Own(), whim{w.random})
	if w.oneIn(8) {
		w.spoil(own.ProtoReflect())
	}
	return types.NewAction(hand.Kind(), own)
}

// playAlone leaves some hands open, to time out.
func (w *workload) playAlone(account *types.Account, m money) *types.Instruction {
	if hands := account.GetOtherHands(); len(hands) > 0 && !w.oneIn(4) {
		return w.act(pick(w, hands...), "")
	}
	game := pick(w, gamesThat(w.rules(), playedAlone)...)
	if w.oneIn(40) {
		game = pick(w, gamesThat(latest, func(game *family.Game) bool { return game.Text != nil })...)
	}
	play := &types.Play{Currency: m.code, ClientSeed: pick(w, "", "my seed")}
	if play.Terms, play.Stake = w.sample(game, m); w.rules().MoreTables && w.oneIn(2) {
		return instruction("play", play)
	}
	return play.Instruction()
}

// pushTickets runs the table that is in fashion, with a few regulars. They come and go at every moment of a round.
func (w *workload) pushTickets() {
	m, game := w.fashion.money, w.fashion.game
	id := types.TableID{Game: game.ID, Currency: m.code}
	table := w.tableAt(id)
	if table == nil {
		return
	}
	w.pushTable(table)
	player, round := pick(w, w.players[3:5]...), table.Round
	ticket, step := w.account(player).Wallet(m.code).Ticket(game.ID), id.Step(round.GetRoundId())
	join := &types.JoinRound{Currency: m.code, RoundId: step.RoundId}
	join.Terms, join.Stake = w.sample(game, m)
	var i *types.Instruction
	switch live, open := ticket != nil && ticket.RoundId == step.RoundId, round.BettingOpen((w.height+1)*viewMs); {
	case w.oneIn(15):
		i = pick(w, instruction("join_round", join), instruction("leave_round", step), instruction("cash_out", step),
			instruction(pick(w, roundSteps...), step), instruction("settle", &types.Settle{Currency: m.code, Game: game.ID, RoundId: step.RoundId, Players: [][]byte{addressOf(player)}}))
	case open && live && w.oneIn(2):
		i = instruction("leave_round", step)
	case open:
		i = instruction("join_round", join)
	case live && round.LastRevealed() < ticket.RoundId && game.Shared.Tickets.CashOut != nil:
		i = instruction("cash_out", step)
	case ticket != nil && ticket.RoundId <= round.LastRevealed() && w.oneIn(3):
		i = instruction("settle", &types.Settle{Currency: m.code, Game: game.ID, RoundId: round.LastRevealed(), Players: [][]byte{addressOf(w.player()), addressOf(player)}})
	default:
		return
	}
	if w.oneIn(20) {
		i = w.spoiled(i)
	}
	w.send(player, i)
}

// offerNewGames does what an admin must after an upgrade.
func (w *workload) offerNewGames() {
	for _, m := range []money{w.small, w.huge} {
		for _, game := range catalog.Tables(w.rules()) {
			if w.tableAt(types.TableID{Game: game.ID, Currency: m.code}) == nil {
				w.send(w.admin, instruction("init_table", &types.InitTable{Currency: m.code, Config: m.table(game)}))
			}
		}
		if currency, err := w.settings().Currency(m.code); err == nil && len(currency.Limits) < len(m.currency(w.rules()).Limits) {
			w.send(w.admin, instruction("set_currency", m.currency(w.rules())))
		}
	}
}
