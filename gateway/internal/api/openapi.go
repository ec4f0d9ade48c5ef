package api

import (
	"encoding"
	"encoding/json"
	"maps"
	"reflect"
	"regexp"
	"strconv"
	"strings"

	"google.golang.org/protobuf/proto"

	"github.com/boxman-chain/boxman/types/typejson"
)

type object = map[string]any

var pathParam = regexp.MustCompile(`\{(\w+)\}`)

// Described is a type that gives its own JSON schema.
type Described interface{ Schema() map[string]any }

// OpenAPI returns the OpenAPI 3.0 document of the routes, with the schemas of some further messages.
func OpenAPI(routes []Route, messages ...proto.Message) map[string]any {
	d := &document{messages: messages}
	paths := map[string]object{}
	for _, route := range routes {
		if paths[route.Path] == nil {
			paths[route.Path] = object{}
		}
		paths[route.Path][strings.ToLower(route.Method)] = d.operation(route)
	}
	schemas := object{"Error": d.schema(reflect.TypeFor[Error]())}
	maps.Copy(schemas, typejson.Schemas(d.messages...))
	return object{
		"openapi": "3.0.3",
		"info":    object{"title": "Boxman gateway", "version": "1"},
		"paths":   paths,
		"components": object{"schemas": schemas, "securitySchemes": object{
			"bearer": object{"type": "http", "scheme": "bearer"},
			"cookie": object{"type": "apiKey", "in": "cookie", "name": "access_token"},
		}},
	}
}

// AddTextFields gives one of a document's message schemas further fields of text.
func AddTextFields(document map[string]any, message string, names ...string) {
	schema := document["components"].(object)["schemas"].(object)[message].(object)
	for _, name := range names {
		schema["properties"].(object)[name] = object{"type": "string"}
	}
	schema["required"] = append(schema["required"].([]string), names...)
}

type document struct {
	messages []proto.Message
	// raw is that of the route being described.
	raw map[string]proto.Message
}

func (d *document) operation(route Route) object {
	d.raw = route.Raw
	text := object{"type": "string"}
	params := []object{}
	for _, match := range pathParam.FindAllStringSubmatch(route.Path, -1) {
		params = append(params, object{"name": match[1], "in": "path", "required": true, "schema": text})
	}
	for _, param := range route.Params {
		in := "query"
		if param.Header {
			in = "header"
		}
		params = append(params, object{"name": param.Name, "in": in, "description": param.Description, "required": param.IsRequired, "schema": text})
	}
	content := object{route.ContentType: object{"schema": text}}
	if route.Response != nil {
		content = jsonContent(d.schema(route.Response))
	}
	responses := object{"default": object{"description": "A failure.", "content": jsonContent(reference("Error"))}}
	for _, status := range route.Statuses {
		responses[strconv.Itoa(status)] = object{"description": "Success.", "content": content}
	}
	operation := object{"summary": route.Summary, "parameters": params, "responses": responses}
	if route.Request != nil {
		operation["requestBody"] = object{"required": true, "content": jsonContent(d.request(route))}
	}
	if route.LoggedIn {
		operation["security"] = []object{{"bearer": []string{}}, {"cookie": []string{}}}
	}
	return operation
}

func (d *document) request(route Route) object {
	schema := d.schema(route.Request)
	if route.Inline != nil {
		own := typejson.Schemas(route.Inline)[d.include(route.Inline)].(object)
		maps.Copy(schema["properties"].(object), own["properties"].(object))
	}
	return schema
}

// include gives the document a message's schema, and returns its name there.
func (d *document) include(message proto.Message) string {
	d.messages = append(d.messages, message)
	return string(proto.MessageName(message).Name())
}

func (d *document) field(name string, t reflect.Type) object {
	switch message := d.raw[name]; {
	case message == nil:
		return d.schema(t)
	case t == reflect.TypeFor[[]json.RawMessage]():
		return object{"type": "array", "items": reference(d.include(message))}
	default:
		return reference(d.include(message))
	}
}

func (d *document) schema(t reflect.Type) object {
	if t.Kind() == reflect.Pointer {
		schema := d.schema(t.Elem())
		schema["nullable"] = true
		return schema
	}
	switch value := reflect.Zero(t).Interface().(type) {
	case Described:
		return value.Schema()
	case interface{ prototype() proto.Message }:
		return object{"type": "object", "nullable": true, "allOf": []object{reference(d.include(value.prototype()))}}
	case json.Number:
		return object{"type": "number"}
	case json.RawMessage:
		return object{"type": "object"}
	case encoding.TextMarshaler:
		return object{"type": "string"}
	}
	switch t.Kind() {
	case reflect.String:
		return object{"type": "string"}
	case reflect.Bool:
		return object{"type": "boolean"}
	case reflect.Slice:
		return object{"type": "array", "items": d.schema(t.Elem())}
	case reflect.Map:
		return object{"type": "object", "additionalProperties": d.schema(t.Elem())}
	case reflect.Struct:
		return d.structSchema(t)
	case reflect.Interface:
		return object{}
	default:
		return object{"type": "integer"}
	}
}

func (d *document) structSchema(t reflect.Type) object {
	properties, required := object{}, []string{}
	for _, field := range reflect.VisibleFields(t) {
		name, options, _ := strings.Cut(field.Tag.Get("json"), ",")
		if name == "" || name == "-" {
			continue
		}
		properties[name] = d.field(name, field.Type)
		if field.Tag.Get("openapi") == "nullable" {
			properties[name].(object)["nullable"] = true
		}
		if options == "" {
			required = append(required, name)
		}
	}
	schema := object{"type": "object", "properties": properties}
	if len(required) > 0 {
		schema["required"] = required
	}
	return schema
}

func jsonContent(schema object) object { return object{"application/json": object{"schema": schema}} }
func reference(name string) object     { return object{"$ref": "#/components/schemas/" + name} }
