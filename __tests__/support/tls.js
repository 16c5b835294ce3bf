import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Writes a private CA, a server's certificate for loopback names and a client's into a new folder. */
export async function createCertificates() {
  const { generate } = await import('selfsigned');
  const options = { keyType: 'ec', curve: 'P-256', algorithm: 'sha256' };
  const ca = await generate([{ name: 'commonName', value: 'Test CA' }], {
    ...options,
    extensions: [
      { name: 'basicConstraints', cA: true, critical: true },
      { name: 'keyUsage', keyCertSign: true, critical: true },
    ],
  });
  const names = ['localhost', 'ghe.localhost', 'keys.localhost'];
  const server = await generate([{ name: 'commonName', value: 'localhost' }], {
    ...options,
    ca: { key: ca.private, cert: ca.cert },
    extensions: [
      {
        name: 'subjectAltName',
        altNames: [...names.map((value) => ({ type: 2, value })), { type: 7, ip: '127.0.0.1' }],
      },
    ],
  });
  const client = await generate([{ name: 'commonName', value: 'runner' }], {
    ...options,
    ca: { key: ca.private, cert: ca.cert },
    extensions: [{ name: 'extKeyUsage', clientAuth: true }],
  });
  const folder = mkdtempSync(join(tmpdir(), 'github-app-token-tls-'));
  writeFileSync(join(folder, 'ca.pem'), ca.cert);
  writeFileSync(join(folder, 'cert.pem'), server.cert);
  writeFileSync(join(folder, 'key.pem'), server.private);
  writeFileSync(join(folder, 'client-cert.pem'), client.cert);
  writeFileSync(join(folder, 'client-key.pem'), client.private);
  return folder;
}

/** Returns a server's `key` and `cert` for `name` alone, and the intermediate CA that issued them. */
export async function createChain(name) {
  const { generate } = await import('selfsigned');
  const issue = (commonName, extensions, issuer) =>
    generate([{ name: 'commonName', value: commonName }], {
      keyType: 'ec',
      curve: 'P-256',
      algorithm: 'sha256',
      extensions,
      ...(issuer && { ca: { key: issuer.private, cert: issuer.cert } }),
    });
  const ofCa = [
    { name: 'basicConstraints', cA: true, critical: true },
    { name: 'keyUsage', keyCertSign: true, critical: true },
  ];
  const issuer = await issue('Issuing CA', ofCa, await issue('Root CA', ofCa));
  const altNames = [{ type: 2, value: name }];
  const server = await issue(name, [{ name: 'subjectAltName', altNames }], issuer);
  return { key: server.private, cert: server.cert, issuingCa: issuer.cert };
}

/** The certificates of this run: `key` and `cert` for a server, and the rest for a client. */
export function certificates(folder = process.env.STAND_IN_TLS) {
  const read = (name) => readFileSync(join(folder, `${name}.pem`), 'utf8');
  return {
    key: read('key'),
    cert: read('cert'),
    ca: read('ca'),
    caFile: join(folder, 'ca.pem'),
    clientCertFile: join(folder, 'client-cert.pem'),
    clientKeyFile: join(folder, 'client-key.pem'),
  };
}
