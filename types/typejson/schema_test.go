package typejson_test

import (
	"encoding/json"
	"maps"
	"slices"
	"testing"

	"github.com/getkin/kin-openapi/openapi3"
	"github.com/stretchr/testify/require"
	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types"
	"github.com/boxman-chain/boxman/types/typejson"
)

// loadSchemas passes the schemas through an OpenAPI validator, which also resolves every $ref.
func loadSchemas(t *testing.T, roots ...proto.Message) openapi3.Schemas {
	t.Helper()
	text, err := json.Marshal(map[string]any{
		"openapi":    "3.0.3",
		"info":       map[string]any{"title": "Test", "version": "1"},
		"paths":      map[string]any{},
		"components": map[string]any{"schemas": typejson.Schemas(roots...)},
	})
	require.NoError(t, err)
	document, err := openapi3.NewLoader().LoadFromData(text)
	require.NoError(t, err)
	require.NoError(t, document.Validate(t.Context()))
	return document.Components.Schemas
}

func validate(t *testing.T, schema *openapi3.SchemaRef, text []byte) error {
	t.Helper()
	var value any
	require.NoError(t, json.Unmarshal(text, &value))
	return schema.Value.VisitJSON(value)
}

func TestOutputFitsItsSchema(t *testing.T) {
	messages, random := everyMessage(), newGenerator()
	schemas := loadSchemas(t, messages...)
	require.Len(t, schemas, len(messages))
	for _, empty := range messages {
		for message, i := empty, 0; i < 10; message, i = random.like(empty), i+1 {
			written, err := codec.In("USD").Marshal(message)
			require.NoError(t, err)
			require.NoError(t, validate(t, schemas[string(proto.MessageName(empty).Name())], written))
		}
	}
}

func TestSchemasHoldJustWhatTheRootsReach(t *testing.T) {
	schemas := loadSchemas(t, &types.SubmitBets{}, &types.Bank{}, &types.Bet{})
	require.ElementsMatch(t, []string{"SubmitBets", "Bet", "Modifier", "Bank"}, slices.Collect(maps.Keys(schemas)))
}

func TestSchemasRefuseOtherForms(t *testing.T) {
	schemas := loadSchemas(t, everyMessage()...)
	const modifier = `{"kind":"SHIELD","value":"1"}`
	for _, test := range []struct{ name, json, keyword string }{
		{"Funds", `{"currency":"DBC","amount":1}`, "type"},
		{"Funds", `{"currency":"DBC","amount":"1.10"}`, "pattern"},
		{"Funds", `{"currency":"DBC"}`, "required"},
		{"Funds", `{"currency":"DBC","amount":"1","extra":1}`, "properties"},
		{"Funds", `{"currency":"ABCDEFGHI","amount":"1"}`, "maxLength"},
		{"Spot", `{"type":"PASS","target":0}`, "enum"},
		{"Spot", `{"type":"pass","target":4294967296}`, "maximum"},
		{"SetReferrer", `{"referrer":"box1"}`, "pattern"},
		{"Settle", `{"currency":"DBC","roundId":1,"players":[null]}`, "nullable"},
		{"BeaconGroup", `{"fromHeight":1,"commitments":["AB"],"validators":[]}`, "pattern"},
		{"SubmitBets", `{"currency":"DBC","roundId":1,"bets":[],"arm":` + list(modifier, 3) + `}`, "maxItems"},
		{"BetPlaced", `{"wager":{}}`, "allOf"},
		{"Instruction", `{"setPaused":{"paused":true},"selfExclude":{"durationMs":1}}`, "maxProperties"},
	} {
		var refusal *openapi3.SchemaError
		require.ErrorAs(t, validate(t, schemas[test.name], []byte(test.json)), &refusal, test.json)
		require.Equal(t, test.keyword, refusal.SchemaField, test.json)
	}
}
