import { readdirSync, readFileSync } from 'node:fs';

/** Each of these packages runs with access to the key. A test fails if dist/ holds any other. */
export const BUNDLED_PACKAGES = [
  '@actions/core',
  '@actions/github',
  '@octokit/auth-app',
  '@octokit/core',
  '@octokit/endpoint',
  'aws4fetch',
  'before-after-hook',
  'universal-user-agent',
];

/** ncc can write such notices too, but it leaves out the versions, which a reviewer needs. */
export function licenceNotices() {
  return BUNDLED_PACKAGES.map(notice).join(`\n${'-'.repeat(72)}\n\n`);
}

function notice(name) {
  const folder = `node_modules/${name}`;
  const { version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file`);
  const text = readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r\n', '\n').trim();
  return `${name} ${version}\n${license}\n\n${text}\n`;
}
