import { stringAt, valueAt } from '../../base/json.ts';
import type { HttpResponse } from '../../net/types.ts';
import { decodeSignature, malformedUri, postJson, type ServiceContext } from '../service.ts';
import { sha256, type Signer } from '../signer.ts';
import { crc32c, googleEndpoint, googleFailure, sendAndVerify } from './api.ts';
import { chooseGoogleLogin } from './login.ts';

/** cosign writes `versions` where Google writes `cryptoKeyVersions`. */
const URI =
  /^(?:gcpkms:\/\/)?(?<key>projects\/[\w.:-]+\/locations\/[\w-]+\/keyRings\/[\w-]+\/cryptoKeys\/[\w-]+)\/(?:cryptoKeyVersions|versions)\/(?<version>\d+)$/;

const fixes = ({ nameOf }: ServiceContext): Readonly<Record<number, string>> => ({
  400: `Check ${nameOf('key-uri')}. The version must be enabled and have the algorithm RSA_SIGN_PKCS1_2048_SHA256.`,
  403: `Check ${nameOf('key-uri')} and ${nameOf('gcp-service-account')}. The caller needs the permission cloudkms.cryptoKeyVersions.useToSign (roles/cloudkms.signer).`,
  404: `Check the key's name and version in ${nameOf('key-uri')}.`,
});

export async function openCloudKms(service: ServiceContext, uri: string): Promise<Signer> {
  const { key, version } = URI.exec(uri)?.groups ?? {};
  if (!key) {
    const form = 'gcpkms://projects/P/locations/L/keyRings/R/cryptoKeys/K/cryptoKeyVersions/N';
    throw malformedUri(service, uri, `${form}, with the version`);
  }
  const name = `${key}/cryptoKeyVersions/${version}`;
  const url = `${googleEndpoint('cloudkms', service.env)}/${name}:asymmetricSign`;
  const label = `Cloud KMS key ${name}`;
  const context = { ...service, action: `sign with ${label}` };
  const logIn = await chooseGoogleLogin(context);

  return {
    label,
    hint: "Check that the version holds the App's imported key and has the algorithm RSA_SIGN_PKCS1_2048_SHA256, because GitHub rejects PSS signatures",
    async sign(data) {
      const { token, loginNote } = await logIn();
      const digest = sha256(data);
      const body = { digest: { sha256: digest.toString('base64') }, digestCrc32c: crc32c(digest) };
      const request = postJson(url, body, {});
      const response = await sendAndVerify(context, token, request, isSignatureCorrupted);
      const signature = stringAt(response.data, 'signature');
      if (signature) return decodeSignature(label, signature);
      throw googleFailure(context, response, {
        service: 'Cloud KMS',
        problem: `Cloud KMS refused to sign with the key ${name}.`,
        fix: fixes(context)[response.status] ?? 'Check the Google credentials.',
        details: [loginNote],
      });
    },
  };
}

function isSignatureCorrupted({ data }: HttpResponse): boolean {
  const signature = stringAt(data, 'signature');
  return (
    signature !== '' &&
    (valueAt(data, 'verifiedDigestCrc32c') !== true ||
      stringAt(data, 'signatureCrc32c') !== crc32c(Buffer.from(signature, 'base64')))
  );
}
