import { rmSync } from 'node:fs';
import { createCertificates } from './tls.js';

/** All that `npm run test:unit` needs. Its tests run neither dist/ nor another program. */
export default async function setup() {
  const folder = await createCertificates();
  process.env.STAND_IN_TLS = folder;
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
}
