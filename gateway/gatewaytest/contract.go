package gatewaytest

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"mime"
	"net/http"
	"slices"
	"sync"

	"github.com/getkin/kin-openapi/openapi3"
)

// A contract is a gateway's OpenAPI document, and the routes in it that have yet to succeed.
type contract struct {
	schemas    openapi3.Schemas
	router     *http.ServeMux
	operations map[string]*openapi3.Operation

	mutex   sync.Mutex
	untried map[string]*openapi3.Operation
}

func loadContract(ctx context.Context, source io.Reader) (*contract, error) {
	document, err := openapi3.NewLoader().LoadFromIoReader(source)
	if err != nil {
		return nil, err
	}
	if err := document.Validate(ctx); err != nil {
		return nil, err
	}
	c := &contract{schemas: document.Components.Schemas, router: http.NewServeMux(), operations: map[string]*openapi3.Operation{}}
	for path, item := range document.Paths.Map() {
		for method, operation := range item.Operations() {
			c.router.Handle(method+" "+path, http.NotFoundHandler())
			c.operations[method+" "+path] = operation
		}
	}
	c.untried = maps.Clone(c.operations)
	return c, nil
}

func (c *contract) checkAnswer(response *http.Response, body []byte) error {
	_, route := c.router.Handler(response.Request)
	operation := c.operations[route]
	switch {
	case response.Request.Method == http.MethodOptions && response.StatusCode == http.StatusNoContent:
		return nil
	case response.StatusCode >= http.StatusBadRequest:
		return c.checkMessage("Error", body)
	case operation == nil || operation.Responses.Status(response.StatusCode) == nil:
		return fmt.Errorf("the document has no such answer of the route %q", route)
	}
	c.mutex.Lock()
	delete(c.untried, route)
	c.mutex.Unlock()
	mediaType, _, _ := mime.ParseMediaType(response.Header.Get("Content-Type"))
	content := operation.Responses.Status(response.StatusCode).Value.Content[mediaType]
	switch {
	case content == nil:
		return fmt.Errorf("the document does not have %s answer with %q", route, mediaType)
	case mediaType != "application/json":
		return nil
	}
	return checkJSON(content.Schema.Value, body)
}

func (c *contract) checkMessage(name string, body []byte) error {
	if c.schemas[name] == nil {
		return fmt.Errorf("the document has no schema %q", name)
	}
	return checkJSON(c.schemas[name].Value, body)
}

func checkJSON(schema *openapi3.Schema, body []byte) error {
	var value any
	if err := json.Unmarshal(body, &value); err != nil {
		return err
	}
	return schema.VisitJSON(value, openapi3.VisitAsResponse())
}

func (c *contract) unexercised() []string {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	return slices.Sorted(maps.Keys(c.untried))
}
