package types

import (
	"errors"
	"fmt"

	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/reflect/protoreflect"
)

// Error returns the reason's English text. A Reason is an error, so errors.Is matches it.
func (r Reason) Error() string {
	if text := r.option(E_ErrorText); text != "" {
		return text
	}
	return fmt.Sprintf("Refused with code %d", int32(r))
}

// Code returns the broad error code that HTTP clients see, such as INVALID_BET.
func (r Reason) Code() string {
	if code := r.option(E_ErrorCode); code != "" {
		return code
	}
	return "BAD_REQUEST"
}

// Withf returns the reason as an error that also gives the particulars.
func (r Reason) Withf(format string, args ...any) error {
	return &detailedReason{r, fmt.Sprintf(format, args...)}
}

// A detailedReason looks its reason's text up only when asked, which a replay never does.
type detailedReason struct {
	reason Reason
	detail string
}

func (d *detailedReason) Error() string { return d.reason.Error() + ": " + d.detail }
func (d *detailedReason) Unwrap() error { return d.reason }

// ReasonOf returns the reason that err carries, and whether it is a refusal at all.
func ReasonOf(err error) (Reason, bool) {
	return errors.AsType[Reason](err)
}

func (r Reason) option(extension protoreflect.ExtensionType) string {
	value := r.Descriptor().Values().ByNumber(r.Number())
	if value == nil {
		return ""
	}
	text, _ := proto.GetExtension(value.Options(), extension).(string)
	return text
}
