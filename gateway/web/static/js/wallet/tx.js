import { publicKeyOf } from '../lib/address.js';
import { ApiError, persist, post } from '../lib/api.js';
import { fromHex, join, toHex } from '../lib/bytes.js';
import { sleep } from '../lib/cell.js';
import { exclusively } from '../lib/store.js';
import { barOnBets, refreshSeat } from './account.js';
import { key, status } from './session.js';

const NONCE_TRIES = 5;
// A body starts with its signer: protobuf field 1, of 32 bytes.
const BODY_START = `0a20${toHex(publicKeyOf(key.address))}`;

/**
 * Signs only a transaction of this key on this chain, so that the signature can mean nothing else.
 * @param {object} instruction
 */
async function prepare(instruction) {
  /** @type {{body: string, message: string}} */
  const { body, message } = await persist(() => post('v1/txs/prepare', { signer: key.address, instruction }), 5);
  const expected = join(`boxman/tx/v1\0${status.chainId}\0`, fromHex(body));
  if (message !== toHex(expected) || !body.startsWith(BODY_START)) throw new Error('The gateway asked for a signature on something else. Nothing was signed.');
  return { body, signature: toHex(await key.sign(expected)) };
}

/**
 * Sends the same bytes until a block holds them or the chain refuses them. New ones could run twice.
 * @param {{body: string, signature: string}} signed
 * @returns {Promise<number>} the block's height
 */
async function deliver(signed) {
  for (;;) {
    try {
      const answer = await persist(() => post('v1/txs?wait=true', signed, { timeout: 45_000 }));
      if (answer.status !== 'PENDING') return answer.height;
    } catch (error) {
      // Either of the two transactions with this nonce may yet run.
      if (!(error instanceof ApiError && error.reason === 'NONCE_PENDING')) throw error;
      await sleep(status.chain.msPerView);
    }
  }
}

/**
 * Runs an instruction once, and resolves with the height of its block.
 * @param {object} instruction
 */
export const send = (instruction) =>
  exclusively(`nonce/${key.address}`, async () => {
    for (let tried = 1; ; tried++) {
      try {
        return await deliver(await prepare(instruction));
      } catch (error) {
        if (!(error instanceof ApiError)) throw error;
        // The chain gives the end of an exclusion as a height.
        if (error.reason === 'SELF_EXCLUDED') error.message = await refreshSeat().then(() => barOnBets() ?? 'You are self-excluded');
        // Another program has used this key.
        if (error.code !== 'NONCE_USED' || tried === NONCE_TRIES) throw error;
        await sleep(status.chain.msPerView);
      }
    }
  });
