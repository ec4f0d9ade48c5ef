package inner

var half = 0.5 // want float
