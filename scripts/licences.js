import { readdirSync, readFileSync } from 'node:fs';

/** ncc can write such notices too, but it leaves out the versions, which a reviewer needs. */
export function licenceNotices(packages) {
  return packages.map(notice).join(`\n${'-'.repeat(72)}\n\n`);
}

function notice({ folder, name, version, license }) {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file`);
  const text = readFileSync(`${folder}/${file}`, 'utf8').replaceAll('\r\n', '\n').trim();
  return `${name} ${version}\n${license}\n\n${text}\n`;
}
