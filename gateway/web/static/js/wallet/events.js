// The player's own events. The stream takes up where it left off, whatever cut it.

import { ignoreApiError } from '../lib/api.js';
import { currency, key, status } from './session.js';

const MOST_PAUSE_MS = 8000;

/** @typedef {(data: any, type: string) => Promise<unknown> | void} Handler */

/** A stream of the player's events in this currency. */
export class PlayerEvents {
  /** @type {Map<string, Handler[]>} */
  #handlers = new Map();
  /** @type {EventSource | undefined} */
  #source;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #retry;
  #failures = 0;
  #cursor;

  /** @param {number} height of the first block to read */
  constructor(height) {
    this.#cursor = `from=${height}`;
  }

  /** @type {(types: string[], handle: Handler) => void} */
  on(types, handle) {
    for (const type of types) {
      this.#handlers.set(type, [...(this.#handlers.get(type) ?? []), handle]);
      this.#source?.addEventListener(type, this.#receive);
    }
  }

  /** @param {MessageEvent} event */
  #receive = ({ data: text, type, lastEventId }) => {
    this.#cursor = `after=${lastEventId}`;
    const data = JSON.parse(text);
    if ((data.currency ?? currency.code) !== currency.code) return;
    for (const handle of this.#handlers.get(type) ?? []) handle(data, type)?.catch(ignoreApiError);
  };

  open() {
    this.close();
    const source = (this.#source = new EventSource(`v1/events?player=${key.address}&${this.#cursor}`));
    for (const type of this.#handlers.keys()) source.addEventListener(type, this.#receive);
    source.onopen = () => (this.#failures = 0);
    // An EventSource mends a broken connection by itself, but gives up on any answer other than 200.
    source.onerror = () => {
      if (source.readyState === EventSource.CLOSED) this.#retry = setTimeout(() => this.open(), Math.min(500 * 2 ** this.#failures++, MOST_PAUSE_MS));
    };
  }

  close() {
    clearTimeout(this.#retry);
    this.#source?.close();
  }
}

const live = new PlayerEvents(status.height + 1);

/** @type {(types: string[], handle: Handler) => void} */
export const onEvent = (types, handle) => live.on(types, handle);

/** A browser allows one host six connections, so a window that is out of sight gives up its stream. */
export function followEvents() {
  const tend = () => (document.hidden ? live.close() : live.open());
  document.addEventListener('visibilitychange', tend);
  tend();
}
