import { readFileSync } from 'node:fs';

/** Returns each package that one of the bundled files belongs to, once for each of its versions. */
export function packagesOf(files) {
  const folders = files.flatMap(
    (file) => /.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  );
  const packages = new Map();
  for (const folder of new Set(folders)) {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    packages.set(`${name} ${version}`, { folder, name, version, license });
  }
  return [...packages.keys()].sort().map((key) => packages.get(key));
}
