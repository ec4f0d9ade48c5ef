package sound

var inATest = 0.5
