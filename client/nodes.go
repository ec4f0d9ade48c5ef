package client

import (
	"context"
	"errors"
	"fmt"
	"net/url"
	"slices"
	"time"
)

// slowAnswer is how long a request waits before it looks into the state of its node.
const slowAnswer = time.Second

var (
	errSilent = errors.New("it has stopped answering")
	errBehind = errors.New("it has fallen behind another node")
)

type impatientKey struct{}

// Impatient returns a context under which a request fails within seconds if its node has stopped
// answering, even when there is no other to turn to.
func Impatient(ctx context.Context) context.Context {
	return context.WithValue(ctx, impatientKey{}, true)
}

func isImpatient(ctx context.Context) bool { return ctx.Value(impatientKey{}) != nil }

type request func(context.Context, *node) error

// onAnyNode tries each node once. It is for requests that are harmless to repeat.
func (c *Client) onAnyNode(ctx context.Context, do request) error {
	var worst error
	for untried := c.inTurn(); len(untried) > 0; {
		var n *node
		n, untried = c.choose(ctx, untried)
		err := c.onNode(ctx, n, untried, do)
		if err == nil || ctx.Err() != nil {
			return err
		}
		// The outcome is final only if every node says so; one that is down may yet come back.
		if worst == nil || !isFinal(err) {
			worst = err
		}
	}
	return worst
}

func isFinal(err error) bool {
	return errors.Is(err, ErrWrongChain) || errors.Is(err, ErrPruned) || errors.Is(err, ErrUnproven)
}

// inTurn lists the nodes, the current one first.
func (c *Client) inTurn() []*node {
	current := c.current.Load()
	return slices.Concat(c.nodes[current:], c.nodes[:current])
}

// choose makes the best of some nodes the current one, and returns it and the rest.
func (c *Client) choose(ctx context.Context, nodes []*node) (chosen *node, others []*node) {
	best := 0
	if len(nodes) > 1 {
		best = c.best(ctx, nodes)
	}
	chosen = nodes[best]
	c.current.CompareAndSwap(c.indexOf(nodes[0]), c.indexOf(chosen))
	return chosen, slices.Delete(nodes, best, best+1)
}

func (c *Client) indexOf(n *node) int64 { return int64(slices.Index(c.nodes, n)) }

// leave turns to the next node, unless another request has done so.
func (c *Client) leave(n *node) {
	index := c.indexOf(n)
	c.current.CompareAndSwap(index, (index+1)%int64(len(c.nodes)))
}

// onNode makes one attempt, and turns to the next node if it fails.
func (c *Client) onNode(ctx context.Context, n *node, others []*node, do request) error {
	err := c.attempt(ctx, n, others, do)
	if err == nil {
		n.answers.Add(1)
		return nil
	}
	if ctx.Err() != nil {
		return ctx.Err()
	}
	n.onChain.Store(false)
	n.form.Store(formUnknown)
	c.leave(n)
	if network, failed := errors.AsType[*url.Error](err); failed {
		return nodeError{fmt.Errorf("%w at %s: %w", ErrUnreachable, n.name, network.Err)}
	}
	if errors.Is(err, errSilent) {
		return nodeError{fmt.Errorf("%w at %s: %w", ErrUnreachable, n.name, err)}
	}
	return nodeError{fmt.Errorf("%s: %w", n.name, err)}
}

func (c *Client) attempt(ctx context.Context, n *node, others []*node, do request) (err error) {
	if isImpatient(ctx) && n.knownSilent() {
		return errSilent
	}
	ctx, abandon := context.WithCancelCause(ctx)
	defer func() {
		if err != nil && ctx.Err() != nil {
			err = context.Cause(ctx)
		}
		abandon(nil)
	}()
	if len(others) > 0 || isImpatient(ctx) {
		others = slices.Clone(others)
		defer time.AfterFunc(slowAnswer, func() { abandon(c.watch(ctx, n, others)) }).Stop()
	}
	if !n.onChain.Load() {
		if _, err := c.statusOf(ctx, n); err != nil {
			return err
		}
		n.onChain.Store(true)
	}
	return do(ctx, n)
}

// watch returns once a slow request has ended, or with the reason to give it up.
func (c *Client) watch(ctx context.Context, n *node, others []*node) error {
	keepsUp := func(other *node) bool { return c.standingOf(ctx, other).keepsUp }
	for {
		switch s := c.standingOf(ctx, n); {
		case s.silent && (isImpatient(ctx) || slices.ContainsFunc(others, keepsUp)):
			return errSilent
		case s.lags && slices.ContainsFunc(others, keepsUp):
			return errBehind
		}
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(slowAnswer):
		}
	}
}

type nodeError struct{ error }

func (e nodeError) Unwrap() []error { return []error{ErrNode, e.error} }
