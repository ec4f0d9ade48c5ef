package house

import (
	"net/http"
	"reflect"

	"github.com/boxman-chain/boxman/client/houseapi"
	"github.com/boxman-chain/boxman/gateway/internal/api"
)

const gamesPath = "/casino/games/house"

// Routes returns the house's part of the gateway's API.
func (h *House) Routes() []api.Route {
	once := api.Param{Name: "Idempotency-Key", Header: true, Description: "With one, the same request again gets the first answer, for a day."}
	rotate := api.Post("/fairness/seed", "Rotate a hosted tab's seed, which reveals the old one, and set the client seed.", http.StatusOK, h.rotate, once)
	rotate.Method = http.MethodPut
	routes := []api.Route{
		api.Post("/v1/tabs/offer", "Get the house's offer for a tab.", http.StatusOK, h.offer),
		api.Post("/v1/tabs/close", "Close a hosted tab and wait for its payout.", http.StatusOK, h.closeHosted),
		answering[houseapi.DiceBet](api.Post(gamesPath+"/dice/bet", "Bet on dice in a hosted tab.", http.StatusCreated, h.dice, once)),
		answering[houseapi.LimboBet](api.Post(gamesPath+"/limbo/bet", "Bet on limbo in a hosted tab.", http.StatusCreated, h.limbo, once)),
		answering[handAnswer](api.Post(gamesPath+"/blackjack/init", "Deal a hand in a hosted tab.", http.StatusCreated, h.deal, once)),
		answering[handAnswer](api.Post(gamesPath+"/blackjack/handleAction", "Act on the open hand.", http.StatusCreated, h.act, once)),
		api.Get(gamesPath+"/blackjack/getActiveState", "The open hand, or null.", h.activeHand),
		api.Get("/fairness/seed", "A hosted tab's commitments, client seed and last nonce.", h.seed,
			api.Param{Name: "currencyId", Description: "Which tab, if the player has several."}),
		answering[seedAnswer](rotate),
	}
	routes = append(routes, h.catalogRoutes(once)...)
	for i := range routes {
		routes[i].LoggedIn = true
	}
	return append(routes,
		api.Post("/v1/auth/challenge", "Get a challenge to sign with an account's key.", http.StatusOK, h.challenge),
		api.Post("/v1/auth/login", "Trade a signed challenge for a token, which is also set as a cookie.", http.StatusOK, h.login),
		api.Post("/v1/tabs/moves", "Play a signed move. Sending it again gets the same answer.", http.StatusOK, h.signedMove),
		api.Post("/v1/tabs/evidence", "Show the house a receipt that it has lost track of, and give it back the moves.", http.StatusOK, h.takeEvidence),
	)
}

// answering names the type of an answer that its handler returns already encoded, as it was stored.
func answering[Answer any](route api.Route) api.Route {
	route.Response = reflect.TypeFor[Answer]()
	return route
}
