package gatewaytest

import (
	"encoding/json"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// JSON is a value whose parts are read by paths such as "items.0.id". A path that is not there fails the test.
type JSON struct {
	t     testing.TB
	value any
}

// Parse reads JSON text, keeping numbers as they are written.
func Parse(t testing.TB, text string) JSON {
	t.Helper()
	parsed, decoder := JSON{t: t}, json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	require.NoError(t, decoder.Decode(&parsed.value), text)
	return parsed
}

// At returns a part. The empty path is the whole.
func (j JSON) At(path string) JSON {
	j.t.Helper()
	for _, step := range strings.FieldsFunc(path, func(r rune) bool { return r == '.' }) {
		list, _ := j.value.([]any)
		object, _ := j.value.(map[string]any)
		if place, err := strconv.Atoi(step); err == nil && place < len(list) {
			j.value = list[place]
		} else if value, found := object[step]; found {
			j.value = value
		} else {
			require.FailNow(j.t, "a part is missing", "%s of %s in %v", step, path, j.value)
		}
	}
	return j
}

// Text returns a string as it is and anything else as JSON. Several parts are joined by spaces.
func (j JSON) Text(paths ...string) string {
	j.t.Helper()
	texts := make([]string, len(paths))
	for i, path := range paths {
		value := j.At(path).value
		text, isString := value.(string)
		if !isString {
			encoded, err := json.Marshal(value)
			require.NoError(j.t, err)
			text = string(encoded)
		}
		texts[i] = text
	}
	return strings.Join(texts, " ")
}

// Uint returns a whole number.
func (j JSON) Uint(path string) uint64 {
	j.t.Helper()
	number, err := strconv.ParseUint(j.Text(path), 10, 64)
	require.NoError(j.t, err)
	return number
}

// List returns the entries of a list.
func (j JSON) List(path string) []JSON {
	j.t.Helper()
	values, isList := j.At(path).value.([]any)
	require.True(j.t, isList, "%s is no list", path)
	list := make([]JSON, len(values))
	for i, value := range values {
		list[i] = JSON{j.t, value}
	}
	return list
}

// Rows returns the Text of some paths for each entry of a list.
func Rows(list []JSON, paths ...string) (rows []string) {
	for _, entry := range list {
		rows = append(rows, entry.Text(paths...))
	}
	return rows
}
