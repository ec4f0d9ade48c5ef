-- What the chain does not have of a leg that is over. Both lists are JSON, with an entry for each move.
CREATE TABLE past_legs (
  commitment BLOB NOT NULL PRIMARY KEY,
  played_us  TEXT NOT NULL,
  moves      TEXT -- in hex; null once the leg is known to be settled, so only a forfeited one keeps them
) STRICT;
CREATE INDEX past_legs_with_moves ON past_legs (commitment) WHERE moves IS NOT NULL
