package tabs

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"
	"time"

	"github.com/boxman-chain/boxman/client/gatewayapi"
	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/games/tab"
	"github.com/boxman-chain/boxman/types"
)

const (
	firstRest   = 20 * time.Millisecond
	longestRest = time.Second
)

// tokenForm is that of a bearer token. It is safe in a header, a cookie and a terminal.
var tokenForm = regexp.MustCompile(`^[A-Za-z0-9._~+/-]+=*$`)

// Login signs a gateway's challenge with an account's key. With a chain id, it refuses a gateway of another chain.
func Login(ctx context.Context, gateway *gatewayapi.Client, key types.Key, chainID string) (login houseapi.Login, err error) {
	var challenge houseapi.Challenge
	if err := gateway.Post(ctx, "/v1/auth/challenge", houseapi.ChallengeRequest{Address: key.Address()}, &challenge); err != nil {
		return login, err
	}
	// A zero byte in the chain id would let a gateway get a signature for another one's host.
	if !types.Printable(challenge.ChainID) || chainID != "" && challenge.ChainID != chainID {
		return login, fmt.Errorf("the gateway at %s is on another chain, %.60q", gateway, challenge.ChainID)
	}
	address, err := url.Parse(gateway.URL())
	if err != nil {
		return login, err
	}
	signature := key.Sign(tab.LoginMessage(challenge.ChainID, strings.ToLower(address.Host), challenge.Challenge))
	request := houseapi.LoginRequest{Address: key.Address(), Challenge: challenge.Challenge, Signature: signature}
	if err := gateway.Post(ctx, "/v1/auth/login", request, &login); err != nil {
		return houseapi.Login{}, err
	}
	if !tokenForm.MatchString(login.Token) {
		return houseapi.Login{}, fmt.Errorf("the gateway at %s gave no usable token", gateway)
	}
	return login, nil
}

// Live returns a tab's leg as a gateway's house says that it stands, or nil if that house does not serve it.
func Live(ctx context.Context, gateway *gatewayapi.Client, player types.Address, currency string) (*houseapi.LiveTab, error) {
	var answer struct {
		Live *houseapi.LiveTab `json:"live"`
	}
	err := gateway.Get(ctx, fmt.Sprintf("/v1/tabs/%s?currency=%s", player, url.QueryEscape(currency)), &answer)
	return answer.Live, err
}

// gateway returns the one that was given, else the noted one, else the default.
func (t *Tab) gateway(noted string) (*gatewayapi.Client, error) {
	if t.config.Gateway == nil && noted != "" {
		return gatewayapi.New(noted)
	}
	if gateway := cmp.Or(t.config.Gateway, t.config.DefaultGateway); gateway != nil {
		return gateway, nil
	}
	return nil, ErrNoGateway
}

// A halt ends play off chain. What remains of the tab is settled on chain.
type halt struct{ error }

var errAnnounced = errors.New("the house has announced that it closes the tab")

// ask repeats a request, which must be harmless to repeat, until the house answers or the patience is
// spent. judge sees each failure, after a fresh look at the chain, and stops the asking by returning an error.
func (t *Tab) ask(ctx context.Context, request func(context.Context) error, judge func(error) error) error {
	patient, cancel := context.WithTimeout(ctx, t.config.Patience)
	defer cancel()
	why := errors.New("no answer came")
	for rest := firstRest; ; rest = min(2*rest, longestRest) {
		err := request(patient)
		if err == nil {
			return nil
		}
		if patient.Err() == nil {
			why = err
		}
		_ = t.refresh(ctx) // a node that is down is no reason to give up on the house
		if verdict := judge(err); verdict != nil {
			return verdict
		}
		select {
		case <-time.After(max(rest, retryAfter(err))):
		case <-patient.Done():
			return cmp.Or[error](ctx.Err(), halt{fmt.Errorf("the house did not serve the tab for %s (%s)", t.config.Patience, why.Error())})
		}
	}
}

func retryAfter(err error) time.Duration {
	if failure, ok := errors.AsType[*gatewayapi.Error](err); ok {
		return failure.RetryAfter
	}
	return 0
}
