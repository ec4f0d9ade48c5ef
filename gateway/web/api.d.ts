// The parts of the gateway's answers that the page reads. /openapi.json has them whole.
// Amounts are decimal text, and bytes are hex.

type Bytes = Uint8Array<ArrayBuffer>;

declare namespace Api {
  interface Page<T> { items: T[]; nextCursor: string | null }
  interface Limits { game: string; minBet: string; maxBet: string; maxProfit: string }
  interface TabWindows { answerMs: number; closeMs: number }
  interface Currency { code: string; decimals: number; limits: Limits[] }
  interface Status {
    chainId: string; height: number; faucet: boolean; house: string | null;
    chain: { protocolVersion: number; tabWindows: TabWindows; msPerView: number; currencies: Currency[] };
  }

  interface Pay { label?: string; numbers?: number[]; win: number; per: number; oddsLimit?: number }
  interface CrapsRule { name: string; summary: string; targets: number[]; paysBy?: string; pays: Pay[]; edges: number[] }
  interface Rules {
    craps: CrapsRule[];
    blackjack: { blackjack: number; sameSuit: number; sameColour: number; mixedPair: number };
    refusals: { number: number; reason: string; message: string }[];
  }
  interface Quote { multiplier?: number; chance?: number; edge?: number; refusal?: string }

  interface Spot { type: string; target: number }
  interface TableBet extends Spot { amount: string }
  interface Position extends Spot { stake: string; refusal?: string }
  interface Seat {
    height: number; nowMs: number; roundId: number; lastRevealedRound: number; hasAccount: boolean; balance: string; vault: string;
    excludedUntilMs: number; barred?: string; positions: Position[]; closed: (Spot & { refusal: string })[];
  }
  interface Round {
    roundId: number; phase: string; phaseEndsAtMs: number; mainPoint: number; d1: number; d2: number;
    beaconHeight: number; beacon: string; rngCommit: string; totals: TableBet[];
  }
  interface TableConfig { bettingMs: number; lockMs: number; payoutMs: number; cooldownMs: number; minBet: string; maxBet: string; maxBetsPerRound: number }
  interface Table { height: number; nowMs: number; bettingOpen: boolean; paused: boolean; config: TableConfig; round: Round | null }
  interface PastRound { currency: string; roundId: number; pointBefore: number; dice: number[]; openedAt: string; round: Round }
  interface RollResult { roundId: number; d1: number; d2: number; results: Result[] }
  interface Result extends Position { outcome: string; payout: string }
  interface SeatFound { positions: (Position & { rolled: boolean; progress: number })[]; armed: { kind: string; value: string }[] }

  interface PlayerHand { cards: number[]; doubled: boolean; finished: boolean; outcome: string }
  interface Blackjack { stake?: string; hands: PlayerHand[]; dealerCards: number[]; insurance: string }
  interface HandStep { kind: string; action: string; beaconHeight: number; clientSeed: string }
  interface BetRecord {
    player: string; stake: string; payout: string; clientSeed: string; nonce: number; beaconHeight: number;
    tabSeed: { commitment: string; serverSeed: string; nonce: number } | null;
    played?: object;
    dice?: { roll: number };
    limbo?: { terms: { rtp: number }; result: number };
    blackjack?: { game: Blackjack; steps: HandStep[] };
    perfectPairs?: { cards: number[] };
    craps?: { d1: number; d2: number; pointBefore: number; positionsBefore: SeatFound['positions']; results: Result[] };
  }
  interface Bet {
    id: string; status: string; player: string; gameId: string; currencyId: string; amount: string; payout: string;
    multiplier: number; time: string; summary?: string; record: BetRecord | null; roll: RollResult | null;
  }
  interface LedgerRow {
    type: string; tag: string; currencyId: string; amount: string; balanceAfter: string; time: string; counterparty?: string; tabId?: number; forfeit?: boolean;
  }
  interface Hold { reference: string; amount: string; turnoverLeft: string; stakes: { amount: string }[] }
  interface Wallet {
    currency: string; balance: string; vault: string; held: string; turnoverLeft: string; holds?: Hold[];
    seat: { positions: Position[] } | null; craps: { positions: Position[] } | null; tickets?: { roundId: number; stake: string; terms: object }[];
  }
  interface Account { wallets: Wallet[]; hand: { currency: string; game: Blackjack } | null; otherHands?: { currency: string; stake: string; state: object }[]; tabsOpened: number }

  interface Terms {
    chainId: string; id: number; house: string; player: string; currency: string; number: number; betKey: string;
    settings: { protocolVersion: number; limits: Limits[]; windows: TabWindows };
    settingsHash: string; leg: number; balance: string; houseStake: string; commitment: string; nextCommitment: string; clientSeed: string;
  }
  interface Tab {
    terms: Terms; status: 'OPEN' | 'ANNOUNCED' | 'CLAIMED' | 'FINISHING'; deadlineHeight: number;
    hand: { id: number; game: Blackjack | null; state?: object; steps: HandStep[]; drawing: boolean } | null;
  }
  interface TabAnswer { height: number; tab: Tab | null; live: { commitment: string; balance: string; stopped?: string } | null }
  interface Offer {
    house: string; player: string; currency: string; number: number; escrow: string; houseStake: string;
    settingsHash: string; commitment: string; nextCommitment: string; protocolVersion?: number;
  }
  interface TabClosed { tabId: number; payout: string; forfeited: boolean }
  interface MoveAnswer { index: number; result: string; hash: string; receipt: string; stopped?: string }

  interface Bank { currency: string; paused: boolean; bankroll: string; reserved: string; unreserved: string; stakes: string; escrows: string; wagered: string; paid: string; fees: string }
  interface House { paused: boolean; banks: Bank[]; disputes: Tab[] }
  interface Profit { hours: { hour: string; houseProfit: string }[]; total: { bankroll: string; tabs: string; forfeited: string; houseProfit: string } }
  interface Forfeit { tabId: number; player: string; currencyId: string; amount: string; time: string }
  interface Validators { threshold: number; group: { commitments: string[]; validators: string[] } }
  interface Totals { bets: number; wins: number; usdWagered: string; usdProfit: string }
  interface Leader extends Totals { rank: number; player: string }
}
