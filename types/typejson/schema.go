package typejson

import (
	"fmt"
	"math"

	"google.golang.org/protobuf/proto"
)

const (
	referencePrefix = "#/components/schemas/"

	decimalPattern = `^(0|[1-9][0-9]*)(\.[0-9]*[1-9])?$`
	hexPattern     = `^([0-9a-f]{2})*$`
	addressPattern = `^box1[02-9ac-hj-np-z]{58}$`
)

// Schemas describes what Marshal writes for the roots and every message that they reach, as the
// components.schemas of an OpenAPI 3.0 document. Unmarshal takes more than this.
func Schemas(roots ...proto.Message) map[string]any {
	schemas := map[string]any{}
	for _, root := range roots {
		layoutOf(root.ProtoReflect().Descriptor()).addTo(schemas)
	}
	return schemas
}

func (l *layout) addTo(schemas map[string]any) {
	if schemas[l.name] != nil {
		return
	}
	properties := map[string]any{}
	schema := map[string]any{"type": "object", "properties": properties, "additionalProperties": false}
	schemas[l.name] = schema
	var required []string
	oneofs, later := 0, 0
	for _, f := range l.fields {
		properties[f.JSONName()] = f.schema()
		switch oneof := f.ContainingOneof(); {
		case !f.optional:
			required = append(required, f.JSONName())
		case oneof == nil:
			later++
		case oneof.Fields().Get(0) == f.FieldDescriptor:
			oneofs++
		}
		if f.message != nil {
			f.message.addTo(schemas)
		}
	}
	if len(required) > 0 {
		schema["required"] = required
	}
	// With every other field there, this leaves room for one member of a oneof.
	if oneofs > 0 {
		schema["maxProperties"] = len(required) + later + oneofs
	}
}

func (f *field) schema() map[string]any {
	schema := f.valueSchema()
	switch {
	case f.IsList():
		schema = map[string]any{"type": "array", "items": schema}
		if f.maxLength > 0 {
			schema["maxItems"] = f.maxLength
		}
	case f.nullable() && f.form == formMessage:
		// OpenAPI 3.0 ignores whatever stands beside a $ref.
		schema = map[string]any{"type": "object", "nullable": true, "allOf": []any{schema}}
	case f.nullable():
		schema["nullable"] = true
	case f.maxLength > 0 && f.form == formHex:
		schema["maxLength"] = 2 * f.maxLength
	case f.maxLength > 0:
		schema["maxLength"] = f.maxLength
	}
	return schema
}

func (f *field) valueSchema() map[string]any {
	places := fmt.Sprintf("An exact number with at most %d decimals.", f.places)
	switch f.form {
	case formBool:
		return map[string]any{"type": "boolean"}
	case formInteger:
		if f.maxNumber == math.MaxUint32 {
			return map[string]any{"type": "integer", "minimum": 0, "maximum": f.maxNumber}
		}
		return map[string]any{"type": "integer", "minimum": 0}
	case formFixed:
		return map[string]any{"type": "number", "minimum": 0, "description": places}
	case formFixedText:
		return textSchema(decimalPattern, places)
	case formAmount, formSum:
		return textSchema(decimalPattern, "An exact amount, such as 0.1, of the currency that the nearest enclosing object names.")
	case formEnum:
		return map[string]any{"type": "string", "enum": f.enumNames()}
	case formHex:
		return textSchema(hexPattern, "Bytes in hex.")
	case formAddress:
		return textSchema(addressPattern, "An address in bech32.")
	case formMessage:
		return map[string]any{"$ref": referencePrefix + f.message.name}
	case formText, formCode:
	}
	return map[string]any{"type": "string"}
}

func textSchema(pattern, description string) map[string]any {
	return map[string]any{"type": "string", "pattern": pattern, "description": description}
}
