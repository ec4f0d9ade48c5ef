// Package render turns the chain's records and events into text for people.
package render

// Style colours text. The zero Style leaves it as it is.
type Style struct{ Colour bool }

// Bold marks what matters most.
func (s Style) Bold(text string) string { return s.paint("1", text) }

// Dim marks what matters least.
func (s Style) Dim(text string) string { return s.paint("2", text) }

// Red marks a loss or a failure.
func (s Style) Red(text string) string { return s.paint("31", text) }

// Green marks a win or a success.
func (s Style) Green(text string) string { return s.paint("32", text) }

// Yellow marks what needs an eye kept on it.
func (s Style) Yellow(text string) string { return s.paint("33", text) }

const reset = "\x1b[0m"

func (s Style) paint(code, text string) string {
	if !s.Colour || text == "" {
		return text
	}
	return "\x1b[" + code + "m" + text + reset
}
