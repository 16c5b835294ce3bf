import { Failure } from '../../base/failure.ts';
import { stringAt, valueAt } from '../../base/json.ts';
import type { HttpResponse } from '../../net/types.ts';
import { malformedUri, postJson, readSignature, type ServiceContext } from '../service.ts';
import { sha256, type Signer } from '../signer.ts';
import { crc32c, googleEndpoint, googleRefusal } from './api.ts';
import { googleLogin } from './login.ts';

/** cosign writes `versions` where Google writes `cryptoKeyVersions`. */
const URI =
  /^(?:gcpkms:\/\/)?(projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+)\/(?:cryptoKeyV|v)ersions\/(\d+)$/;

const ALGORITHM = 'The version must be enabled and have the algorithm RSA_SIGN_PKCS1_2048_SHA256';

const FIXES: Readonly<Record<number, string>> = {
  400: `${ALGORITHM}.`,
  403: 'The caller needs the permission cloudkms.cryptoKeyVersions.useToSign (roles/cloudkms.signer).',
  404: "Check the key's name and version.",
};

export async function openCloudKms(uri: string, context: ServiceContext): Promise<Signer> {
  const [, key, version] = URI.exec(uri) ?? [];
  if (!key) {
    const form = 'gcpkms://projects/P/locations/L/keyRings/R/cryptoKeys/K/cryptoKeyVersions/N';
    throw malformedUri(context, uri, `${form}, with the version`);
  }
  const name = `${key}/cryptoKeyVersions/${version}`;
  const label = `Cloud KMS key ${name}`;
  const url = `${googleEndpoint('cloudkms', context.env)}/${name}:asymmetricSign`;
  const logIn = await googleLogin({ ...context, purpose: `to sign with ${label}` });

  return {
    label,
    hint: `It must hold the App's imported key. ${ALGORITHM}: a PSS version signs, but not for GitHub`,
    async sign(data) {
      const { headers, identity } = await logIn();
      const digest = sha256(data);
      const body = { digest: { sha256: digest.toString('base64') }, digestCrc32c: crc32c(digest) };
      const response = await context.http({
        ...postJson(url, body, headers),
        retry: (attempt) => (isCorrupted(attempt) ? 'few-times' : undefined),
      });
      if (isCorrupted(response)) {
        throw new Failure(
          `The responses for ${label} are corrupted: their CRC32C checksums are wrong. Check any proxy on the way.`,
        );
      }
      const signature = stringAt(response.json, 'signature');
      if (signature) return readSignature(label, signature);
      const fix = `${FIXES[response.status] ?? 'Check the Google credentials.'} ${identity}`;
      throw googleRefusal('Cloud KMS', `sign with the key ${name}`, response, fix);
    },
  };
}

function isCorrupted({ json }: HttpResponse): boolean {
  const signature = stringAt(json, 'signature');
  return (
    signature !== '' &&
    (valueAt(json, 'verifiedDigestCrc32c') !== true ||
      stringAt(json, 'signatureCrc32c') !== crc32c(Buffer.from(signature, 'base64')))
  );
}
