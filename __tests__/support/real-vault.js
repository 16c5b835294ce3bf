import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text as readText } from 'node:stream/consumers';
import { NO_CALLS_HOME } from './peers.js';
import { parseJson } from './services/common.js';
import { GITHUB_ISSUER, startOidc } from './services/oidc.js';
import { findShell as findProgram, pasteInto } from './shells.js';
import { until } from './system.js';
import { certificates } from './tls.js';

export const VAULT_PAGE = 'docs/key-services/vault.md';

/** A block finds only these programs and `vault`, so it can never reach a cloud's own program. */
const TOOLS = ['cat', 'grep', 'jq', 'mktemp', 'openssl', 'rm', 'sed'];

/** Runs its arguments until its stdin closes, which also happens when the tests are killed. */
const SUPERVISOR = `exec 3<&0
"$@" & program=$!
{ read -r _ <&3; kill -KILL "$program"; } >/dev/null 2>&1 &
wait "$program"`;

/** The server, or the proxy, prints this when it holds its ports. */
const LISTENING = /Vault server started!|Api Address 1:/;

/**
 * Starts HashiCorp's Vault from the PATH: unsealed, empty and in memory, with TLS. Start it in
 * `beforeAll`, share it, and call `close()` in `afterAll`. `key` is the App's, from `generateKey`.
 *
 * - `url`, and `mutualUrl`, which demands a client certificate. `env` leads a step to `url`.
 * - `chainUrl`: a listener with `chain` from `createChain`, if that is given.
 * - `oidc`: the issuer that stands in for GitHub's. Its `envWith(claims)` chooses a job's claims.
 * - `paste(block, options)`: runs a block of the manual as an administrator. See `paste` below.
 * - `read(path)`, `list(path)`, `write(path, body)` and `remove(path)` use the root token. They
 *   return the response's `auth` or `data`, and throw if Vault refuses.
 * - `liveTokens()`: the accessors of all tokens, the root token included.
 * - `takeAuditLog()`: the requests since the last call, each as `{ request, response, error }`.
 * - `seal()` and `unseal()`.
 * - `startProxy(token, useAutoAuthToken)`: a Vault Proxy that has logged in, as `{ url, close }`.
 */
