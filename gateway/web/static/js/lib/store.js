// What must survive a crash: keys and tab journals, in IndexedDB.

const SHELF = 'records';

/** @type {Promise<IDBDatabase>} */
const database = new Promise((resolve, reject) => {
  const request = indexedDB.open('boxman', 1);
  request.onupgradeneeded = () => request.result.createObjectStore(SHELF);
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
});

/**
 * @param {IDBTransactionMode} mode
 * @param {(shelf: IDBObjectStore) => IDBRequest} ask
 * @param {IDBTransactionDurability} durability
 * @returns {Promise<any>}
 */
async function transact(mode, ask, durability = 'strict') {
  const transaction = (await database).transaction(SHELF, mode, { durability });
  const request = ask(transaction.objectStore(SHELF));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => reject(transaction.error);
  });
}

/** @param {string} name */
export const load = (name) => transact('readonly', (shelf) => shelf.get(name));

/**
 * Resolves once the value is on disk, unless its durability is relaxed.
 * @param {string} name
 * @param {unknown} value
 * @param {IDBTransactionDurability} [durability]
 */
export const save = (name, value, durability) => transact('readwrite', (shelf) => shelf.put(value, name), durability);

/**
 * Runs a task while no other window of this browser runs one of the same name.
 * @template T
 * @param {string} name
 * @param {() => Promise<T>} task
 * @returns {Promise<T>}
 */
export const exclusively = async (name, task) => navigator.locks.request(`boxman/${name}`, task);
