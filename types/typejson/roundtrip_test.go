package typejson_test

import (
	"bytes"
	"encoding/json"
	"regexp"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"

	"github.com/boxman-chain/boxman/types"
)

var actsOnDisplay = regexp.MustCompile(`[\x00-\x1f\x7f-\x{9f}\x{61c}\x{200e}\x{200f}\x{2028}-\x{202e}\x{2066}-\x{2069}]`)

func requireRoundTrip(t *testing.T, message proto.Message) {
	t.Helper()
	written, err := codec.In("USD").Marshal(message)
	require.NoError(t, err)
	require.True(t, json.Valid(written), "%s", written)
	require.NotRegexp(t, actsOnDisplay, string(written))
	require.NotContains(t, string(written), "<")

	read := message.ProtoReflect().New().Interface()
	require.NoError(t, codec.In("USD").Unmarshal(written, read), "%s", written)
	requireEqual(t, message, read)
}

func TestEveryMessageRoundTrips(t *testing.T) {
	messages := everyMessage()
	require.Greater(t, len(messages), 80)
	for _, empty := range messages {
		t.Run(string(proto.MessageName(empty).Name()), func(t *testing.T) {
			requireRoundTrip(t, empty)
			random := newGenerator()
			for range 40 {
				requireRoundTrip(t, random.like(empty))
			}
		})
	}
}

// The reader has no depth counter: it can go only as deep as the schema does.
func TestNoMessageContainsItself(t *testing.T) {
	var visit func(message protoreflect.MessageDescriptor, outer []protoreflect.FullName)
	visit = func(message protoreflect.MessageDescriptor, outer []protoreflect.FullName) {
		require.NotContains(t, outer, message.FullName())
		for i := range message.Fields().Len() {
			if inner := message.Fields().Get(i).Message(); inner != nil {
				visit(inner, append(outer, message.FullName()))
			}
		}
	}
	for _, message := range everyMessage() {
		visit(message.ProtoReflect().Descriptor(), nil)
	}
}

func FuzzUnmarshal(f *testing.F) {
	messages, random := everyMessage(), newGenerator()
	seed := func(kind proto.Message, text string) {
		index := slices.IndexFunc(messages, func(m proto.Message) bool { return proto.MessageName(m) == proto.MessageName(kind) })
		f.Add(uint(index), []byte(text[:min(len(text), 2000)]))
	}
	for _, test := range accepted {
		seed(test.want, test.json)
	}
	for _, test := range refused {
		seed(test.into, test.json)
	}
	for _, kind := range messages {
		written, err := codec.In("USD").Marshal(random.like(kind))
		require.NoError(f, err)
		seed(kind, string(written))
	}
	f.Fuzz(func(t *testing.T, index uint, data []byte) {
		message := proto.Clone(messages[index%uint(len(messages))])
		err := codec.In("USD").Unmarshal(data, message)
		if err == nil {
			require.True(t, json.Valid(bytes.TrimPrefix(data, []byte("\ufeff"))))
			requireRoundTrip(t, message)
			return
		}
		reason, _ := types.ReasonOf(err)
		require.Contains(t, []types.Reason{malformed, badAmount, badAddress, noCurrency}, reason, err.Error())
		require.NotRegexp(t, actsOnDisplay, err.Error())
		require.EqualError(t, codec.In("USD").Unmarshal(data, message), err.Error())
	})
}
