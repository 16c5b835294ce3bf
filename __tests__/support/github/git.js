import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { systemEnv } from '../system.js';
import { allows } from './world.js';

export const GIT_PATH =
  /^\/([^/]+\/[^/]+?)(?:\.git)?(\/info\/refs|\/git-(?:upload|receive)-pack|\/info\/lfs\/.*)$/;

/** Serves private repositories and wikis over smart HTTP, with LFS. Each is made on first use. */
export class GitHost {
  #root;
  /** The contents of LFS objects, by their SHA-256. */
  lfs = new Map();

  constructor(world) {
    this.world = world;
  }

  get root() {
    return (this.#root ??= mkdtempSync(join(tmpdir(), 'github-app-token-git-')));
  }

  get #env() {
    return { ...systemEnv(), HOME: this.root, GIT_CONFIG_NOSYSTEM: '1' };
  }

  /** Runs git on the server's copy of a repository. */
  git(fullName, args, input) {
    const gitDir = `--git-dir=${join(this.root, `${fullName.toLowerCase()}.git`)}`;
    return execFileSync('git', [gitDir, ...args], {
      env: this.#env,
      input,
      encoding: 'utf8',
    }).trim();
  }

  /** Makes a repository with a README. `submodules` maps a path to `[owner/name, URL]`. */
  create(fullName, submodules = {}) {
    const folder = join(this.root, `${fullName.toLowerCase()}.git`);
    if (existsSync(folder)) return;
    mkdirSync(folder, { recursive: true });
    this.git(fullName, ['init', '--quiet', '--bare']);
    writeFileSync(join(folder, 'HEAD'), 'ref: refs/heads/main\n');
    const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
    const links = Object.entries(submodules).map(([path, [name, url]]) => {
      this.create(name);
      return { path, url, commit: this.git(name, ['rev-parse', 'main']) };
    });
    const modules = links.map(
      ({ path, url }) => `[submodule "${path}"]\npath = ${path}\nurl = ${url}\n`,
    );
    const stream = [
      `commit refs/heads/main\ncommitter Mock <git@github.example> 0 +0000\n${data('Start')}`,
      `M 644 inline README.md\n${data(`This is ${fullName}.\n`)}`,
      ...(links.length > 0 ? [`M 644 inline .gitmodules\n${data(modules.join(''))}`] : []),
      ...links.map(({ path, commit }) => `M 160000 ${commit} ${path}\n`),
    ];
    this.git(fullName, ['fast-import', '--quiet'], stream.join(''));
  }

  async answer(request, url, input) {
    const [, fullName, rest] = GIT_PATH.exec(url.pathname);
    const text = (status, body, headers) => ({
      status,
      body,
      headers: { 'content-type': 'text/plain', ...headers },
    });
    const sent = request.headers.authorization?.replace(/^basic /i, '') ?? '';
    const login = Buffer.from(sent, 'base64').toString();
    const token = this.world.accept(login.replace(/^x-access-token:/, ''));
    const isEarly = token && this.world.now() < token.gitValidFrom;
    if (isEarly && this.world.gitDelayStatus === 404) return text(404, 'Repository not found.');
    if (!token || isEarly) {
      return text(401, 'Invalid username or token.', {
        'www-authenticate': 'Basic realm="GitHub"',
      });
    }

    const repository = this.world.repository(fullName.replace(/\.wiki$/i, ''));
    if (!token.repositories.includes(repository)) return text(404, 'Repository not found.');
    const pushes = /git-receive-pack|"upload"/.test(
      rest + url.search + (rest.endsWith('/batch') ? input : ''),
    );
    if (!allows(token, 'contents', pushes ? 'write' : 'read')) {
      return text(403, 'Write access to repository not granted.');
    }

    if (rest.startsWith('/info/lfs/')) return { ...this.#answerLfs(request, url, input), token };
    this.create(repository.fullName + (/\.wiki$/i.test(fullName) ? '.wiki' : ''));
    const backend = spawn('git', ['http-backend'], {
      stdio: ['pipe', 'pipe', 'ignore'],
      env: {
        ...this.#env,
        GIT_PROJECT_ROOT: this.root,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
        PATH_INFO: `/${fullName.toLowerCase()}.git${rest}`,
        QUERY_STRING: url.search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'] ?? '',
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
        REMOTE_USER: 'x-access-token',
      },
    });
    backend.stdin.on('error', () => {}).end(input);
    const output = await buffer(backend.stdout);
    const split = output.indexOf('\r\n\r\n');
    const lines = output.subarray(0, split).toString().toLowerCase().split('\r\n');
    const { status = '200', ...headers } = Object.fromEntries(
      lines.map((line) => line.split(': ')),
    );
    return { status: parseInt(status), headers, body: output.subarray(split + 4), token };
  }

  /** Answers the batch call, and the transfers at the addresses that it returns. */
  #answerLfs({ method }, url, input) {
    const oid = url.pathname.split('/').pop();
    if (method === 'PUT') {
      this.lfs.set(oid, input);
      return { status: 200 };
    }
    if (method === 'GET') return { status: 200, body: this.lfs.get(oid) };
    const headers = { 'content-type': 'application/vnd.git-lfs+json' };
    if (oid !== 'batch') return { status: 200, headers, body: { ours: [], theirs: [] } };
    const { operation, objects } = JSON.parse(input);
    const answers = objects.map((object) => ({
      ...object,
      actions: { [operation]: { href: new URL(object.oid, url).href } },
    }));
    return { status: 200, headers, body: { objects: answers } };
  }

  close() {
    if (this.#root) rmSync(this.#root, { recursive: true, force: true, maxRetries: 5 });
  }
}
