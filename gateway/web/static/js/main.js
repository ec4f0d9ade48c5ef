import { byId } from './lib/dom.js';

/** Says what this browser lacks, if anything. */
async function obstacle() {
  if (!isSecureContext) {
    return `Your browser signs bets only on a secure page, and ${location.origin} is plain HTTP. ` +
      'Open the casino over HTTPS, or as localhost: on its own machine, or through an SSH tunnel.';
  }
  const signs = await crypto.subtle.generateKey('Ed25519', false, ['sign']).then(() => true, () => false);
  return signs && navigator.locks ? '' : 'This browser cannot sign with Ed25519. Update it to play.';
}

try {
  const problem = await obstacle();
  if (problem) throw new Error(problem);
  await import('./wallet/session.js');
  (await import('./app.js')).start();
} catch (error) {
  byId('splash').textContent = error instanceof Error ? error.message : String(error);
}
