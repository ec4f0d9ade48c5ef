package node

import (
	"context"
	"errors"
	"net"
	"net/http"
	"time"

	"github.com/cometbft/cometbft/config"
	cmtnode "github.com/cometbft/cometbft/node"
	coretypes "github.com/cometbft/cometbft/rpc/core/types"
	rpcserver "github.com/cometbft/cometbft/rpc/jsonrpc/server"
	rpctypes "github.com/cometbft/cometbft/rpc/jsonrpc/types"
	"github.com/rs/cors"
)

// serveRPC serves CometBFT's own routes. Its own server cannot take any free port, and it leaves
// connections open to a node that has stopped.
func (n *Node) serveRPC(comet *cmtnode.Node, settings *config.RPCConfig, listener net.Listener) (*http.Server, error) {
	environment, err := comet.ConfigureRPC()
	if err != nil {
		return nil, err
	}
	routes, logger := environment.GetRoutes(), comet.Logger.With("module", "rpc")
	// It promises a dry run, but the application proposes whatever has passed its CheckTx.
	delete(routes, "check_tx")
	routes["health"] = rpcserver.NewRPCFunc(func(*rpctypes.Context) (*coretypes.ResultHealth, error) {
		return new(coretypes.ResultHealth), n.monitor.health(n.guard.interval, comet.ConsensusReactor().WaitSync())
	}, "")
	sockets := rpcserver.NewWebsocketManager(routes,
		rpcserver.ReadLimit(settings.MaxBodyBytes),
		rpcserver.WriteChanCapacity(settings.WebSocketWriteBufferSize),
		// It fails only for a client that had no subscription.
		rpcserver.OnDisconnect(func(client string) { _ = comet.EventBus().UnsubscribeAll(context.Background(), client) }),
	)
	sockets.SetLogger(logger)
	mux := http.NewServeMux()
	mux.HandleFunc("/websocket", sockets.WebsocketHandler)
	rpcserver.RegisterRPCFuncs(mux, routes, logger)

	var handler http.Handler = mux
	if settings.IsCorsEnabled() {
		handler = cors.New(cors.Options{
			AllowedOrigins: settings.CORSAllowedOrigins, AllowedMethods: settings.CORSAllowedMethods, AllowedHeaders: settings.CORSAllowedHeaders,
		}).Handler(handler)
	}
	limits := &rpcserver.Config{MaxBodyBytes: settings.MaxBodyBytes, MaxRequestBatchSize: settings.MaxRequestBatchSize}
	server := &http.Server{
		Handler:        withBinary(binaryRoutes{environment, &n.guard.commits}, settings.MaxBodyBytes, rpcserver.PreChecksHandler(rpcserver.RecoverAndLogHandler(handler, logger), limits)),
		MaxHeaderBytes: settings.MaxHeaderBytes,
		ReadTimeout:    10 * time.Second,
		WriteTimeout:   settings.TimeoutBroadcastTxCommit + time.Minute,
		IdleTimeout:    2 * time.Minute,
	}
	go func() {
		serve := server.Serve
		if settings.IsTLSEnabled() {
			serve = func(l net.Listener) error { return server.ServeTLS(l, settings.CertFile(), settings.KeyFile()) }
		}
		if err := serve(listener); !errors.Is(err, http.ErrServerClosed) {
			n.guard.fail(err)
		}
	}()
	return server, nil
}
