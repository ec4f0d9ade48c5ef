package unbuildable

var _ = undeclared
