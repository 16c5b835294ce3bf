import { readFileSync } from 'node:fs';

/**
 * Returns a CycloneDX software bill of materials for dist/. `npm sbom` cannot tell which packages
 * are bundled. There is no time and no serial number, so that every build writes the same file.
 */
export function sbom(packages) {
  const project = component('application', JSON.parse(readFileSync('package.json', 'utf8')));
  const bom = {
    bomFormat: 'CycloneDX',
    specVersion: '1.6',
    version: 1,
    metadata: { component: project },
    components: packages.map((one) => ({
      ...component('library', one),
      purl: `pkg:npm/${one.name.replace('@', '%40')}@${encodeURIComponent(one.version)}`,
    })),
  };
  return `${JSON.stringify(bom, null, 2)}\n`;
}

function component(type, { name, version, license }) {
  return { type, name, version, licenses: [{ expression: license }] };
}
