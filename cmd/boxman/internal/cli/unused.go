package cli

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/boxman-chain/boxman/client"
	"github.com/boxman-chain/boxman/types"
)

// Every command accepts these flags, and not every command has a use for them.
var commonFlags = []string{"node", "trust", "from", "currency", "passphrase-file"}

// noteTyped must run before the variables fill the flags. Those are set for many commands at once.
func (e *Env) noteTyped(cmd *cobra.Command) {
	e.typed = slices.DeleteFunc(slices.Clone(commonFlags), func(name string) bool { return !cmd.Flags().Changed(name) })
	e.unused = slices.Clone(e.typed)
}

// use records that a common flag has had its effect.
func (e *Env) use(flag string) {
	e.unused = slices.DeleteFunc(e.unused, func(name string) bool { return name == flag })
}

// WarnOfUnused is for when a command has ended, or is about to run without end.
func (e *Env) WarnOfUnused() {
	for _, name := range e.unused {
		e.Warnf("--%s has no effect on this command", name)
	}
	e.unused = nil
}

// NodeURLs returns those of --node.
func (e *Env) NodeURLs() []string {
	e.use("node")
	return e.Nodes
}

// TrustPoint is nil without --trust.
func (e *Env) TrustPoint() *client.TrustPoint {
	e.use("trust")
	return e.Trust
}

// SignerName is empty without --from.
func (e *Env) SignerName() string {
	e.use("from")
	return e.From
}

// AskedCurrency is empty without --currency.
func (e *Env) AskedCurrency() string {
	e.use("currency")
	return strings.ToUpper(strings.TrimSpace(e.currencyCode))
}

// WarnIfForAllCurrencies is for a command that reads the chain, and so --currency, and yet is not bound by it.
func (e *Env) WarnIfForAllCurrencies(cmd *cobra.Command) {
	if slices.Contains(e.typed, "currency") {
		e.Warnf("--currency does not narrow %s", cmd.CommandPath())
	}
}

// namesCurrency reports whether an instruction acts in one currency that --currency can choose.
func namesCurrency(instruction *types.Instruction) bool {
	message := instruction.ProtoReflect()
	kind := message.WhichOneof(message.Descriptor().Oneofs().Get(0))
	return kind != nil && kind.Message().Fields().ByName("currency") != nil
}
