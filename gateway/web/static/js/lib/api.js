import { Cell, sleep } from './cell.js';

const TIMEOUT_MS = 10_000;

/** Whether the gateway answered the last request. */
export const online = new Cell(true);

/** A request that failed. Status 0 means that no answer came. */
export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {{message: string, code?: string, reason?: string}} body
   * @param {number} waitMs that the gateway asks for before another try
   */
  constructor(status, body, waitMs = 0) {
    super(body.message);
    this.status = status;
    this.code = body.code;
    this.reason = body.reason;
    this.waitMs = waitMs;
  }
}

/**
 * Whether the same request may work in a moment.
 * @param {unknown} error
 */
export const isTransient = (error) => error instanceof ApiError && (error.status === 0 || error.status === 429 || error.status >= 500);

/**
 * @param {string} path relative, so that a proxy may serve the gateway under a prefix
 * @param {RequestInit} init
 * @param {number} timeout
 */
async function call(path, init, timeout) {
  let [status, waitMs] = [0, 0];
  let body = { message: 'The gateway is not answering.' };
  try {
    const response = await fetch(path, { ...init, signal: AbortSignal.timeout(timeout) });
    body = await response.json();
    status = response.status;
    waitMs = 1000 * Number(response.headers.get('Retry-After')) || 0;
  } catch {
    // Status 0 says it.
  }
  if (online.value !== status > 0) online.set(status > 0);
  if (status === 0 || status >= 400) throw new ApiError(status, body, waitMs);
  return body;
}

/**
 * @param {string} path
 * @param {Record<string, string | number | boolean>} query
 * @returns {Promise<any>} for the caller to name the type of
 */
export function get(path, query = {}) {
  const search = new URLSearchParams(Object.entries(query).map(([name, value]) => [name, String(value)])).toString();
  return call(search ? `${path}?${search}` : path, {}, TIMEOUT_MS);
}

/**
 * @param {string} path
 * @param {object} body
 * @returns {Promise<any>} for the caller to name the type of
 */
export function post(path, body, { timeout = TIMEOUT_MS, token = '' } = {}) {
  const headers = { 'Content-Type': 'application/json', ...(token && { Authorization: `Bearer ${token}` }) };
  return call(path, { method: 'POST', headers, body: JSON.stringify(body) }, timeout);
}

/**
 * Repeats a request until it is answered or refused.
 * @template T
 * @param {() => Promise<T>} request
 */
export async function persist(request, tries = Infinity) {
  for (let tried = 1; ; tried++) {
    try {
      return await request();
    } catch (error) {
      if (!isTransient(error) || tried >= tries) throw error;
      await sleep(Math.min(250 * tried, 2000));
    }
  }
}

/**
 * For background reads, which the next one makes good. A fault of the page itself still surfaces.
 * @param {unknown} error
 */
export function ignoreApiError(error) {
  if (!(error instanceof ApiError)) throw error;
}

/**
 * Makes a read that notes why it failed, and does not throw. What was done before it then never looks undone.
 * @param {Cell<string>} failure empty once the read works
 * @param {() => Promise<void>} read
 */
export const notingFailure = (failure, read) => async () => {
  let why = '';
  try {
    await read();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    why = error.message;
  }
  if (failure.value !== why) failure.set(why);
};

/**
 * Runs a read for ever, with a pause that may depend on what it found.
 * @param {() => Promise<unknown> | undefined} read
 * @param {() => number} pause
 */
export async function poll(read, pause) {
  for (;;) {
    await read()?.catch((error) => error instanceof ApiError || reportError(error));
    await sleep(online.value ? pause() : 1000);
  }
}
