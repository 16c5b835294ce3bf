import { AwsV4Signer } from 'aws4fetch';
import { Clock, isoTime } from '../../base/clock.ts';
import { InputError } from '../../base/failure.ts';
import { stringAt } from '../../base/json.ts';
import { quote } from '../../base/redact.ts';
import type { HttpResponse } from '../../net/types.ts';
import { firstLogin } from '../logins.ts';
import { malformedUri, readSignature, refusal, type ServiceContext } from '../service.ts';
import { sha256, type Signer } from '../signer.ts';
import type { AwsCredentials } from './credentials.ts';
import { awsEndpoint } from './endpoint.ts';
import { awsLogins } from './login.ts';

const URI =
  /^(?:awskms:\/\/(?:([\w.-]+(?::\d+)?)?\/)??)?(arn:[\w-]+:kms:([\w-]+):\d{12}:(?:key|alias)\/[\w/-]+|alias\/[\w/-]+|mrk-[0-9a-f]{32}|[0-9a-f-]{36})$/i;

/** AWS sends these with status 400. */
const PASSING = /^(Throttling|KMSInternal|KeyUnavailable|DependencyTimeout)Exception$/;

const FIXES: Readonly<Record<string, string>> = {
  AccessDeniedException: 'The caller needs the permission kms:Sign on this key.',
  NotFoundException: "Check the key's ID and region. A key in another account needs its ARN.",
  DisabledException: 'Enable the key.',
  KMSInvalidStateException: 'The key must be enabled and have its key material imported.',
  InvalidKeyUsageException: 'The key must have the spec RSA_2048 and the usage SIGN_VERIFY.',
  ExpiredTokenException: 'The AWS session has expired. Log in again.',
};

export function openAwsKms(uri: string, context: ServiceContext): Signer {
  const [, host, keyId, arnRegion] = URI.exec(uri) ?? [];
  if (!keyId) {
    throw malformedUri(context, uri, 'awskms:///<key ID, alias/name or ARN>, or the bare ARN');
  }
  const region = readRegion(context, arnRegion);
  const url = host ? `https://${host}/` : awsEndpoint('kms', region, context.env);
  const label = `AWS KMS key ${keyId}`;
  const [logins, caller] = [awsLogins(region), { ...context, purpose: `to sign with ${label}` }];

  const send = async (login: AwsCredentials, body: string, clock: Clock): Promise<HttpResponse> => {
    const { headers } = await new AwsV4Signer({
      ...login,
      method: 'POST',
      url,
      body,
      headers: {
        'content-type': 'application/x-amz-json-1.1',
        'x-amz-target': 'TrentService.Sign',
      },
      service: 'kms',
      region,
      allHeaders: true,
      datetime: isoTime(clock.now()).replace(/[-:]|\.\d+/g, ''),
    }).sign();
    return context.http({
      method: 'POST',
      url,
      body,
      headers: Object.fromEntries(headers),
      retry: (response) => (PASSING.test(errorType(response)) ? 'until-deadline' : undefined),
    });
  };

  return {
    label,
    hint: "Check that it holds the App's imported key, and not one that KMS generated",
    async sign(data) {
      const [login, source] = await firstLogin(logins, caller, 'There are no AWS credentials');
      for (const secret of Object.values({ ...login })) context.log.mask(secret ?? '');
      const body = JSON.stringify({
        KeyId: keyId,
        Message: sha256(data).toString('base64'),
        // Without this, KMS would hash the digest again.
        MessageType: 'DIGEST',
        SigningAlgorithm: 'RSASSA_PKCS1_V1_5_SHA_256',
      });
      // The first signature comes before GitHub could correct our clock, and AWS checks it too.
      const clock = new Clock(context.clock.offsetMs);
      let response = await send(login, body, clock);
      clock.adjustTo(response.headers.date);
      if (response.status !== 200 && Math.abs(clock.offsetMs - context.clock.offsetMs) > 240_000) {
        response = await send(login, body, clock);
      }
      const signature = stringAt(response.json, 'Signature');
      if (signature) return readSignature(label, signature);
      const type = errorType(response);
      const said = `${type} ${stringAt(response.json, 'message') || stringAt(response.json, 'Message')}`;
      const fix = `${FIXES[type] ?? 'Check the AWS credentials and the region.'} ${source}`;
      throw refusal('AWS KMS', `sign with the key ${keyId} in ${region}`, response, said, fix);
    },
  };
}

function readRegion({ env, options, nameOf }: ServiceContext, inArn: string | undefined): string {
  const [input, variable] = [
    options['aws-region'],
    env.AWS_REGION ? 'AWS_REGION' : 'AWS_DEFAULT_REGION',
  ];
  const region = inArn || input || env[variable];
  if (region && /^[a-z]+(-[a-z0-9]+)+$/.test(region)) return region;
  const origin = inArn ? nameOf('key-uri') : region && !input ? variable : nameOf('aws-region');
  const what = region ? quote(region) : 'not set';
  throw new InputError(`The AWS region is ${what}. Give one such as eu-west-1 in ${origin}.`);
}

function errorType({ json }: HttpResponse): string {
  return stringAt(json, '__type').split('#').pop() ?? '';
}
