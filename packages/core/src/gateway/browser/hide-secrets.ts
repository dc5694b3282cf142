import { isCredentialName, isSecretName, REDACTED } from '../../errors/redact.ts'
import type { GatewayCall } from './parts.ts'

/** Redacts a call's secret path values, such as that of `{token}`, in its URL or in a message that quotes the URL. */
export function hideSecrets(text: string, { input: { params = {} } }: GatewayCall): string {
  // Written as a URL holds them. A lone surrogate, which cannot be escaped, never got into one.
  const secrets = Object.entries(params).flatMap(([name, value]) =>
    isSecretName(name) || isCredentialName(name)
      ? encodeURIComponent(String(value).replace(/\p{Cs}/gu, ''))
      : [],
  )
  // A short value, such as the `1` of a `sessionId`, counts only as a whole segment.
  return secrets.reduce(
    (clean, secret) =>
      secret.length > 7
        ? clean.replaceAll(secret, REDACTED)
        : clean.replace(/[^/?]+/g, (segment) => (segment === secret ? REDACTED : segment)),
    text,
  )
}
