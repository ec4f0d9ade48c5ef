package vectors

// Script is a deck that gives the draws listed in it, so that a test can walk through every result.
type Script []uint32

// Uint32 takes the next draw.
func (s *Script) Uint32() uint32 {
	draw := (*s)[0]
	*s = (*s)[1:]
	return draw
}

// Below takes the next draw, which must be under the limit.
func (s *Script) Below(limit uint32) uint32 {
	draw := s.Uint32()
	if draw >= limit {
		panic("the scripted draw is not below the limit")
	}
	return draw
}
