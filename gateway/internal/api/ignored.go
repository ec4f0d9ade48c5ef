package api

import (
	"encoding/json"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"
)

const (
	// WarningHeader has a line for each part of a query that was ignored. A JSON answer repeats them as "warnings".
	WarningHeader = "Boxman-Warning"
	maxWarnings   = 8
)

// WarnOfIgnored names the query's parameters that the route does not read. They are not refused, since clients send them to get past caches.
func (route Route) WarnOfIgnored(w http.ResponseWriter, query url.Values) {
	if len(query) == 0 {
		return
	}
	var names, warnings []string
	repeatable := map[string]bool{}
	for _, param := range route.Params {
		if !param.Header {
			names, repeatable[param.Name] = append(names, param.Name), param.Repeatable
		}
	}
	for _, name := range slices.Sorted(maps.Keys(query)) {
		switch mayRepeat, known := repeatable[name]; {
		case !known && len(names) == 0:
			warnings = append(warnings, fmt.Sprintf("%+.40q is ignored: this route takes no parameters", name))
		case !known:
			warnings = append(warnings, fmt.Sprintf("%+.40q is ignored: this route takes %s", name, strings.Join(names, ", ")))
		case len(query[name]) > 1 && !mayRepeat:
			warnings = append(warnings, fmt.Sprintf("%q is given more than once, and only the first counts", name))
		}
	}
	for _, warning := range warnings[:min(len(warnings), maxWarnings)] {
		w.Header().Add(WarningHeader, warning)
	}
}

// withWarnings adds a response's warnings to its body, if that is a JSON object with fields.
func withWarnings(header http.Header, body []byte) []byte {
	warnings := header.Values(WarningHeader)
	if len(warnings) == 0 || len(body) <= len("{}") || body[0] != '{' {
		return body
	}
	list, _ := json.Marshal(warnings) // text always encodes
	return fmt.Appendf(nil, `{"warnings":%s,%s`, list, body[1:])
}
