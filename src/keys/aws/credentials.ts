import { stringAt } from '../../base/json.ts';

export interface AwsCredentials {
  readonly accessKeyId: string;
  readonly secretAccessKey: string;
  readonly sessionToken?: string;
}

export function credentials(id = '', secret = '', session = ''): AwsCredentials | undefined {
  const found = { accessKeyId: id.trim(), secretAccessKey: secret.trim() };
  return id && secret ? { ...found, sessionToken: session.trim() || undefined } : undefined;
}

/** The agents call the session's token `Token`, and the CLI `SessionToken`. */
export function credentialsIn({ json }: { json: unknown }): AwsCredentials | undefined {
  const session = stringAt(json, 'Token') || stringAt(json, 'SessionToken');
  return credentials(stringAt(json, 'AccessKeyId'), stringAt(json, 'SecretAccessKey'), session);
}
