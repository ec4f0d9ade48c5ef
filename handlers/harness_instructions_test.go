package handlers_test

import (
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

var instructionKinds = new(types.Instruction).ProtoReflect().Descriptor().Oneofs().ByName("kind")

// instruction wraps operands as the instruction of this name in the schema.
func instruction(name protoreflect.Name, operands proto.Message) *types.Instruction {
	wrapped := new(types.Instruction)
	wrapped.ProtoReflect().Set(instructionKinds.Fields().ByName(name), protoreflect.ValueOfMessage(operands.ProtoReflect()))
	return wrapped
}

func operandsOf(i *types.Instruction) protoreflect.Message {
	return i.ProtoReflect().Get(i.ProtoReflect().WhichOneof(instructionKinds)).Message()
}

// withText sets one of an instruction's operands, if it has it.
func withText(i *types.Instruction, name protoreflect.Name, text string) *types.Instruction {
	operands := operandsOf(i)
	if field := operands.Descriptor().Fields().ByName(name); field != nil {
		operands.Set(field, protoreflect.ValueOfString(text))
	}
	return i
}

// in moves an instruction to another currency. The builders below use DBC.
func in(currency string, i *types.Instruction) *types.Instruction {
	return withText(i, "currency", currency)
}

func bet(kind types.Bet_Type, target uint32, amount uint64) *types.Bet {
	return &types.Bet{Type: kind, Target: target, Amount: amount}
}

func spot(kind types.Bet_Type, target uint32) *types.Spot {
	return &types.Spot{Type: kind, Target: target}
}

func role(kind types.Grant_Role, holder types.Key) *types.Grant {
	return &types.Grant{Role: kind, Address: addressOf(holder)}
}

func submit(round uint64, bets ...*types.Bet) *types.Instruction {
	return instruction("submit_bets", &types.SubmitBets{Currency: dbc, RoundId: round, Bets: bets})
}

// arming adds a modifier to a submission.
func arming(kind types.Modifier_Kind, value uint64, i *types.Instruction) *types.Instruction {
	i.GetSubmitBets().Arm = append(i.GetSubmitBets().Arm, &types.Modifier{Kind: kind, Value: value})
	return i
}

func takeDown(round uint64, spots ...*types.Spot) *types.Instruction {
	return instruction("take_down", &types.TakeDown{Currency: dbc, RoundId: round, Spots: spots})
}

func settle(round uint64, players ...types.Key) *types.Instruction {
	operands := &types.Settle{Currency: dbc, RoundId: round}
	for _, player := range players {
		operands.Players = append(operands.Players, addressOf(player))
	}
	return instruction("settle", operands)
}

func roundStep(name protoreflect.Name, round uint64) *types.Instruction {
	return instruction(name, &types.RoundStep{Currency: dbc, RoundId: round})
}

func open(round uint64) *types.Instruction     { return roundStep("open_round", round) }
func lock(round uint64) *types.Instruction     { return roundStep("lock_round", round) }
func reveal(round uint64) *types.Instruction   { return roundStep("reveal_round", round) }
func finalize(round uint64) *types.Instruction { return roundStep("finalize_round", round) }

func initTable(config *types.TableConfig) *types.Instruction {
	return instruction("init_table", &types.InitTable{Currency: dbc, Config: config})
}

// playerSeed is the client seed of every wager built here.
const playerSeed = "my seed"

func diceOver(threshold uint32, stake uint64) *types.Instruction {
	return instruction("play_dice", &types.PlayDice{Currency: dbc, Stake: stake, Threshold: threshold, Above: true, ClientSeed: playerSeed})
}

func limboAt(target, stake uint64) *types.Instruction {
	return instruction("play_limbo", &types.PlayLimbo{Currency: dbc, Stake: stake, Target: target, ClientSeed: playerSeed})
}

func deal(stake, sideStake uint64) *types.Instruction {
	return instruction("deal_blackjack", &types.DealBlackjack{Currency: dbc, Stake: stake, SideStake: sideStake, ClientSeed: playerSeed})
}

// act is for the hand's next step.
func act(hand *types.OpenHand, action types.Blackjack_Action) *types.Instruction {
	return instruction("act_blackjack", &types.ActBlackjack{HandId: hand.GetId(), Step: uint32(len(hand.GetSteps())), Action: action})
}

func rollCraps(bets ...*types.Bet) *types.Instruction {
	return instruction("roll_craps", &types.RollCraps{Currency: dbc, Bets: bets, ClientSeed: playerSeed})
}

func takeDownCraps(spots ...*types.Spot) *types.Instruction {
	return instruction("take_down_craps", &types.TakeDownCraps{Currency: dbc, Spots: spots})
}

func transfer(to types.Key, amount uint64) *types.Instruction {
	return instruction("transfer", &types.Transfer{Currency: dbc, Amount: amount, To: addressOf(to)})
}

func funds(name protoreflect.Name, amount uint64) *types.Instruction {
	return instruction(name, &types.Funds{Currency: dbc, Amount: amount})
}

func vaultDeposit(amount uint64) *types.Instruction     { return funds("vault_deposit", amount) }
func vaultWithdraw(amount uint64) *types.Instruction    { return funds("vault_withdraw", amount) }
func fundBankroll(amount uint64) *types.Instruction     { return funds("fund_bankroll", amount) }
func withdrawBankroll(amount uint64) *types.Instruction { return funds("withdraw_bankroll", amount) }

func withdraw(amount uint64) *types.Instruction {
	return instruction("withdraw", &types.Withdraw{Currency: dbc, Amount: amount, Destination: "my bank"})
}

func credit(to types.Key, amount uint64, reference string, turnover uint64) *types.Instruction {
	return instruction("credit", &types.Credit{Currency: dbc, Amount: amount, To: addressOf(to), Reference: reference, Turnover: turnover})
}

func selfExclude(ms uint64) *types.Instruction {
	return instruction("self_exclude", &types.SelfExclude{DurationMs: ms})
}

func setReferrer(referrer types.Key) *types.Instruction {
	return instruction("set_referrer", &types.SetReferrer{Referrer: addressOf(referrer)})
}

func grantRole(kind types.Grant_Role, to types.Key) *types.Instruction {
	return instruction("grant_role", role(kind, to))
}

func revokeRole(kind types.Grant_Role, from types.Key) *types.Instruction {
	return instruction("revoke_role", role(kind, from))
}

func setPaused(paused bool) *types.Instruction {
	return instruction("set_paused", &types.SetPaused{Paused: paused})
}

func setCurrency(currency *types.Currency) *types.Instruction {
	return instruction("set_currency", currency)
}

func setGame(settings *types.GameSettings) *types.Instruction {
	return instruction("set_game", settings)
}

func setAllowance(holder types.Key, allowance uint64) *types.Instruction {
	return instruction("set_allowance", &types.SetAllowance{Currency: dbc, Cashier: addressOf(holder), Allowance: allowance})
}

func grantModifier(to types.Key, kind types.Modifier_Kind, value uint64, count uint32) *types.Instruction {
	return instruction("grant_modifier", &types.GrantModifier{Currency: dbc, Player: addressOf(to), Kind: kind, Value: value, Count: count})
}

func setTabWindows(answerMs, closeMs uint64) *types.Instruction {
	return instruction("set_tab_windows", &types.TabWindows{AnswerMs: answerMs, CloseMs: closeMs})
}
