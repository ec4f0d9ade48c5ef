//go:build e2e

package house_test

import (
	"fmt"
	"os/exec"
	"regexp"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/boxman-chain/boxman/gateway"
	"github.com/boxman-chain/boxman/gateway/house"
	"github.com/boxman-chain/boxman/testnet/nettest"
)

func TestTenThousandMovesOverHTTP(t *testing.T) { fillSignedLeg(t, 0) }

func TestTheHouseExample(t *testing.T) {
	t.Parallel()
	c := startChain(t, nettest.Options{})
	c.serve(gateway.Config{House: &house.Config{Key: houseKey}, Faucet: &gateway.Faucet{Key: c.net.Admin, Amount: "1000", Interval: time.Hour}})
	raw, err := exec.CommandContext(c.net.Ctx, "../../docs/examples/house.sh", c.URL).CombinedOutput()
	output := string(raw)
	require.NoError(t, err, output)

	address := regexp.MustCompile(`^box1\w+`).FindString(output)
	bets := c.All(5, betsPath, address)
	require.Equal(t, []string{"blackjack SETTLED", "limbo SETTLED", "dice SETTLED"}, rows(bets, "gameId", "status"))
	hand, limbo, dice := bets[0], bets[1], bets[2]
	require.Contains(t, output, fmt.Sprintf("dice: shown %[1]s, recomputed %[1]s\nlimbo: shown %[2]s, recomputed %[2]s\nblackjack: shown [%[3]s,%[4]s], recomputed [%[3]s,%[4]s]\n",
		dice.Text("payload.params.rv"), limbo.Text("payload.params.rm"),
		hand.Text("record.blackjack.game.hands.0.cards.0"), hand.Text("record.blackjack.game.hands.0.cards.1")))
	paid := regexp.MustCompile(`the chain paid (\S+)`).FindStringSubmatch(output)
	require.NotNil(t, paid, output)
	require.Equal(t, 97*chip+units(t, hand.Text("payout"))+units(t, limbo.Text("payout"))+units(t, dice.Text("payout")), units(t, paid[1]))
}
