// A reverse proxy such as an operator puts before a gateway: it ends TLS, and serves the casino under a prefix.

import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { request } from 'node:http';
import { createServer } from 'node:https';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { promisify } from 'node:util';

const PREFIX = '/play';

/**
 * @param {string} gateway its URL
 * @param {string} folder for the certificate
 */
export async function tlsProxy(gateway, folder) {
  const [key, cert] = [join(folder, 'key.pem'), join(folder, 'cert.pem')];
  await promisify(execFile)('openssl', ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-days', '1', '-subj', '/CN=casino.test', '-keyout', key, '-out', cert]);
  let down = false;
  const server = createServer({ key: await readFile(key), cert: await readFile(cert) }, (from, to) => {
    if (down || !from.url?.startsWith(`${PREFIX}/`)) return void to.writeHead(down ? 502 : 404, { 'Content-Type': 'text/html' }).end('<h1>No</h1>');
    const headers = { ...from.headers, 'x-forwarded-proto': 'https', 'x-forwarded-for': from.socket.remoteAddress };
    const upstream = request(gateway + from.url.slice(PREFIX.length), { method: from.method, headers }, (answer) => {
      to.writeHead(answer.statusCode ?? 502, answer.headers).flushHeaders();
      pipeline(answer, to, () => {});
    });
    upstream.on('error', () => to.destroy());
    from.pipe(upstream);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return {
    url: `https://casino.test:${port}${PREFIX}`,
    /** @param {boolean} now whether it answers 502 to everything, as it would with its gateway gone */
    setDown(now) {
      down = now;
      if (down) server.closeAllConnections();
    },
    close: () => server.close().closeAllConnections(),
  };
}