export async function startRealVault({ key, chain }) {
  const tls = certificates();
  const root = mkdtempSync(join(tmpdir(), 'github-app-token-vault-'));
  const oidc = await startOidc({
    tls,
    isIssuer: true,
    subject: 'repo:acme/app:ref:refs/heads/main',
  });
  const programs = [];
  async function close() {
    await Promise.all([oidc, ...programs].map((part) => part.close()));
    rmSync(root, { recursive: true, force: true });
  }

  const file = (name, content) => (writeFileSync(join(root, name), content), join(root, name));
  const systemEnv = {
    ...NO_CALLS_HOME,
    HOME: root,
    SSL_CERT_FILE: tls.caFile,
    // Go uses a proxy for every address but loopback, and this one refuses to be a proxy.
    HTTPS_PROXY: oidc.url,
    HTTP_PROXY: oidc.url,
  };
  const listener = (port, settings, pair = tls) => ({
    tcp: {
      address: `127.0.0.1:${port}`,
      tls_cert_file: file(`cert-${port}.pem`, pair.cert),
      tls_key_file: file(`key-${port}.pem`, pair.key),
      ...settings,
    },
  });

  /** Another process may take a free port before Vault does, so Vault gets three tries. */
  async function start(command, configFor, triesLeft = 3) {
    const ports = await freePorts(3);
    const config = file(`${command}-${ports[0]}.json`, JSON.stringify(configFor(ports)));
    const program = startProgram([command, `-config=${config}`], systemEnv);
    programs.push(program);
    if (await program.hasStarted) {
      return { urls: ports.map((port) => `https://127.0.0.1:${port}`), close: program.close };
    }
    if (triesLeft > 1) return start(command, configFor, triesLeft - 1);
    throw new Error(`vault ${command} did not start:\n${program.output()}`);
  }

  try {
    const mutual = { tls_require_and_verify_client_cert: true, tls_client_ca_file: tls.caFile };
    const { urls } = await start('server', (ports) => ({
      storage: { inmem: {} },
      disable_mlock: true,
      disable_clustering: true,
      listener: [listener(ports[0]), listener(ports[1], mutual), listener(ports[2], {}, chain)],
    }));
    const [url, mutualUrl, chainUrl] = urls;
    const shares = { secret_shares: 1, secret_threshold: 1 };
    const { keys, root_token: rootToken } = await send(url, '', 'POST', 'sys/init', shares);
    const write = (path, body = {}) => send(url, rootToken, 'POST', path, body);
    const list = async (path) => (await send(url, rootToken, 'GET', `${path}?list=true`)).keys;
    const unseal = () => write('sys/unseal', { key: keys[0] });
    await unseal();
    const auditLog = file('audit.log', '');
    await write('sys/audit/file', {
      type: 'file',
      options: { file_path: auditLog, log_raw: 'true' },
    });
    let entriesTaken = 0;
    const env = { VAULT_ADDR: url, VAULT_CACERT: tls.caFile };

    return {
      url,
      mutualUrl,
      chainUrl,
      env,
      oidc,
      close,
      write,
      list,
      unseal,
      seal: () => write('sys/seal'),
      read: (path) => send(url, rootToken, 'GET', path),
      remove: (path) => send(url, rootToken, 'DELETE', path),
      liveTokens: async () => (await list('auth/token/accessors')).sort(),
      takeAuditLog() {
        const lines = readFileSync(auditLog, 'utf8').split('\n').slice(entriesTaken, -1);
        entriesTaken += lines.length;
        return lines.map((line) => JSON.parse(line)).filter(({ type }) => type === 'response');
      },
      paste: (block, options = {}) =>
        paste(block.replaceAll(GITHUB_ISSUER, oidc.url), mkdtempSync(join(root, 'paste-')), {
          files: { 'app.pem': key.pem },
          ...options,
          env: { ...systemEnv, ...env, VAULT_TOKEN: rootToken, ...options.env },
        }),
      async startProxy(token, useAutoAuthToken) {
        const proxy = await start('proxy', ([port]) => ({
          vault: { address: url, ca_cert: tls.caFile },
          listener: [listener(port)],
          api_proxy: { use_auto_auth_token: useAutoAuthToken },
          auto_auth: {
            method: [
              { type: 'token_file', config: { token_file_path: file(`token-${port}`, token) } },
            ],
          },
        }));
        // The proxy logs in some time after it starts to listen.
        await until(() => send(proxy.urls[0], '', 'GET', 'auth/token/lookup-self').catch(() => {}));
        return { url: proxy.urls[0], close: proxy.close };
      },
    };
  } catch (error) {
    await close();
    throw error;
  }
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

function startProgram(args, env) {
  const child = spawn('/bin/sh', ['-c', SUPERVISOR, 'sh', findProgram('vault'), ...args], { env });
  const ended = once(child, 'close');
  let output = '';
  const hasStarted = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => LISTENING.test((output += text)) && resolve(true));
    }
    void ended.then(() => resolve(false));
  });
  child.stdin.on('error', () => {});
  return { hasStarted, output: () => output, close: () => (child.stdin.end(), ended) };
}

async function send(url, token, method, path, body) {
  const options = { method, ca: certificates().ca, headers: { 'x-vault-token': token } };
  const sent = request(`${url}/v1/${path}`, options).end(body && JSON.stringify(body));
  const [response] = await once(sent, 'response');
  const text = await readText(response);
  if (response.statusCode >= 300) {
    throw new Error(`Vault answered ${method} ${path} with ${response.statusCode}: ${text}`);
  }
  const json = parseJson(text);
  return json?.auth ?? json?.data ?? json;
}

/**
 * Pastes `block` into an interactive `shell`, which goes on after an error. Its folder has `files`.
 * The one change to the block is that the loopback issuer replaces GitHub's.
 *
 * Returns the block's exit `code`, its `output`, and the arguments of its `calls` of `vault`. Throws
 * if the block closes the shell, or changes the shell's options.
 */
async function paste(block, folder, { shell = 'bash', files, env }) {
  const [bin, home, calls] = ['bin', 'home', 'calls'].map((name) => join(folder, name));
  for (const path of [bin, home]) mkdirSync(path);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(home, name), content);
  for (const tool of TOOLS.filter(findProgram)) symlinkSync(findProgram(tool), join(bin, tool));
  writeFileSync(calls, '');
  const recorder = `#!/bin/sh\necho "$*" >> '${calls}'\nexec '${findProgram('vault')}' "$@"\n`;
  writeFileSync(join(bin, 'vault'), recorder, { mode: 0o755 });

  const text = `set +o > ../before\n${block}\necho $? > ../code; set +o > ../after`;
  const { stdout, complaints } = await pasteInto(shell, text, {
    cwd: home,
    env: { ...env, PATH: bin, HOME: home },
  });
  const output = stdout + complaints.join('\n');
  const noted = (name) => readFileSync(join(folder, name), { encoding: 'utf8', flag: 'a+' });
  if (noted('after') !== noted('before')) {
    throw new Error(`The block closed ${shell}, or changed its options:\n${output}`);
  }
  return { code: Number(noted('code')), output, calls: noted('calls').split('\n').slice(0, -1) };
}
