import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expectFailure, expectNoSecrets, key, owned, scene } from './scene.js';
import { startAws } from './services/aws.js';
import { startAzure } from './services/azure.js';
import { startGoogle } from './services/google.js';
import { startOidc } from './services/oidc.js';
import { startVault } from './services/vault.js';
import { ROOT } from './system.js';
import { certificates } from './tls.js';

const START = { aws: startAws, google: startGoogle, azure: startAzure, vault: startVault };

/** How each service is used with the job's OIDC token and nothing else. */
export const WITH_OIDC = {
  aws: (aws) => ({
    'key-uri': `awskms:///${aws.alias}`,
    'aws-region': aws.region,
    'aws-role-to-assume': aws.roleArn,
  }),
  google: (google) => ({
    'key-uri': `gcpkms://${google.keyVersion}`,
    'gcp-workload-identity-provider': google.provider,
  }),
  azure: (azure) => ({
    'key-uri': `azurekms://${new URL(azure.url).host}/${azure.keyName}`,
    'azure-client-id': azure.clientId,
    'azure-tenant-id': azure.tenantId,
  }),
  vault: (vault) => ({
    'key-uri': `hashivault://${vault.mounts.transit}/${vault.keyName}`,
    'vault-role': vault.role,
  }),
};

/** The inputs that name each service's key, and no login. */
export const KEY_ALONE = {
  aws: (aws) => ({ 'key-uri': aws.keyArn }),
  google: (google) => ({ 'key-uri': google.keyVersion }),
  azure: (azure) => ({ 'key-uri': azure.keyUrl }),
  vault: (vault) => ({ 'key-uri': `hashivault://${vault.keyName}` }),
};

export const GCLOUD_FILE = 'home/.config/gcloud/application_default_credentials.json';

export const kvUri = (vault, field = vault.secretField) =>
  `vaultkv://${vault.mounts.kv}/data/${vault.secretPath}#${field}`;

export const azureIds = (azure) => ({
  AZURE_CLIENT_ID: azure.clientId,
  AZURE_TENANT_ID: azure.tenantId,
});

/** Code for a fake `aws` that prints `credentials` as `configure export-credentials` does. */
export function exporting({ accessKeyId, secretAccessKey, sessionToken }) {
  const fields = {
    AccessKeyId: accessKeyId,
    SecretAccessKey: secretAccessKey,
    SessionToken: sessionToken,
  };
  return `console.log(JSON.stringify(${JSON.stringify({ Version: 1, ...fields })}))`;
}

/** Code for a fake CLI that fails. */
export const complaining = (text) => `console.error(${JSON.stringify(text)}); process.exit(253)`;

/** A scene with the mock of one key service. See `sceneWith`. */
export async function serviceScene(name, { host, service: serviceOptions, ...options } = {}) {
  const tls = certificates();
  const oidc = owned(await startOidc({ tls, host }));
  const service = owned(await START[name]({ key, oidc, tls, host, ...serviceOptions }));
  return sceneWith(service, oidc, { host, ...options });
}

/**
 * A scene with a key service and an OIDC endpoint, all over TLS, and no private-key. The metadata
 * address is the mock server's, and the PATH has fakes alone: a real `aws` or `az` may look for the
 * real address.
 */
export async function sceneWith(service, oidc, options = {}) {
  const parts = await scene({
    tls: certificates(),
    ...options,
    env: { ...service.env, RUNNER_DEBUG: '1', ...options.env },
  });
  const { github, job, world } = parts;
  for (const variable of Object.keys(job.env)) {
    if (/^path$/i.test(variable)) delete job.env[variable];
  }
  Object.assign(job.env, { PATH: join(job.root, 'bin'), APPDATA: join(job.home, '.config') });

  const file = (fileName, content) => {
    const path = join(job.root, fileName);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
    return path;
  };
  const calls = join(job.root, 'calls');
  return {
    ...parts,
    oidc,
    service,
    file,
    secrets: () => [...service.secrets, ...oidc.secrets],
    use: (inputs, stepOptions) => parts.use({ 'private-key': '', ...inputs }, stepOptions),
    /** Runs a command of the command line, outside any workflow, with `inputs` as its flags. */
    cli(command, inputs, { args = [], env, ...runOptions } = {}) {
      const all = { 'app-id': world.app.id, repositories: 'acme/web', ...inputs };
      const flags = Object.entries(all).map(([flag, value]) =>
        value === true ? `--${flag}` : `--${flag}=${value}`,
      );
      return job.run(process.execPath, [join(ROOT, 'dist/cli.cjs'), command, ...flags, ...args], {
        ...runOptions,
        env: { GITHUB_ACTIONS: undefined, GITHUB_API_URL: github.apiUrl, ...env },
      });
    },
    /** Puts on the PATH a `command` that runs `code`. */
    fake(command, code) {
      const call =
        '{ args: process.argv.slice(2).join(" "), env: process.env, cwd: process.cwd(), pid: process.pid }';
      const note = `require('fs').appendFileSync(${JSON.stringify(calls)}, JSON.stringify(${call}) + '\\n');`;
      const script = file(`${command}.cjs`, note + code);
      chmodSync(
        file(`bin/${command}`, `#!/bin/sh\nexec "${process.execPath}" "${script}" "$@"\n`),
        0o755,
      );
      file(`bin/${command}.cmd`, `@"${process.execPath}" "${script}" %*\r\n`);
    },
    /** `{ args, env, cwd, pid }` for each run of a fake. */
    fakeCalls: () =>
      (existsSync(calls) ? readFileSync(calls, 'utf8').split('\n').slice(0, -1) : []).map((line) =>
        JSON.parse(line),
      ),
  };
}

/**
 * Expects a step to fail cleanly with a message that has each of `expected`. It has the service's
 * OIDC login unless `arrange(scene)` returns `alone`, and the `inputs` and `env` that it returns.
 */
export async function fails(name, arrange, ...expected) {
  const parts = await serviceScene(name, { env: { RUNNER_DEBUG: '' } });
  const { inputs, env, alone } = (await arrange(parts)) ?? {};
  const step = await parts.use(
    { ...(alone ? KEY_ALONE : WITH_OIDC)[name](parts.service), ...inputs },
    { fast: true, env: { ...parts.oidc.env, ...env } },
  );
  const message = expectFailure(step, parts.world, ...expected);
  expectNoSecrets(step.printed, parts.world, parts.secrets());
  return { ...parts, message };
}

/** For `fails`: switches on a fault of the mock server, and goes on with `next`. */
export const withFault = (fault, next) => (parts) => {
  parts.service.faults[fault] = true;
  return next?.(parts);
};
